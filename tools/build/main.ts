/**
 * Writes what is released: dist/jsr/ for `deno publish`, and dist/keycaps.tgz for npm, which dist/npm/ holds unpacked.
 * dist/metafile.json says which modules each script holds.
 */

import { rmSync } from "node:fs";
import { join } from "node:path";
import { bundleForAnyRuntime, bundleForNode } from "./_javascript.ts";
import { writeJsrPackage } from "./_jsr.ts";
import { writeNpmPackage } from "./_npm.ts";
import { readConfig, toJson, writeFiles } from "./_package.ts";
import { NPM_FOLDER } from "./layout.ts";

const root = join(import.meta.dirname!, "../..");
const dist = join(root, "dist");
const config = readConfig(root);

const forAnyRuntime = await bundleForAnyRuntime(root, config);
const forNode = await bundleForNode(root, config);
const npmScripts = new Map([...forAnyRuntime.scripts, ...forNode.scripts]);
const outputs = { ...forAnyRuntime.metafile.outputs, ...forNode.metafile.outputs };

rmSync(dist, { recursive: true, force: true });
writeFiles(dist, new Map([["metafile.json", toJson({ outputs })]]));
writeJsrPackage(root, join(dist, "jsr"), config, forAnyRuntime.scripts);
await writeNpmPackage(root, join(root, NPM_FOLDER), join(dist, "keycaps.tgz"), config, npmScripts);
