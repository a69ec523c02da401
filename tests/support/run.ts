import { ensureDirSync } from "@std/fs";
import { dirname, fromFileUrl, join } from "@std/path";
import { IS_WINDOWS } from "./systems.ts";

export const ROOT = fromFileUrl(new URL("../..", import.meta.url));
export const CLI = join(ROOT, "cli/main.ts");

/** Bytes as a string of one character each, and back. */
export const latin1 = (bytes) => Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
export const bytesOf = (text) => Uint8Array.from({ length: text.length }, (_, i) => text.charCodeAt(i));

const home = Deno.env.get("HOME");
const CACHES = { darwin: `${home}/Library/Caches`, windows: Deno.env.get("LOCALAPPDATA") };
const cache = CACHES[Deno.build.os] ?? Deno.env.get("XDG_CACHE_HOME") ?? `${home}/.cache`;

/** An environment that holds nothing of the developer's terminal. */
export const BASE_ENV = {
  PATH: [dirname(Deno.execPath()), Deno.env.get("PATH")].join(IS_WINDOWS ? ";" : ":"),
  DENO_DIR: Deno.env.get("DENO_DIR") ?? `${cache}/deno`,
  DENO_NO_UPDATE_CHECK: "1",
  NO_COLOR: "1",
  HOME: "/nonexistent",
  LANG: "C.UTF-8",
  // Without this, a program on Windows cannot load some of the system's libraries.
  ...IS_WINDOWS ? { SystemRoot: Deno.env.get("SystemRoot") } : {},
};

/** Runs a program to its end. `bytes` is its stdout with one character a byte. */
export async function run(command, args, { env = {}, input = undefined, cwd = undefined } = {}) {
  const options = { args, cwd, clearEnv: true, env: { ...BASE_ENV, ...env }, stdout: "piped", stderr: "piped" };
  const child = new Deno.Command(command, { ...options, stdin: input === undefined ? "null" : "piped" }).spawn();
  const written = input === undefined ? undefined : new Blob([input]).stream().pipeTo(child.stdin).catch(() => {});
  const { code, stdout, stderr } = await child.output();
  await written;
  const decoder = new TextDecoder();
  return {
    code,
    stdout: decoder.decode(stdout),
    stderr: decoder.decode(stderr),
    get bytes() {
      return latin1(stdout);
    },
  };
}

export function keycaps(args, { flags = ["-R", "-E", "-W"], ...options } = {}) {
  return run(Deno.execPath(), ["run", ...flags, CLI, ...args], options);
}

/** A temporary folder that holds `files`, and goes when it is disposed of. */
export function folder(files = {}) {
  const path = Deno.realPathSync(Deno.makeTempDirSync());
  const write = (name, data) => {
    ensureDirSync(dirname(join(path, name)));
    Deno.writeFileSync(join(path, name), typeof data === "string" ? new TextEncoder().encode(data) : data);
    return join(path, name);
  };
  for (const name in files) write(name, files[name]);
  return { path, write, [Symbol.dispose]: () => Deno.removeSync(path, { recursive: true }) };
}

/** The arguments that run `code` as a module in which `k` is keycaps and `say` prints a value as one line of JSON. */
export function scriptArguments(dir, code, flags = []) {
  const prelude = `import * as k from ${JSON.stringify(new URL("../../mod.ts", import.meta.url))};
const say = (value) => console.log("=" + JSON.stringify(value ?? null));
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const name = (event) => event && k.formatKey(event);\n`;
  return ["run", "--no-config", ...flags, dir.write(`script${crypto.randomUUID()}.ts`, prelude + code)];
}

/** The values that a script has said. `ESC =` is not one of them: it switches the keypad. */
export function said(output) {
  return [...output.matchAll(/(?<!\x1b)=([[{"\-\dtfn].*?)\r*\n/g)].map(([, json]) => JSON.parse(json));
}

export async function runScript(code, { flags = [], ...options } = {}) {
  using dir = folder();
  const result = await run(Deno.execPath(), scriptArguments(dir, code, flags), options);
  if (result.code !== 0) throw new Error(`the script ended with ${result.code}: ${result.stderr}`);
  return said(result.stdout);
}
