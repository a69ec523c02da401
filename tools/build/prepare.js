/**
 * What npm runs at the top of its own clone when it installs from a git URL. It fetches the build's tools into dist/ and
 * runs _prepare.ts with them. It is JavaScript because not every Node runs TypeScript.
 */

import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";

const TOOLS = ["esbuild", "terser"];
const SCRIPT = resolve("dist/prepare.mjs");

/** As devDependencies they would be missing in `npm install --global`, and in an install from a folder. */
function installTools() {
  const { imports } = JSON.parse(readFileSync("deno.json", "utf8"));
  const packages = TOOLS.map((tool) => imports[tool].slice("npm:".length));
  // The settings of the npm that runs this are inherited.
  const overrides = "--global=false --location=project --dry-run=false --package-lock-only=false --include=optional";
  const flags = "--prefix dist --no-save --no-audit --ignore-scripts --prefer-offline";
  execSync(`npm install ${overrides} ${flags} ${packages.join(" ")}`);
}

/** In a global install from git, npm links the package to its own clone, deletes that and reports success. */
function refuseBrokenLink(env) {
  const isGlobal = env.npm_config_global === "true" || env.npm_config_location === "global";
  const isFromGit = env._PACOTE_NO_PREPARE_ !== undefined;
  if (isGlobal && isFromGit && env.npm_config_install_links !== "true") {
    throw new Error("npm can install keycaps globally from a git URL only with --install-links");
  }
}

// Bun runs this only when told to trust the package, and needs nothing built.
if (!process.env.npm_config_user_agent?.startsWith("bun/")) {
  refuseBrokenLink(process.env);
  installTools();
  const esbuild = createRequire(SCRIPT)("esbuild");
  const entryPoints = ["tools/build/_prepare.ts"];
  await esbuild.build({ entryPoints, outfile: SCRIPT, bundle: true, external: TOOLS, platform: "node", format: "esm" });
  await import(pathToFileURL(SCRIPT));
}
