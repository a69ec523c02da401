/** Uses dist/jsr as `jsr:@keycaps/keycaps`, from a stand-in registry on loopback. */

import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { serveRegistry } from "../../tools/stand_in_registry.ts";
import { Pty } from "../support/pty.ts";
import {
  DIST,
  exportsOfSource,
  importingAll,
  LIST_EXPORTS,
  mistyped,
  MISTYPED_ERROR,
  project,
  SUBPATHS,
  USING_PARTS_OUTPUT,
  usingParts,
} from "./_project.ts";

const NAME = "jsr:@keycaps/keycaps";

function testWithRegistry(name, check) {
  Deno.test(`from JSR, ${name}`, async () => {
    await using registry = serveRegistry(join(DIST, "jsr"));
    using app = project((path) => ({ JSR_URL: registry.url, DENO_DIR: join(path, "cache") }));
    await check(app);
  });
}

testWithRegistry("every entry point exports what its source does, with no permission", async (app) => {
  app.write("all.js", importingAll(NAME) + LIST_EXPORTS);
  app.write("parts.js", usingParts(NAME));
  const { stdout, stderr } = await app.succeed("deno", "run", "--no-prompt", "all.js");
  assertEquals(JSON.parse(stdout), await exportsOfSource());
  assertEquals(stderr.match(/^Download .*\.ts$/gm), null, "running it should need only the generated JavaScript");
  assertEquals((await app.succeed("deno", "run", "--no-prompt", "parts.js")).stdout, USING_PARTS_OUTPUT);
});

testWithRegistry("an app that imports every entry point type-checks, and a mistake does not", async (app) => {
  app.write("all.ts", importingAll(NAME) + usingParts(NAME));
  app.write("mistyped.ts", mistyped(NAME));
  await app.succeed("deno", "check", "--all", "all.ts");
  assertStringIncludes((await app.attempt("deno", "check", "mistyped.ts")).stderr, MISTYPED_ERROR);
});

testWithRegistry("deno doc shows the source's JSDoc", async (app) => {
  const docOf = async (module) => {
    const { stdout } = await app.succeed("deno", "doc", module);
    return stdout.replaceAll(/^Defined in .*\n/gm, "");
  };
  const { exports } = JSON.parse(Deno.readTextFileSync(join(DIST, "../deno.json")));
  for (const subpath of SUBPATHS) {
    const expected = await docOf(join(DIST, "..", exports[`.${subpath}`]));
    assert(expected.trim(), `the source of .${subpath} has no documentation`);
    assertEquals(await docOf(NAME + subpath), expected);
  }
});

testWithRegistry("deno install gives a working command", async (app) => {
  await app.succeed("deno", "install", "-g", "--root", app.path, "-R", "-E", "-W", "-n", "keycaps", `${NAME}/cli`);
  const command = join(app.path, "bin/keycaps");
  assertEquals((await app.succeed(command, "put", "-Tvt52", "cup", "1", "2")).stdout, '\x1bY!"');
  assertEquals((await app.attempt(command, "put", "-Tvt52", "no-such-capability")).code, 4);
});

testWithRegistry("two entry points in one program share one saved terminal state", async (app) => {
  // With two copies, the second would take the first's mode for the user's own, and restore that.
  const script = app.write(
    "two.js",
    `import * as whole from "${NAME}";
    import * as part from "${NAME}/tty";
    whole.readMode("cbreak");
    console.log("set");
    await whole.readKey();
    part.readMode("raw");
    part.readMode("restore");
    console.log("restored");
    setInterval(() => {}, 1000);`,
  );
  for (const flags of [[], ["--allow-ffi"]]) {
    await using pty = new Pty();
    pty.spawn([Deno.execPath(), "run", "--quiet", ...flags, script], app.env);
    await pty.expect("set");
    assertEquals(pty.flags(), "isig");
    pty.type("x");
    await pty.expect("restored");
    assertEquals(pty.stty("-g"), pty.original);
  }
});

for (const folder of ["jsr", "npm"]) {
  Deno.test(`the README in dist/${folder} says nothing that holds only in a clone`, () => {
    const readme = Deno.readTextFileSync(join(DIST, folder, "README.md"));
    assertEquals(
      readme.match(/clone|not on JSR|once it is published|cli\/main\.ts|deno task|<!--|\]\((?!https:).*/gi),
      null,
    );
    for (const command of [`deno add ${NAME}`, `${NAME}/cli dump`, "npm install @keycaps/keycaps"]) {
      assertStringIncludes(readme, command);
    }
  });
}
