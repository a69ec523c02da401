/** The folder of the generated JavaScript, in both packages. */
export const SCRIPT_FOLDER = "js";

/** The generated file for an entry point: `js/mod.js` for `.`, and `js/keys.js` for `./keys`. */
export function scriptOf(entryPoint: string): string {
  return `${SCRIPT_FOLDER}/${entryPoint === "." ? "mod" : entryPoint.slice("./".length)}.js`;
}

/** The folder of the declarations, in the npm package and in the repository. */
export const TYPES_FOLDER = "types";

/** Where a checkout gets the unpacked npm package. */
export const NPM_FOLDER = "dist/npm";

/** The command, in the npm package and in the repository. */
export const COMMAND = "bin/keycaps.js";

/** The module that exports the command's `main`. It is bundled as one more entry point, which no package exports. */
export const PROGRAM = { entryPoint: "./program", source: "./cli/program/run.ts" };
