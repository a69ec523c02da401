/** Boxes from TerminfoWriter on real screens. Look at screenshots/boxes.png after a run. */

import { assertEquals } from "@std/assert";
import { EMULATORS } from "./_emulators.ts";
import { contactSheet } from "./_picture.ts";
import { Window } from "./_window.ts";

const CHART = ["┌──┬──┐ ╭══╮", "│lq│kx│ ┃  ┃", "├──┼──┤ ╰──╯", "└──┴──┘", "→←↑↓█▒◆·°±≤≥π≠£⎺⎻⎼⎽ lqk"];
const saved = [];

/** Draws rows from the top of a clear screen with the cursor out of the way, and gives the picture. */
async function show(terminal, rows, earlier = undefined) {
  await terminal.script(
    `const writer = new k.TerminfoWriter(k.loadTerminfo(${JSON.stringify(terminal.emulator.term) ?? ""}));
    writer.put("civis");
    for (let row = 0; row < 8; row++) {
      writer.put("cup", row, 0);
      writer.put("el");
      writer.text(${JSON.stringify(rows)}[row] ?? "");
    }
    await writer.flush();`,
    ["-R", "-E"],
  );
  return await terminal.stillPicture(earlier);
}

const hasXterm = EMULATORS.some(({ name }) => name === "xterm");
const OLD_TERMINALS = [
  { name: "xterm as vt100", command: ["xterm", "-ti", "vt100", "-e"], term: "vt100" },
  // As a VT52 it would not answer the request by which a window is known to be ready, so it is switched after that.
  { name: "xterm as vt52", command: ["xterm", "-e"], term: "vt52", setup: "printf '\\033[?2l'" },
];
/**
 * These call themselves xterm, and in the C locale cannot draw its line set: PuTTY stays in UTF-8, where it ignores the
 * set, and zutty shows nothing beyond ASCII.
 */
const NEED_UTF8 = ["putty", "zutty"];

Deno.test.afterAll(() => saved.length > 0 ? contactSheet("boxes", saved.sort(), 6) : undefined);

for (const emulator of [...EMULATORS, ...hasXterm ? OLD_TERMINALS : []].filter(({ isBlank }) => !isBlank)) {
  for (const locale of NEED_UTF8.includes(emulator.name) ? ["C.UTF-8"] : ["C.UTF-8", "C"]) {
    Deno.test(`${emulator.name} in ${locale}: lines are no letters, and letters after them no lines`, async () => {
      await using terminal = await Window.open({
        ...emulator,
        command: ["env", `LANG=${locale}`, ...emulator.command],
      });
      if (emulator.setup) await terminal.shell(emulator.setup);
      const letters = await show(terminal, ["lqqk"]);
      // Each picture is waited for until it differs from the one before.
      const lines = await show(terminal, ["┌──┐"], letters);
      const chart = await show(terminal, CHART, lines);
      saved.push(await chart.save(`boxes/${emulator.name} in ${locale.replace(".", "-")}`));
      await show(terminal, ["┌──┐"], chart);
      assertEquals((await show(terminal, ["lqqk"], lines)).differenceFrom(letters), 0);
    });
  }
}
