/** Boxes from TerminfoWriter on real screens. Look at screenshots/boxes.png after a run. */

import { assert, assertEquals } from "@std/assert";
import { EMULATORS } from "./_emulators.ts";
import { contactSheet } from "./_picture.ts";
import { Window } from "./_window.ts";

const CHART = ["┌──┬──┐ ╭══╮", "│lq│kx│ ┃  ┃", "├──┼──┤ ╰──╯", "└──┴──┘", "→←↑↓█▒◆·°±≤≥π≠£⎺⎻⎼⎽ lqk"];
const saved = [];

/** Draws rows from the top of a clear screen with the cursor out of the way, and gives the picture. */
async function show(terminal, rows, earlier = undefined) {
  await terminal.script(
    `const writer = new k.TerminfoWriter(k.loadTerminfo());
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
const OLD_TERMINALS = ["vt100", "vt52"].map((model) => ({
  name: `xterm as ${model}`,
  command: ["xterm", "-ti", model, "-tn", model, "-e"],
}));

Deno.test.afterAll(() => saved.length > 0 ? contactSheet("boxes", saved.sort(), 6) : undefined);

for (const emulator of [...EMULATORS, ...hasXterm ? OLD_TERMINALS : []].filter(({ isBlank }) => !isBlank)) {
  for (const locale of ["C.UTF-8", "C"]) {
    Deno.test(`${emulator.name} in ${locale}: lines are no letters, and letters after them no lines`, async () => {
      await using terminal = await Window.open({
        ...emulator,
        command: ["env", `LANG=${locale}`, ...emulator.command],
      });
      const letters = await show(terminal, ["lqqk"]);
      const lines = await show(terminal, ["┌──┐"], letters);
      const chart = await show(terminal, CHART, lines);
      saved.push(await chart.save(`boxes/${emulator.name} in ${locale.replace(".", "-")}`));
      assert(lines.differenceFrom(letters) > 0);
      await show(terminal, ["┌──┐"], chart);
      assertEquals((await show(terminal, ["lqqk"], lines)).differenceFrom(letters), 0);
    });
  }
}
