/**
 * Type-checks the examples in doc comments that need a terminal. They are marked `ignore` so that `deno test --doc` does
 * not run them, and that hides them from `deno check --doc` too.
 */

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { succeed } from "./_command.ts";

const ROOT = join(import.meta.dirname!, "..");
const SOURCES = ["terminfo", "keys", "tty", "text", "internal"];
const EXAMPLE = /```ts ignore\n([^]*?)^ *\* ```/gm;
const COMMENT_MARGIN = /^ *\* ?/gm;

function filesOf(folder: string): string[] {
  const names = readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" });
  return names.filter((name) => name.endsWith(".ts")).map((name) => join(folder, name));
}

const scratch = Deno.makeTempDirSync();
try {
  for (const file of ["mod.ts", ...SOURCES.flatMap(filesOf)]) {
    for (const { 1: code, index } of Deno.readTextFileSync(join(ROOT, file)).matchAll(EXAMPLE)) {
      const name = `${file.replace(/\W/g, "_")}_at_${index}.ts`;
      Deno.writeTextFileSync(join(scratch, name), code.replace(COMMENT_MARGIN, ""));
    }
  }
  const examples = readdirSync(scratch).map((name) => join(scratch, name));
  await succeed(Deno.execPath(), ["check", "--quiet", "--config", join(ROOT, "deno.json"), ...examples]);
  console.log(`Checked ${examples.length} examples that need a terminal`);
} finally {
  Deno.removeSync(scratch, { recursive: true });
}
