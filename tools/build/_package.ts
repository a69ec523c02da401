import { cpSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Files } from "./_javascript.ts";

/** What the build reads from deno.json. */
export interface Config {
  readonly name: string;
  readonly version: string;
  readonly license: string;
  readonly exports: Record<string, string>;
  readonly publish: { readonly include: string[] };
}

export function writeFiles(folder: string, files: Files): void {
  for (const [name, text] of files) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    Deno.writeTextFileSync(path, text);
  }
}

export function copyFiles(from: string, to: string, names: string[]): void {
  for (const name of names) cpSync(join(from, name), join(to, name), { recursive: true });
}

export function toJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
