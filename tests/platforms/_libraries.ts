/** Ink, blessed, listr2, clack, Inquirer and Node's types, installed once where Deno, Node and Bun all find them. */

import { existsSync, renameSync, symlinkSync } from "node:fs";
import { join } from "@std/path";
import config from "../../deno.json" with { type: "json" };
import { RUNTIMES_FOLDER } from "../../tools/runtimes/catalogue.ts";
import { SETUPS, Shell } from "./_shell.ts";

const PACKAGES = [
  ...["ink", "react", "blessed", "@clack/prompts", "@inquirer/prompts"].map((name) =>
    config.imports[name].slice("npm:".length)
  ),
  "listr2@12.1.0",
  "typescript@5.9.3",
  "@types/node@22.18.0",
];

/** The test files run side by side, so each installs beside the folder, and the first to finish takes its name. */
function install() {
  const home = join(RUNTIMES_FOLDER, PACKAGES.join("+").replaceAll("/", "-"));
  if (existsSync(home)) return home;
  Deno.mkdirSync(RUNTIMES_FOLDER, { recursive: true });
  const cwd = Deno.makeTempDirSync({ dir: RUNTIMES_FOLDER });
  Deno.writeTextFileSync(join(cwd, "package.json"), "{}");
  const args = ["install", "--no-audit", "--no-fund", "--ignore-scripts", ...PACKAGES];
  const { success, stderr } = new Deno.Command("npm", { args, cwd }).outputSync();
  try {
    if (!success) throw new Error(new TextDecoder().decode(stderr));
    renameSync(cwd, home);
  } catch (error) {
    Deno.removeSync(cwd, { recursive: true });
    if (!existsSync(home)) throw error;
  }
  return home;
}

/** Lets the programs in a folder import the libraries. */
export function addLibraries(dir) {
  symlinkSync(join(install(), "node_modules"), join(dir.path, "node_modules"));
  dir.write("package.json", '{ "type": "module" }');
}

/**
 * Each library as a function `attach(stdin)`, which resolves once it reads keys, to the function that ends it.
 * All but the spinner pass what they have read to the program's `heard`.
 */
export const LIBRARIES = {
  ink: `
    import { render, useInput } from "ink";
    import { createElement, useEffect } from "react";
    const attach = (stdin) => new Promise((resolve) => {
      const App = () => {
        useInput((text) => heard(text));
        useEffect(() => resolve(() => (app.unmount(), app.waitUntilExit())), []);
      };
      const app = render(createElement(App), { stdin, patchConsole: false });
    });`,
  readline: `
    import { createInterface } from "node:readline";
    const attach = (input) => {
      const lines = createInterface({ input, output: process.stdout });
      lines.on("line", (line) => heard(line));
      return () => lines.close();
    };`,
  spinner: `
    import { spinner } from "@clack/prompts";
    const attach = (input) => {
      const spin = spinner({ input, onCancel: () => process.exit(3) });
      spin.start("working");
      return () => spin.stop("done");
    };`,
  clack: `
    import { text } from "@clack/prompts";
    const attach = (input) => {
      const abort = new AbortController();
      const answer = text({ message: "Name?", input, signal: abort.signal });
      answer.then((line) => typeof line === "string" && heard(line));
      return () => (abort.abort(), answer);
    };`,
  inquirer: `
    import { input as text } from "@inquirer/prompts";
    const attach = async (input) => {
      const abort = new AbortController();
      const answer = text({ message: "Name?" }, { input, signal: abort.signal })
        .then((line) => heard(line), () => {});
      await new Promise(setImmediate);
      return () => (abort.abort(), answer);
    };`,
};

/** Defines a test for each runtime, in a shell whose programs can import the libraries and have `createStdin`. */
export function libraryTest(what, body) {
  for (const { runtime, name, flags } of SETUPS) {
    Deno.test(`${name}: ${what}`, async () => {
      const setup = { runtime, flags: [...flags, "-S", "--node-modules-dir=manual"] };
      await using shell = new Shell(setup);
      addLibraries(shell.dir);
      const prelude = `import { createStdin } from ${JSON.stringify(runtime.url("./stdin"))};`;
      await body(shell, (code) => shell.run(`${prelude}\n${code}`), setup);
    });
  }
}
