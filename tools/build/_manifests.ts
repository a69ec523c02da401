/** The package.json of the npm package and that of the repository, both from deno.json, and their command. */

import { posix } from "node:path";
import { type Config, toJson } from "./_package.ts";
import { COMMAND, NPM_FOLDER, SCRIPT_FOLDER, scriptOf, TYPES_FOLDER } from "./layout.ts";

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
      default: target(scriptOf(entryPoint)),
    })),
    sideEffects: [target(COMMAND), target(scriptOf("./cli"))],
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
      default: target(NPM_FOLDER, scriptOf(entryPoint)),
    })),
    // Our own build reads this too, and would drop the imports that hold a tier together if the source were not here.
    sideEffects: [target(COMMAND), target(NPM_FOLDER, scriptOf("./cli")), "*.ts"],
    // What is published is dist/keycaps.tgz.
    private: true,
    files: [`${NPM_FOLDER}/${SCRIPT_FOLDER}`, TYPES_FOLDER, ...sources],
    scripts: { prepare: "node tools/build/prepare.js" },
  });
}
