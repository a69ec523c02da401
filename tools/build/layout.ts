/** The folder of the generated JavaScript, in both packages. */
export const SCRIPT_FOLDER = "js";

/** The folder of the build for Node and Bun alone, in the npm package. */
export const NODE_SCRIPT_FOLDER = "js-node";

/** The generated file for an entry point: `js/mod.js` for `.`, and `js/keys.js` for `./keys`. */
export function scriptOf(entryPoint: string, folder: string = SCRIPT_FOLDER): string {
  return `${folder}/${entryPoint === "." ? "mod" : entryPoint.slice("./".length)}.js`;
}

/** The folder of the declarations, in the npm package and in the repository. */
export const TYPES_FOLDER = "types";

/** Where a checkout gets the unpacked npm package. */
export const NPM_FOLDER = "dist/npm";

/** The command, in the npm package and in the repository. */
export const COMMAND = "bin/keycaps.js";

/** The module that exports the command's `main`. It is bundled as one more entry point, which no package exports. */
export const PROGRAM = { entryPoint: "./program", source: "./cli/program/run.ts" };
