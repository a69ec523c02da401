/**
 * The runtimes that the live tests run on. `deno task platforms` installs them and builds the package first. On
 * another system than Linux they are this Deno, and the `node` and `bun` on the PATH.
 *
 * ```ts
 * for (const runtime of RUNTIMES) {
 *   Deno.test(`${runtime.name}: reads a key`, async () => {
 *     using dir = folder();
 *     await using pty = new Pty();
 *     pty.spawn(runtime.script(dir, "say(await k.readKey())", ["-R", "-E"]), runtime.env);
 *   });
 * }
 * ```
 */

import { existsSync } from "node:fs";
import { join } from "@std/path";
import config from "../../deno.json" with { type: "json" };
import { NODE_SCRIPT_FOLDER, scriptOf } from "../../tools/build/layout.ts";
import { BINARIES, folderOf, isInstalled, programOf, WINE_ENV } from "../../tools/runtimes/catalogue.ts";
import { ROOT } from "../support/run.ts";
import { IS_LINUX } from "../support/systems.ts";

const NPM_PACKAGE = join(ROOT, "dist/npm");

/** Where each form of keycaps has an entry point, and its command. */
const SOURCE = { entry: (name) => join(ROOT, config.exports[name]), cli: join(ROOT, config.exports["./cli"]) };
const BUILT = { entry: (name) => join(NPM_PACKAGE, scriptOf(name)), cli: join(NPM_PACKAGE, "bin/keycaps.js") };
const BUILT_FOR_NODE = { ...BUILT, entry: (name) => join(NPM_PACKAGE, scriptOf(name, NODE_SCRIPT_FOLDER)) };

/** Wine shows the whole file system as this drive. */
const onWineDrive = (path) => `Z:${path}`;

/**
 * @param name What test names and $KEYCAPS_TEST_RUNTIMES call it.
 * @param launcher The words of its command line that come before the flags and the script.
 */
function runtime(name, launcher, { kind = "deno", os = Deno.build.os, form = SOURCE, env = {} } = {}) {
  const path = os === "windows" ? onWineDrive : (path) => path;
  const url = (entryPoint = ".") => new URL(path(form.entry(entryPoint)).replace(/^\/?/, "file:///")).href;
  const command = (script, flags = [], args = []) => {
    if (name in BINARIES && !isInstalled(name)) throw new Error(`${name} is missing: run "deno task runtimes ${name}"`);
    if (!existsSync(form.cli)) throw new Error(`${name} needs the built package: run "deno task build"`);
    return [...launcher, ...kind === "deno" ? flags : [], path(script), ...args];
  };
  const prelude = `import * as k from ${JSON.stringify(url())};
const say = (value) => console.log("=" + JSON.stringify(value ?? null));
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const name = (event) => event && k.formatKey(event);\n`;
  return {
    name,
    /** "deno", "node" or "bun". */
    kind,
    /** "linux", "darwin" or "windows". */
    os,
    isBuilt: form !== SOURCE,
    /** What to add to the environment. */
    env,
    /** A path of this machine as the runtime sees it. */
    path,
    /** The URL from which to import an entry point, such as "." or "./keys". */
    url,
    /** The command line that runs a file. Node and Bun have no permissions, and so are not given Deno's `flags`. */
    command,
    /** The command line that runs JavaScript with the `k`, `say`, `sleep` and `name` of `Pty.script`. */
    script: (dir, code, flags = []) => command(dir.write(`script${crypto.randomUUID()}.mjs`, prelude + code), flags),
    /** The command line of the `keycaps` command. */
    cli: (args, flags = ["-R", "-E", "-W"]) => command(form.cli, flags, args),
  };
}

const DENO_RUN = ["run", "--quiet", "--no-config"];

/** Each has a cache of its own, because one version of Deno discards what another has cached. */
function deno(name, emulator = [], form = SOURCE) {
  return runtime(name, [...emulator, programOf(name), ...DENO_RUN], {
    form,
    env: { DENO_DIR: join(folderOf(name), "cache") },
  });
}

function windows(name, kind) {
  // Wine may SIGKILL a program with several threads that has already exited, so cmd passes on its Windows exit code.
  const program = ["wine", "cmd", "/c", onWineDrive(programOf(name)).replaceAll("/", "\\")];
  // A Windows console has neither variable.
  const launcher = ["env", "-u", "TERM", "-u", "HOME", ...program, ...kind === "deno" ? DENO_RUN : []];
  const env = { ...WINE_ENV, DENO_DIR: onWineDrive(join(folderOf("deno-windows"), "cache")) };
  return runtime(name, launcher, { kind, os: "windows", form: kind === "deno" ? SOURCE : BUILT_FOR_NODE, env });
}

const THIS_DENO = [
  runtime("deno-2.9", [Deno.execPath(), ...DENO_RUN]),
  runtime("deno-2.9-built", [Deno.execPath(), ...DENO_RUN], { form: BUILT }),
];

const ON_PATH = ["node", "bun"].map((kind) => runtime(`${kind}-on-path`, [kind], { kind, form: BUILT_FOR_NODE }));

const SUPPORTED = [
  ...THIS_DENO,
  deno("deno-2.2"),
  deno("deno-2.5"),
  deno("deno-2.8"),
  runtime("node-22", [programOf("node-22")], { kind: "node", form: BUILT_FOR_NODE }),
  runtime("node-26", [programOf("node-26")], { kind: "node", form: BUILT_FOR_NODE }),
  runtime("bun", [programOf("bun")], { kind: "bun", form: BUILT_FOR_NODE }),
  windows("deno-windows", "deno"),
  windows("node-windows", "node"),
];

const SPECIAL = [
  // It lacks what keycaps needs, and must be told so.
  deno("deno-2.1"),
  // Its node:tty is broken.
  deno("deno-2.7.6"),
  // It is too slow under emulation for more than a short run, or to compile the source.
  deno("deno-arm64", ["qemu-aarch64", "-L", "/usr/aarch64-linux-gnu"], BUILT),
];

/** Only windows_test.ts runs these: a Node that does not ask the console for sequences, and a Bun that Wine cannot type at. */
const FOR_THE_CONSOLE = [windows("node-20-windows", "node"), windows("bun-windows", "bun")];

const ALL = [...SUPPORTED, ...SPECIAL, ...FOR_THE_CONSOLE, ...ON_PATH];

/** Whether it comes from conda-forge, and `deno task runtimes` has left it out for want of micromamba. */
export function isLeftOut({ name }) {
  return BINARIES[name]?.condaPlatform !== undefined && !isInstalled(name);
}

/** One runtime by its name, whatever $KEYCAPS_TEST_RUNTIMES says. */
export function runtimeNamed(name) {
  const found = ALL.find((each) => each.name === name);
  if (!found) throw new Error(`${name} is not one of ${ALL.map((each) => each.name).join(", ")}`);
  return found;
}

const usual = IS_LINUX ? [...SUPPORTED, ...SPECIAL, ...FOR_THE_CONSOLE] : [...THIS_DENO, ...ON_PATH];
const named = Deno.env.get("KEYCAPS_TEST_RUNTIMES")?.split(",").map(runtimeNamed);
const chosen = named ?? usual.filter((each) => !isLeftOut(each));

/** Every runtime that can read a pseudo-terminal, or those that $KEYCAPS_TEST_RUNTIMES names with commas between. */
export const ALL_RUNTIMES = chosen.filter((each) => !FOR_THE_CONSOLE.includes(each));

/** Those of them on which the whole set of live tests runs. */
export const RUNTIMES = ALL_RUNTIMES.filter((each) => !SPECIAL.includes(each));

/** The runtimes for Windows, with those that have been left out. */
export const WINDOWS_RUNTIMES = (named ?? usual).filter(({ os }) => os === "windows");
