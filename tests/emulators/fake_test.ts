/** A strict fake terminal answers as the real one does. */

import { assertEquals } from "@std/assert";
import { decodeKeys } from "../../mod.ts";
import { FakeTerminal } from "../../tty/testing/mod.ts";
import { askerOf, drain } from "../tty/testing/_support.ts";
import { EMULATORS } from "./_emulators.ts";
import { Window } from "./_window.ts";

const MODES = [1, 7, 12, 25, 47, 1000, 1002, 1003, 1004, 1005, 1006, 1015, 1016, 1036, 1047, 1049, 2004]
  .concat(2031, 2048, 9001, 777, 4242);

const hex = (name) => name.replace(/./g, (letter) => letter.charCodeAt(0).toString(16));
const capability = (name) => [`\x1bP+q${hex(name)}\x1b\\`, new RegExp(`P1\\+r${hex(name)}`, "gi")];

/** Each question, and what counts of its answers. A terminal has a mode if that can be switched on and off. */
const QUESTIONS = {
  ...Object.fromEntries(MODES.map((mode) => [mode, [
    `\x1b[?${mode}h\x1b[?${mode}$p\x1b[?${mode}l\x1b[?${mode}$p`,
    new RegExp(`\\[\\?${mode};1\\$y(?=.*\\[\\?${mode};2\\$y)`, "gs"),
  ]])),
  // While this mode is on, kitty holds back the question too.
  2026: ["\x1b[?2026$p", /\[\?2026;2\$y/g],
  modeReports: ["\x1b[?2004$p", /\[\?2004;2\$y/g],
  version: ["\x1b[>0q", /P>\|[a-z]+/gi],
  kitty: [
    "\x1b[?u\x1b[>5u\x1b[?1049h\x1b[?u\x1b[>1u\x1b[?1049l\x1b[?u\x1b[?1049h\x1b[?u\x1b[<u\x1b[?1049l\x1b[<u" +
    "\x1b[=3u\x1b[?u\x1b[<u\x1b[?u",
    /\[\?\d+u/g,
  ],
  modifyOtherKeys: ["\x1b[?4m\x1b[>4;2m\x1b[?4m\x1b[>4m\x1b[?4m", /\[>4;\dm/g],
  colorScheme: ["\x1b[?996n", /\[\?997;/g],
  background: ["\x1b]11;?\x1b\\", /\]11;rgb:/g],
  colors: capability("colors"),
  RGB: capability("RGB"),
  Tc: capability("Tc"),
};

/** GNU screen passes a question about colours on, so that answer comes after its own later ones. */
const LATE_TIME = { screen: 1000 };

/**
 * The emulators that have an entry of their own, which is the fake's `term`. The fake is like the current version, and
 * `lacks` lists the questions that it answers and Debian 12's does not.
 */
const FAKED = {
  xterm: { term: "xterm-256color", lacks: ["colors", "RGB"] },
  urxvt: { term: "rxvt-unicode-256color" },
  kitty: { term: "xterm-kitty", lacks: [2031, 2048, "colorScheme", "Tc"] },
  konsole: { term: "konsole-256color", lacks: ["kitty"] },
  sakura: { term: "vte-256color", lacks: [2031, "colorScheme", "version"] },
  putty: { term: "putty-256color" },
  mlterm: { term: "mlterm-256color" },
  alacritty: { term: "alacritty", lacks: [...MODES, 2026, "modeReports", "kitty"] },
  st: { term: "st-256color" },
  screen: { term: "screen" },
  tmux: { term: "tmux-256color", lacks: [...MODES, 2026, "modeReports", "colorScheme", "background"] },
};

const REQUEST = Object.values(QUESTIONS).map(([request]) => request).join("");

/** What counts of the answers, by question. One that had none is left out. */
function summary(answers) {
  const found = Object.entries(QUESTIONS).map(([name, [, pattern]]) => [name, answers.match(pattern)?.join(" ")]);
  return Object.fromEntries(found.filter(([, answer]) => answer));
}

for (const emulator of EMULATORS.filter(({ name }) => name in FAKED)) {
  const { term, lacks = [] } = FAKED[emulator.name];
  Deno.test(`${emulator.name}: a fake ${term} has the same modes, protocols and answers`, async () => {
    const expected = summary(askerOf(new FakeTerminal({ term, strict: true }))(REQUEST));
    for (const question of lacks) delete expected[question];
    await using terminal = await Window.open(emulator);
    assertEquals(summary(await terminal.exchange(REQUEST, LATE_TIME[emulator.name])), expected);
  });
}

/** Each key as xdotool names it, and as the fake does. */
const PRESSES = { "a": "a", "shift+a": "A", "ctrl+a": "Ctrl+a", "Return": "Enter", "ctrl+Up": "Ctrl+Up" };
const KITTY_FLAGS = [1, 8, 12, 24, 31];

/** The fake sends no modifier by itself, and xdotool lets go of a modifier first, which shows in the key's release. */
const pressesOf = (events) => events.filter(({ key, action }) => action === "press" && !/^Left[A-Z]/.test(key));

for (const emulator of EMULATORS.filter(({ name }) => name === "kitty")) {
  Deno.test("kitty: a fake one's presses are the same events, whichever flags are on", async () => {
    await using terminal = await Window.open(emulator);
    await terminal.shell("stty raw -echo");
    for (const flags of KITTY_FLAGS) {
      const fake = new FakeTerminal({ term: "xterm-kitty", strict: true });
      using input = fake.open({ kitty: flags });
      await fake.press(...Object.values(PRESSES));
      const expected = pressesOf(drain(input));

      await terminal.exchange(`\x1b[=${flags}u`);
      await terminal.press(...Object.keys(PRESSES));
      let bytes = "";
      const real = () => pressesOf([...decodeKeys(bytes)]);
      await terminal.until(async () => {
        bytes += await terminal.exchange("");
        return real().length >= expected.length;
      }, "the keys");
      assertEquals(real(), expected, `flags ${flags}`);
    }
  });
}
