/** Installs the package in an empty project in each way that Node and Bun have. Node is the oldest that is supported. */

import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import config from "../../deno.json" with { type: "json" };
import { succeed } from "../../tools/_command.ts";
import { NODE_SCRIPT_FOLDER, scriptOf } from "../../tools/build/layout.ts";
import { programOf } from "../../tools/runtimes/catalogue.ts";
import { Pty } from "../support/pty.ts";
import { ROOT } from "../support/run.ts";
import {
  DIST,
  exportsOfSource,
  importingAll,
  LIST_EXPORTS,
  mistyped,
  MISTYPED_ERROR,
  project,
  USING_PARTS_OUTPUT,
  usingParts,
  withRepository,
} from "./_project.ts";

const NAME = config.name;
const NODE = programOf("node-22");
const BUN = programOf("bun");
const DENO = [Deno.execPath(), "run", "--no-prompt"];
const NPM_INSTALL = ["install", "--prefer-offline", "--no-audit", "--no-fund"];

/** What git, npm and keycaps run. */
const SYSTEM_TOOLS = ["basename", "git", "sed", "sh", "stty", "uname"];

const which = async (name) => (await succeed("sh", ["-c", `command -v ${name}`])).trim();

/** A project on a machine that has only the system's tools and `programs`, given as paths by name. */
async function projectWith(programs) {
  const app = project((path) => ({ PATH: join(path, "programs") }));
  app.write("package.json", '{ "type": "module" }');
  Deno.mkdirSync(app.env.PATH);
  for (const name of SYSTEM_TOOLS) Deno.symlinkSync(await which(name), join(app.env.PATH, name));
  for (const [name, path] of Object.entries(programs)) Deno.symlinkSync(path, join(app.env.PATH, name));
  // npm runs in the developer's own environment, which says how to reach the registry.
  const npm = (...args) => succeed(programs.npm, args, { cwd: app.path, env: { PATH: app.env.PATH } });
  return { ...app, npm };
}

const nodeProject = async () => projectWith({ node: NODE, npm: await which("npm") });

async function checkEntryPoints(app, runtime) {
  app.write("all.js", importingAll(NAME) + LIST_EXPORTS);
  app.write("parts.js", usingParts(NAME));
  app.write(
    "manifest.js",
    `import m from "${NAME}/package.json" with { type: "json" }; console.log(m.name, m.version);`,
  );
  assertEquals(JSON.parse((await app.succeed(...runtime, "all.js")).stdout), await exportsOfSource());
  assertEquals((await app.succeed(...runtime, "parts.js")).stdout, USING_PARTS_OUTPUT);
  assertEquals((await app.succeed(...runtime, "manifest.js")).stdout, `${NAME} ${config.version}\n`);
}

/** With two copies of the saved state, the second would take the first's mode for the user's own, and restore that. */
async function checkTerminal(app, runtime) {
  const script = app.write(
    "two.js",
    `import * as whole from "${NAME}";
    import * as part from "${NAME}/tty";
    whole.readMode("cbreak");
    console.log("set");
    const key = await whole.readKey();
    part.readMode("raw");
    part.readMode("restore");
    console.log("restored after", key);
    setInterval(() => {}, 1000);`,
  );
  await using pty = new Pty();
  pty.spawn([...runtime, script]);
  await pty.expect("set");
  assertEquals(pty.flags(), "isig");
  pty.type("x");
  await pty.expect("restored after x");
  assertEquals(pty.stty("-g"), pty.original);
}

async function checkCommand(app, ...command) {
  assertEquals((await app.succeed(...command, "put", "-Tvt52", "cup", "1", "2")).stdout, '\x1bY!"');
  assertEquals((await app.attempt(...command, "put", "-Tvt52", "no-such-capability")).code, 4);
}

/** The settings of a Node project, and of a bundler's with no runtime's types. */
const TSC_OPTIONS = [
  { module: "nodenext", lib: ["es2022"], types: ["node"] },
  { module: "esnext", moduleResolution: "bundler", customConditions: ["bun"], lib: ["es2022", "dom"], types: [] },
];

async function checkTypes(app, tools) {
  app.write("all.ts", importingAll(NAME) + usingParts(NAME));
  app.write("mistyped.ts", mistyped(NAME));
  const typeRoots = [join(tools.path, "node_modules/@types")];
  for (const options of TSC_OPTIONS) {
    const compilerOptions = { strict: true, noEmit: true, target: "es2022", typeRoots, ...options };
    app.write("tsconfig.json", JSON.stringify({ compilerOptions }));
    const { stdout } = await app.attempt(NODE, join(tools.path, "node_modules/typescript/bin/tsc"));
    assertStringIncludes(stdout, MISTYPED_ERROR);
    assertEquals(stdout.trim().split("\n").filter((line) => !line.includes(MISTYPED_ERROR)), []);
  }
}

/** For an app that imports only these names, the most kilobytes that its minified bundle may take. */
const BUNDLE_LIMITS = { "": 0.1, tparm: 15, formatKey: 10 };

async function checkBundles(app, tools) {
  const esbuild = join(tools.path, "node_modules/.bin/esbuild");
  const faults = [];
  for (const [name, limit] of Object.entries(BUNDLE_LIMITS)) {
    app.write("app.js", `export { ${name} } from "${NAME}";`);
    const { stdout } = await app.succeed(esbuild, "app.js", "--bundle", "--minify", "--format=esm", "--platform=node");
    assert(stdout.includes(name));
    if (stdout.length > limit * 1000) faults.push(`${name} takes ${stdout.length} bytes, over ${limit} KB`);
  }
  assertEquals(faults, []);
}

/** A bundle that is made for Node must hold Deno's half of platform/ too, or Deno would ask for permissions. */
async function checkBundleInDeno(app, tools) {
  app.write("parts.js", usingParts(NAME));
  const flags = ["--bundle", "--format=esm", "--platform=node", "--outfile=bundle.js"];
  await app.succeed(join(tools.path, "node_modules/.bin/esbuild"), "parts.js", ...flags);
  assertEquals((await app.succeed(...DENO, "bundle.js")).stdout, USING_PARTS_OUTPUT);
}

async function checkBuildChosen(app, runtime, folder) {
  app.write("resolve.js", `console.log(import.meta.resolve("${NAME}"));`);
  assertStringIncludes((await app.succeed(...runtime, "resolve.js")).stdout, `/${scriptOf(".", folder)}`);
}

/** What must hold however the package came. `runtimes` has a command line by name. */
async function checkInstalled(t, app, tools, runtimes) {
  for (const [name, runtime] of Object.entries(runtimes)) {
    await t.step(`every entry point and package.json work in ${name}`, () => checkEntryPoints(app, runtime));
    await t.step(`two entry points share one saved terminal state in ${name}`, () => checkTerminal(app, runtime));
  }
  await t.step("the command works", () => checkCommand(app, join(app.path, "node_modules/.bin/keycaps")));
  await t.step("the declarations pass tsc, and a mistake does not", () => checkTypes(app, tools));
  await t.step("no other package came with it", () => {
    const names = [...Deno.readDirSync(join(app.path, "node_modules"))].map(({ name }) => name);
    assertEquals(names.filter((name) => !name.startsWith(".")), ["@keycaps"]);
  });
}

Deno.test("the package installs", async (t) => {
  await succeed(Deno.execPath(), ["run", "-A", join(ROOT, "tools/runtimes/install.ts"), "node-22", "bun"]);
  using source = await withRepository();
  const url = `git+file://${source.repository}`;
  using tools = await nodeProject();
  await tools.npm(...NPM_INSTALL, "typescript@5.9.3", "@types/node@22.18.0", "esbuild@0.28.2");

  for (const [origin, specifier] of [["the tarball", join(DIST, "keycaps.tgz")], ["a git URL", url]]) {
    await t.step(`from ${origin}, with only Node and npm`, async (t) => {
      using app = await nodeProject();
      await app.npm(...NPM_INSTALL, specifier);
      await checkInstalled(t, app, tools, { Node: [NODE], Bun: [BUN], "Deno with no permission": DENO });
      await t.step("a bundler drops what an app does not use", () => checkBundles(app, tools));
      await t.step("a bundle for Node runs in Deno", () => checkBundleInDeno(app, tools));
      await t.step("Node gets the build of its own", () => checkBuildChosen(app, [NODE], NODE_SCRIPT_FOLDER));
      if (specifier === url) return;
      await t.step("so does Bun", () => checkBuildChosen(app, [BUN], NODE_SCRIPT_FOLDER));
    });
  }

  await t.step("from a git URL, with only Bun", async (t) => {
    using app = await projectWith({ bun: BUN });
    await app.succeed(BUN, "add", url);
    await checkInstalled(t, app, tools, { Bun: [BUN] });
    await t.step("the command works through bunx", () => checkCommand(app, BUN, "x", "--no-install", "keycaps"));
  });

  await t.step("from a git URL, with a Bun that is told to run its script", async () => {
    using app = await projectWith({ bun: BUN });
    await app.succeed(BUN, "add", "--trust", url);
    await checkCommand(app, join(app.path, "node_modules/.bin/keycaps"));
  });

  await t.step("or names the flag, where npm would leave a broken global link", async () => {
    using app = await nodeProject();
    const install = () => app.npm(...NPM_INSTALL, "--global", "--prefix", app.path, url);
    await assertRejects(install, Error, "only with --install-links");
  });
});
