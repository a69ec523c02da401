/** Reads Unicode's files from the folder that $KEYCAPS_TEST_UNICODE names. */

export const UNICODE_FOLDER = Deno.env.get("KEYCAPS_TEST_UNICODE");

/** The lines of a file that hold data, each as its fields. */
export function recordsOf(file) {
  const lines = Deno.readTextFileSync(`${UNICODE_FOLDER}/${file}`).split("\n").map((line) => line.split("#")[0].trim());
  return lines.filter(Boolean).map((line) => line.split(";").map((field) => field.trim()));
}

/** The text that code points in hex spell. */
export const textOf = (hex) => String.fromCodePoint(...hex.match(/[\dA-F]+/g).map((code) => parseInt(code, 16)));

/** The value that a file gives each code point. */
export function propertyOf(file) {
  const values = new Map();
  for (const [range, value] of recordsOf(file)) {
    const [first, last = first] = range.split("..").map((code) => parseInt(code, 16));
    for (let code = first; code <= last; code++) values.set(code, value);
  }
  return values;
}
