import { readdirSync } from "node:fs";
import { join } from "node:path";
import { succeed } from "../_command.ts";
import type { Files } from "./_javascript.ts";
import { type Config, copyFiles, toJson, writeFiles } from "./_package.ts";
import { scriptOf } from "./layout.ts";

/** The module that exports the command's `main`. It is bundled as one more entry point, which no package exports. */
export const PROGRAM = { entryPoint: "./program", source: "./cli/program/run.ts" };

const COMMAND = "bin/keycaps.js";
const COMMAND_TEXT = `#!/usr/bin/env node
import { main } from "../${scriptOf(PROGRAM.entryPoint)}";

await main();
`;

/**
 * TypeScript knows `Disposable` only from a library that few projects ask for themselves, and it takes a file that
 * exports nothing, as the command's does, for a script that cannot be imported.
 */
function completed(declarations: string): string {
  return `/// <reference lib="esnext.disposable" />\n${declarations}\nexport {};\n`;
}

/** The declarations that `deno pack` derives from the source, so that npm and JSR show the same API. */
async function declarations(root: string): Promise<Files> {
  const scratch = await Deno.makeTempDir();
  try {
    const tarball = join(scratch, "source.tgz");
    await succeed(Deno.execPath(), ["pack", "--quiet", "--allow-dirty", "--output", tarball], { cwd: root });
    await succeed("tar", ["-xzf", tarball, "--strip-components=1"], { cwd: scratch });
    const names = readdirSync(scratch, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".d.ts"));
    return new Map(names.map((name) => [`types/${name}`, completed(Deno.readTextFileSync(join(scratch, name)))]));
  } finally {
    await Deno.remove(scratch, { recursive: true });
  }
}

function manifest({ name, version, license, exports }: Config): string {
  const conditions = Object.entries(exports).map(([entryPoint, source]) => {
    const types = `./${join("types", source).replace(/\.ts$/, ".d.ts")}`;
    return [entryPoint, { types, default: `./${scriptOf(entryPoint)}` }];
  });
  return toJson({
    name,
    version,
    description: "Terminfo, key decoding and terminal modes",
    license,
    type: "module",
    engines: { node: ">=22" },
    exports: Object.fromEntries(conditions),
    bin: { keycaps: COMMAND },
    sideEffects: [`./${COMMAND}`, `./${scriptOf("./cli")}`],
  });
}

/** Writes the npm package as a folder, and packs that into `tarball`. */
export async function writeNpmPackage(
  root: string,
  folder: string,
  tarball: string,
  config: Config,
  scripts: Files,
): Promise<void> {
  writeFiles(folder, scripts);
  writeFiles(folder, await declarations(root));
  writeFiles(folder, new Map([["package.json", manifest(config)], [COMMAND, COMMAND_TEXT]]));
  copyFiles(root, folder, ["README.md", "LICENSE"]);
  await Deno.chmod(join(folder, COMMAND), 0o755);
  const packed = await succeed("npm", ["pack", "--silent"], { cwd: folder });
  await Deno.rename(join(folder, packed.trim()), tarball);
}
