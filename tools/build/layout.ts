/** The folder of the generated JavaScript, in both packages. */
export const SCRIPT_FOLDER = "js";

/** The generated file for an entry point: `js/mod.js` for `.`, and `js/keys.js` for `./keys`. */
export function scriptOf(entryPoint: string): string {
  return `${SCRIPT_FOLDER}/${entryPoint === "." ? "mod" : entryPoint.slice("./".length)}.js`;
}
