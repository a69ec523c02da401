/**
 * Writes what is released: dist/jsr/ for `deno publish`, and dist/keycaps.tgz for npm, which dist/npm/ holds unpacked.
 */

import { rmSync } from "node:fs";
import { join } from "node:path";
import { bundle } from "./_javascript.ts";
import { writeJsrPackage } from "./_jsr.ts";
import { writeNpmPackage } from "./_npm.ts";
import { readConfig } from "./_package.ts";
import { NPM_FOLDER } from "./layout.ts";

const root = join(import.meta.dirname!, "../..");
const dist = join(root, "dist");
const config = readConfig(root);

const scripts = await bundle(root, config);
rmSync(dist, { recursive: true, force: true });
writeJsrPackage(root, join(dist, "jsr"), config, scripts);
await writeNpmPackage(root, join(root, NPM_FOLDER), join(dist, "keycaps.tgz"), config, scripts);
