/** docs/testing.md is true. */

import { assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { FakeTerminal } from "../../../tty/testing/mod.ts";
import { folder, ROOT, run } from "../../support/run.ts";
import { askerOf } from "./_support.ts";

const PAGE = Deno.readTextFileSync(join(ROOT, "docs/testing.md"));

Deno.test("the page's test passes with no permission", async () => {
  using dir = folder({ "page_test.ts": /```ts\n([^]*?)```/.exec(PAGE)[1] });
  const args = ["test", "--no-check", "--config", join(ROOT, "deno.json"), join(dir.path, "page_test.ts")];
  const { code, stdout, stderr } = await run(Deno.execPath(), args);
  assertEquals(code, 0, stdout + stderr);
  assertStringIncludes(stdout, "1 passed");
});

Deno.test("the page lists just the terminals with which each option works", async () => {
  const knows = (mode) => (terminal) => askerOf(terminal)(`\x1b[?${mode}$p`).endsWith(";2$y");
  const sendsCtrlEnter = (option) => (terminal) => {
    terminal.open({ [option]: true });
    return terminal.press("Ctrl+Enter").then(() => true, () => false);
  };
  const checks = {
    kitty: sendsCtrlEnter("kitty"),
    modifyOtherKeys: sendsCtrlEnter("modifyOtherKeys"),
    win32: sendsCtrlEnter("win32"),
    inBandResize: knows(2048),
    colorScheme: knows(2031),
  };
  const table = PAGE.split("## Strict")[1];
  const listed = (option) => new RegExp(`^\\| \`${option}\` +\\| (.*?) +\\|$`, "m").exec(table)[1].split(", ");
  const terms = new Set([...Object.keys(checks).flatMap(listed), "rxvt-unicode", "screen", "st", "putty", "linux"]);
  for (const [option, check] of Object.entries(checks)) {
    for (const term of terms) {
      const works = await check(new FakeTerminal({ term, strict: true }));
      assertEquals(works, listed(option).includes(term), `${option} on ${term}`);
    }
  }
});
