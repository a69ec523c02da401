/** The package.json of the npm package and that of the repository, both from deno.json, and their command. */

import { posix } from "node:path";
import { type Config, toJson } from "./_package.ts";
import { COMMAND, NODE_SCRIPT_FOLDER, NPM_FOLDER, scriptOf, TYPES_FOLDER } from "./layout.ts";

/** The entry point that runs the command, in each build. */
const CLI_SCRIPTS = "**/cli.js";

/** The text of the command, which has Node run the `main` of `module`, a path from the top of the package. */
export function commandText(module: string): string {
  return `#!/usr/bin/env node\nimport { main } from "${posix.join("..", module)}";\n\nawait main();\n`;
}

/** A path as package.json wants it, starting with `./`. */
function target(...parts: string[]): string {
  return `./${posix.join(...parts)}`;
}

function typesOf(source: string): string {
  return target(TYPES_FOLDER, source.replace(/\.ts$/, ".d.ts"));
}

/**
 * Which build a program gets. Deno matches `node` too. So do bundlers, whose output may be run anywhere, and only they
 * match `module`.
 */
function scriptConditions(folder: string, entryPoint: string): object {
  const forAnyRuntime = target(folder, scriptOf(entryPoint));
  const forNode = target(folder, scriptOf(entryPoint, NODE_SCRIPT_FOLDER));
  return { deno: forAnyRuntime, module: forAnyRuntime, node: forNode, default: forAnyRuntime };
}

/** What both have. `conditionsOf` says where the files of an entry point are. */
function commonFields(config: Config, conditionsOf: (entryPoint: string, source: string) => object): object {
  const entryPoints = Object.entries(config.exports).map(([name, source]) => [name, conditionsOf(name, source)]);
  return {
    name: config.name,
    version: config.version,
    description: "Terminfo, key decoding and terminal modes",
    license: config.license,
    type: "module",
    engines: { node: ">=22" },
    exports: { ...Object.fromEntries(entryPoints), "./package.json": "./package.json" },
    bin: { keycaps: COMMAND },
  };
}

export function npmManifest(config: Config): string {
  return toJson({
    ...commonFields(config, (entryPoint, source) => ({
      types: typesOf(source),
      ...scriptConditions(".", entryPoint),
    })),
    sideEffects: [target(COMMAND), CLI_SCRIPTS],
  });
}

/** For an install from a git URL. npm runs `prepare` and keeps `files`. Bun runs no script, and so runs the source. */
export function repositoryManifest(config: Config): string {
  const sources = config.publish.include.filter((path) => path !== "deno.json");
  return toJson({
    "//": "Generated from deno.json by tools/build/git_package.ts. Do not edit.",
    ...commonFields(config, (entryPoint, source) => ({
      types: typesOf(source),
      bun: source,
      ...scriptConditions(NPM_FOLDER, entryPoint),
    })),
    // Our own build reads this too, and would drop the imports that hold a tier together if the source were not here.
    sideEffects: [target(COMMAND), CLI_SCRIPTS, "*.ts"],
    // What is published is dist/keycaps.tgz.
    private: true,
    // Yarn 1 packs only these, and does not add what `bin` names.
    files: [NPM_FOLDER, TYPES_FOLDER, COMMAND, ...sources],
    scripts: { prepare: "node tools/build/prepare.js" },
  });
}
