/**
 * Runs the tests in windows/ under Wine. Wine's console drops arrows in raw mode and acts on a typed Ctrl+C itself, so
 * those tests put their input straight into its queue. The first two here show, with no keycaps, that the gaps are Wine's.
 */

import { assertEquals, assertMatch } from "@std/assert";
import { programOf } from "../../tools/runtimes/catalogue.ts";
import { Pty } from "../support/pty.ts";
import { folder, ROOT } from "../support/run.ts";
import { isLeftOut, runtimeNamed, WINDOWS_RUNTIMES } from "./_runtimes.ts";

const BARE_READ = `process.stdin.setRawMode(true); console.log("ready");
  process.stdin.on("data", (bytes) => { console.log("=" + JSON.stringify(String(bytes))); if (String(bytes).endsWith("z")) Deno.exit(); });`;

const SUMMARY = /^(?:ok|FAILED) \||^error/m;
const deno = runtimeNamed("deno-windows");

function bareTest(what, body) {
  Deno.test({ name: `with no keycaps, ${what}`, ignore: !WINDOWS_RUNTIMES.includes(deno) }, async () => {
    using dir = folder();
    await using pty = new Pty().spawn(deno.command(dir.write("bare.mjs", BARE_READ)), deno.env);
    await pty.expect("ready");
    await body(pty);
  });
}

bareTest("Wine drops an arrow", async (pty) => {
  pty.type("\x1b[Az");
  assertEquals([await pty.ended(), pty.said.join("")], [0, "z"]);
});

bareTest("Wine ends a raw program at a typed Ctrl+C", async (pty) => {
  pty.type("\x03");
  await pty.ended();
  assertEquals(pty.said, []);
});

for (const runtime of WINDOWS_RUNTIMES) {
  const ignore = isLeftOut(runtime);
  const name = `${runtime.name}: the live tests for Windows pass under Wine${ignore ? " (needs micromamba)" : ""}`;
  Deno.test({ name, ignore }, async () => {
    const [importMap, tests] = ["tests/offline/import_map.json", "tests/platforms/windows"];
    const args = [programOf(deno.name), "test", "-A", "--no-check", "--import-map", importMap, tests];
    const env = {
      ...deno.env,
      KEYCAPS_TEST_PROGRAMS: runtime.path(programOf(runtime.name)),
      KEYCAPS_TEST_PATIENCE: Deno.env.get("KEYCAPS_TEST_PATIENCE") ?? "180",
    };
    using dir = folder({ report: "" });
    const report = () => Deno.readTextFileSync(`${dir.path}/report`);
    // Wine makes a console only of a terminal.
    await using pty = new Pty().spawn(["env", "-C", ROOT, "wine", ...args], env, `>${dir.path}/report 2>&1`);
    // The patience is for one test, not for all.
    while (!SUMMARY.test(report())) {
      const before = report();
      await pty.until(() => report() !== before, `more than ${before}`);
    }
    await pty.ended();
    assertMatch(report(), /^ok \| [1-9]\d* passed \| 0 failed/m);
  });
}
