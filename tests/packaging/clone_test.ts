/** Uses a fresh copy of the repository with Deno. It needs git and npm. */

import { assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import config from "../../deno.json" with { type: "json" };
import { succeed } from "../../tools/_command.ts";
import { importingAll, USING_PARTS_OUTPUT, usingParts, withRepository } from "./_project.ts";

const NOT_THE_PRODUCT = ["bench", "bin", "docs", "examples", "package.json", "tests", "tools", "types"];

Deno.test("package.json and types/ are what deno.json and the source give", async () => {
  using dir = await withRepository();
  await dir.succeed("deno", "run", "-A", "keycaps/tools/build/git_package.ts");
  assertEquals(await dir.changes(), "", "renew them with `deno task manifest`");
});

Deno.test("the command in a clone, and a project that links to it, fetch nothing and leave nothing", async () => {
  using dir = await withRepository((path) => ({ DENO_DIR: join(path, "empty-cache") }));
  const command = await dir.succeed("sh", "-c", "cd keycaps && deno run -R -E cli/main.ts put -Tvt52 cup 1 2");
  assertEquals([command.stdout, command.stderr], ['\x1bY!"', ""]);

  dir.write(
    "app/deno.json",
    JSON.stringify({ links: ["../keycaps"], imports: { [config.name]: `jsr:${config.name}` } }),
  );
  dir.write("app/app.ts", importingAll(config.name) + usingParts(config.name));
  const app = await dir.succeed("sh", "-c", "cd app && deno run --no-prompt app.ts && ls");
  assertEquals([app.stdout, app.stderr], [`${USING_PARTS_OUTPUT}app.ts\ndeno.json\n`, ""]);
  assertEquals(await dir.changes(), "");
});

Deno.test("a clone builds a folder that deno publish accepts with no slow types, and that holds only the product", async () => {
  using dir = await withRepository();
  await succeed(Deno.execPath(), ["task", "build"], { cwd: dir.repository });
  const { stdout, stderr } = await dir.succeed("sh", "-c", "cd keycaps/dist/jsr && deno publish --dry-run");
  const shipped = [...(stdout + stderr).matchAll(/^ +file:.*\/dist\/jsr\/([^/ ]+)/gm)].map(([, top]) => top);
  assertEquals([...new Set(shipped)].sort(), [...config.publish.include, "js"].sort());
  assertEquals(shipped.filter((top) => NOT_THE_PRODUCT.includes(top)), []);
  assertEquals((stdout + stderr).match(/^warning.*/gim), null);
  assertEquals(await dir.changes(), "!! dist/\n");
});

Deno.test("a clone and deno install give a working keycaps", async () => {
  using dir = await withRepository();
  await dir.succeed("sh", "-c", "cd keycaps && deno install -g --root .. -R -E -W -n keycaps cli/main.ts");
  assertEquals((await dir.succeed(`${dir.path}/bin/keycaps`, "put", "-Tvt52", "cup", "1", "2")).stdout, '\x1bY!"');
  const piped = await dir.succeed("sh", "-c", "bin/keycaps dump --all | head -1");
  assertStringIncludes(piped.stdout, "#\tFrom /");
  assertEquals(piped.stderr, "");
});
