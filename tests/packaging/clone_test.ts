/** Checks the last commit from outside the checkout. It needs git and npm. */

import { assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { succeed } from "../../tools/_command.ts";
import { ROOT } from "../support/run.ts";
import { project } from "./_project.ts";

async function cloned() {
  const dir = project();
  await dir.succeed("git", "-c", "safe.directory=*", "clone", "-q", `file://${ROOT}`, "keycaps");
  return dir;
}

Deno.test("a clone builds a folder that deno publish accepts with no slow types, and that holds only the product", async () => {
  using dir = await cloned();
  await succeed(Deno.execPath(), ["task", "build"], { cwd: join(dir.path, "keycaps") });
  const { stdout, stderr } = await dir.succeed("sh", "-c", "cd keycaps/dist/jsr && deno publish --dry-run");
  const shipped = [...(stdout + stderr).matchAll(/^ +file:.*\/dist\/jsr\/([^/ ]+)/gm)].map(([, top]) => top);
  assertEquals(
    [...new Set(shipped)].sort().join(" "),
    "LICENSE README.md cli deno.json internal js keys mod.ts platform terminfo tty",
  );
  assertEquals((stdout + stderr).match(/^warning.*/gim), null);
});

Deno.test("a clone and deno install give a working keycaps", async () => {
  using dir = await cloned();
  await dir.succeed("sh", "-c", "cd keycaps && deno install -g --root .. -R -E -W -n keycaps cli/main.ts");
  assertEquals((await dir.succeed(`${dir.path}/bin/keycaps`, "put", "-Tvt52", "cup", "1", "2")).stdout, '\x1bY!"');
  const piped = await dir.succeed("sh", "-c", "bin/keycaps dump --all | head -1");
  assertStringIncludes(piped.stdout, "#\tFrom /");
  assertEquals(piped.stderr, "");
});
