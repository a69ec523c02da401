/** Uses dist/keycaps.tgz in an empty project, on the oldest Node that is supported. */

import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { dirname, join } from "@std/path";
import { succeed } from "../../tools/_command.ts";
import { programOf } from "../../tools/runtimes/catalogue.ts";
import { BASE_ENV } from "../support/run.ts";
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
} from "./_project.ts";

const NAME = "@keycaps/keycaps";
const NODE = programOf("node-22");

/** Makes a project, and installs the tarball in it with other packages. */
async function installed(...others) {
  const app = project(() => ({ PATH: `${dirname(NODE)}:${BASE_ENV.PATH}` }));
  app.write("package.json", '{ "type": "module" }');
  // npm runs in the developer's own environment, which says how to reach the registry.
  const args = ["install", "--prefer-offline", "--no-audit", "--no-fund", join(DIST, "keycaps.tgz"), ...others];
  await succeed("npm", args, { cwd: app.path });
  return app;
}

Deno.test("from npm, every entry point works in Node, and in Deno with no permission", async () => {
  using app = await installed();
  app.write("all.js", importingAll(NAME) + LIST_EXPORTS);
  app.write("parts.js", usingParts(NAME));
  for (const runtime of [[NODE], ["deno", "run", "--no-prompt"]]) {
    assertEquals(JSON.parse((await app.succeed(...runtime, "all.js")).stdout), await exportsOfSource());
    assertEquals((await app.succeed(...runtime, "parts.js")).stdout, USING_PARTS_OUTPUT);
  }
  const { packages } = JSON.parse(Deno.readTextFileSync(join(app.path, "package-lock.json")));
  assertEquals(Object.keys(packages), ["", `node_modules/${NAME}`]);
});

Deno.test("from npm, the keycaps command works", async () => {
  using app = await installed();
  const command = join(app.path, "node_modules/.bin/keycaps");
  assertEquals((await app.succeed(command, "put", "-Tvt52", "cup", "1", "2")).stdout, '\x1bY!"');
  assertEquals((await app.attempt(command, "put", "-Tvt52", "no-such-capability")).code, 4);
});

Deno.test("from npm, the declarations pass tsc in a Node project and in a browser project, and a mistake does not", async () => {
  using app = await installed("typescript@5.9.3", "@types/node@22.18.0");
  app.write("all.ts", importingAll(NAME) + usingParts(NAME));
  app.write("mistyped.ts", mistyped(NAME));
  const node = { module: "nodenext", lib: ["es2022"], types: ["node"] };
  const browser = { module: "esnext", moduleResolution: "bundler", lib: ["es2022", "dom"], types: [] };
  for (const options of [node, browser]) {
    const compilerOptions = { strict: true, noEmit: true, target: "es2022", ...options };
    app.write("tsconfig.json", JSON.stringify({ compilerOptions }));
    const { stdout } = await app.attempt(NODE, "node_modules/typescript/bin/tsc");
    assertStringIncludes(stdout, MISTYPED_ERROR);
    assertEquals(stdout.trim().split("\n").filter((line) => !line.includes(MISTYPED_ERROR)), []);
  }
});

/** For an app that imports only these names, the most kilobytes that its minified bundle may take. */
const BUNDLE_LIMITS = { "": 0.1, readPassword: 120, tparm: 15, formatKey: 10 };

Deno.test("from npm, a bundler drops what an app does not use", async () => {
  using app = await installed("esbuild@0.28.2");
  const esbuild = join(app.path, "node_modules/.bin/esbuild");
  const faults = [];
  for (const [name, limit] of Object.entries(BUNDLE_LIMITS)) {
    app.write("app.js", `export { ${name} } from "${NAME}";`);
    const { stdout } = await app.succeed(esbuild, "app.js", "--bundle", "--minify", "--format=esm", "--platform=node");
    assert(stdout.includes(name));
    if (stdout.length > limit * 1000) faults.push(`${name} takes ${stdout.length} bytes, over ${limit} KB`);
  }
  assertEquals(faults, []);
});
