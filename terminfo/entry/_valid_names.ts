/** Says why `name` cannot name a file in a database, or gives `undefined` if it can. */
export function nameProblem(name: string): string | undefined {
  if (name === "") return "it is empty";
  if (/[/\\]/.test(name)) return "it holds a path separator";
  if (name.includes("..") || name === ".") return `it holds ${name === "." ? "only a dot" : '".."'}`;
  if (/[\0-\x1f\x7f-\x9f]/.test(name)) return "it holds a control character";
  if (name.length > 255) return "it is longer than 255 characters";
}

/** Whether source text can hold `name` as the name of a capability. */
export function isCapabilityName(name: string): boolean {
  return /^[\w@%&*!#][!"$-+\--<>?A-[\]-{}~]*$/.test(name);
}
