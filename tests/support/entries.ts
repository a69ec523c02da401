import { compileTerminfo, loadTerminfo, parseTerminfo } from "../../mod.ts";

/** A built-in entry, so that a test does not depend on the machine's database. */
export const builtin = (name) => loadTerminfo(name, { dirs: [] });

export const parse = (source, options = {}) => parseTerminfo(source, { dirs: [], ...options });

/** An entry with these fields of terminfo source. */
export const entry = (fields, names = "test|a test") => parse(`${names},\n\t${fields},\n`)[0];

export const compiled = (fields, names?) => compileTerminfo(entry(fields, names));

/** An entry's capabilities as one plain object. */
export function values(term) {
  const { flags, numbers, strings } = term.capabilities();
  return Object.fromEntries([...[...flags].map((name) => [name, true]), ...numbers, ...strings]);
}

/** The bytes of a small file of a kind that is easily misread. */
export const misread = (name) => Deno.readFileSync(new URL(`../fixtures/misread/${name}`, import.meta.url));
