/** An empty project of a user's, and the programs that it runs. `deno task packaging` builds the packages first. */

import { cpSync, existsSync } from "node:fs";
import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import config from "../../deno.json" with { type: "json" };
import { folder, ROOT, run } from "../support/run.ts";

export const DIST = join(ROOT, "dist");

/** Every entry point, as what follows the package's name in an import: "", "/keys". */
export const SUBPATHS = Object.keys(config.exports).map((entryPoint) => entryPoint.slice(1));

/** A folder that is also the home folder of what runs in it. `succeed` runs a program there and gives its output. */
export function project(extraEnv = (_path) => ({})) {
  const dir = folder();
  const env = { HOME: dir.path, ...extraEnv(dir.path) };
  const attempt = (command, ...args) => run(command, args, { cwd: dir.path, env });
  async function succeed(command, ...args) {
    const result = await attempt(command, ...args);
    assertEquals(result.code, 0, `${command} ${args.join(" ")}: ${result.stdout}${result.stderr}`);
    return result;
  }
  return { ...dir, env, attempt, succeed };
}

/** A project whose folder `keycaps` is a repository, with the working tree as its one commit. */
export async function withRepository(extraEnv = undefined) {
  const dir = project(extraEnv);
  const repository = join(dir.path, "keycaps");
  const list = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  const { stdout } = await dir.succeed("git", "-c", "safe.directory=*", "-C", ROOT, ...list);
  const names = stdout.split("\0").filter((name) => name && existsSync(join(ROOT, name)));
  for (const name of names) cpSync(join(ROOT, name), join(repository, name));
  const git = (...args) => dir.succeed("git", "-C", repository, ...args);
  await git("init", "-q");
  await git("add", "--all");
  await git("-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-qm", "The working tree");
  /** What differs from the commit, with the files that git ignores. */
  const changes = async () => (await git("status", "--porcelain", "--ignored")).stdout;
  return { ...dir, repository, changes };
}

/** A module that imports every entry point of the package `name`, as `parts`. */
export function importingAll(name) {
  const imports = SUBPATHS.map((subpath, i) => `import * as part${i} from "${name}${subpath}";\n`);
  return `${imports.join("")}export const parts = [${SUBPATHS.map((_, i) => `part${i}`)}];\n`;
}

/** A program that prints what each entry point exports. It is the same for the source and for a package. */
export const LIST_EXPORTS = `
  const nameOf = (value) => typeof value === "function" ? value.name : typeof value;
  console.log(JSON.stringify(parts.map((part) => Object.keys(part).sort().map((key) => key + ":" + nameOf(part[key])))));`;

/** What `LIST_EXPORTS` must print. */
export async function exportsOfSource() {
  const parts = await Promise.all(Object.values(config.exports).map((file) => import(join(ROOT, file))));
  const nameOf = (value) => typeof value === "function" ? value.name : typeof value;
  return parts.map((part) => Object.keys(part).sort().map((key) => `${key}:${nameOf(part[key])}`));
}

/** A program that uses two parts together. It is both JavaScript and TypeScript. */
export function usingParts(name) {
  return String.raw`
    import { decodeKeys, formatKey } from "${name}/keys";
    import { compileTerminfo, loadTerminfo, parseTerminfo } from "${name}/terminfo";
    const [own] = parseTerminfo("own|my own,\n\tkf1=\\EX, use=vt52,\n");
    const [copy] = parseTerminfo(compileTerminfo(own));
    const keys = decodeKeys("\x1bD\x1bX\x1b[97;6u", { terminfo: copy }).map((key) => formatKey(key));
    console.log(loadTerminfo("vt52").name, copy.expand("cup", 33, 34)?.slice(1), keys.join());`;
}

export const USING_PARTS_OUTPUT = "vt52 YAB Left,F1,C-A\n";

/** TypeScript with one mistake, which goes unnoticed if the package's types are missing or `any`. */
export function mistyped(name) {
  return `import { TermKey } from "${name}";
    using input = new TermKey();
    export const isStarted: string = input.isStarted;`;
}

export const MISTYPED_ERROR = "Type 'boolean' is not assignable to type 'string'";
