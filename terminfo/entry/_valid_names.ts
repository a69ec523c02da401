/** The longest file name on common file systems. */
const MAX_NAME_LENGTH = 255;
const CONTROL_CHARACTER = /[\0-\x1f\x7f-\x9f]/;
/** A letter, a digit or one of `_@%&*!#`, and then visible ASCII without `#`, `,`, `=`, `@`, `\` and `|`. */
const CAPABILITY_NAME = /^[\w@%&*!#][!"$-+\--<>?A-[\]-{}~]*$/;

/** Says why `name` cannot name a file in a database, or gives `undefined` if it can. */
export function nameProblem(name: string): string | undefined {
  if (name === "") return "it is empty";
  if (name.includes("/") || name.includes("\\")) return "it holds a path separator";
  if (name === ".") return "it holds only a dot";
  if (name.includes("..")) return 'it holds ".."';
  if (CONTROL_CHARACTER.test(name)) return "it holds a control character";
  if (name.length > MAX_NAME_LENGTH) return `it is longer than ${MAX_NAME_LENGTH} characters`;
  return undefined;
}

/** Whether source text can hold `name` as the name of a capability. */
export function isCapabilityName(name: string): boolean {
  return CAPABILITY_NAME.test(name);
}
