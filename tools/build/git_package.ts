/**
 * Renews the committed files by which npm and Bun install from a git URL: package.json and types/. Run it after a change
 * to deno.json, or to the public API or its comments.
 *
 * The declarations are committed because Bun builds nothing as it installs, and tsc would check our source under the
 * user's options.
 */

import { rmSync } from "node:fs";
import { join } from "node:path";
import { declarations } from "./_declarations.ts";
import { repositoryManifest } from "./_manifests.ts";
import { readConfig, writeFiles } from "./_package.ts";
import { TYPES_FOLDER } from "./layout.ts";

const root = join(import.meta.dirname!, "../..");
const files = await declarations(root);
files.set("package.json", repositoryManifest(readConfig(root)));
rmSync(join(root, TYPES_FOLDER), { recursive: true, force: true });
writeFiles(root, files);
