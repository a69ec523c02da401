import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** A generated file's text, by its path in a package. */
export type Files = Map<string, string>;

/** What the build reads from deno.json. */
export interface Config {
  readonly name: string;
  readonly version: string;
  readonly license: string;
  readonly exports: Record<string, string>;
  readonly publish: { readonly include: string[] };
}

export function readConfig(root: string): Config {
  return JSON.parse(readFileSync(join(root, "deno.json"), "utf8"));
}

export function writeFiles(folder: string, files: Files): void {
  for (const [name, text] of files) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}

export function copyFiles(from: string, to: string, names: string[]): void {
  for (const name of names) cpSync(join(from, name), join(to, name), { recursive: true });
}

export function toJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
