/**
 * Writes what is released: dist/jsr/ for `deno publish`, and dist/keycaps.tgz for npm, which dist/npm/ holds unpacked.
 */

import { rmSync } from "node:fs";
import { join } from "node:path";
import { bundle } from "./_javascript.ts";
import { writeJsrPackage } from "./_jsr.ts";
import { PROGRAM, writeNpmPackage } from "./_npm.ts";
import type { Config } from "./_package.ts";

const root = join(import.meta.dirname!, "../..");
const dist = join(root, "dist");
const config: Config = JSON.parse(Deno.readTextFileSync(join(root, "deno.json")));

const scripts = await bundle(root, { ...config.exports, [PROGRAM.entryPoint]: PROGRAM.source });
rmSync(dist, { recursive: true, force: true });
writeJsrPackage(root, join(dist, "jsr"), config, scripts);
await writeNpmPackage(root, join(dist, "npm"), join(dist, "keycaps.tgz"), config, scripts);
