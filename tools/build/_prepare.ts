/** The build for an install from a git URL. There may be no Deno, so this and its imports use only Node's API. */

import { rmSync } from "node:fs";
import { join, posix } from "node:path";
import process from "node:process";
import { bundleForAnyRuntime, bundleForNode } from "./_javascript.ts";
import { commandText } from "./_manifests.ts";
import { readConfig, writeFiles } from "./_package.ts";
import { COMMAND, NPM_FOLDER, PROGRAM, scriptOf } from "./layout.ts";

const root = process.cwd();
const folder = join(root, NPM_FOLDER);
const config = readConfig(root);
rmSync(folder, { recursive: true, force: true });
for (const bundle of [bundleForAnyRuntime, bundleForNode]) {
  const { scripts } = await bundle(root, config);
  writeFiles(folder, scripts);
}

// The committed command is for Bun, which runs no script. A first line that chose between the two would need `sh`,
// which Windows lacks.
const command = commandText(posix.join(NPM_FOLDER, scriptOf(PROGRAM.entryPoint)));
writeFiles(root, new Map([[COMMAND, command]]));
