/**
 * The terminal emulators and multiplexers of Debian 12 that the tests run in, each with its default settings.
 *
 * `command` is followed by the one program to run. `hasStatusLine` marks a last line that changes by itself.
 * `isBlank` marks an emulator that works under Xvfb but paints nothing there, so that only its answers can be checked.
 * `showsSize` marks one that shows its size over the text for a second, when it starts and when it is resized.
 */
const ALL = [
  { name: "xterm", command: ["xterm", "-e"] },
  { name: "urxvt", command: ["urxvt", "-e"] },
  { name: "kitty", command: ["kitty"] },
  { name: "konsole", command: ["konsole", "--nofork", "-e"], showsSize: true },
  { name: "qterminal", command: ["qterminal", "-e"], showsSize: true },
  { name: "sakura", command: ["sakura", "-e"] },
  { name: "putty", command: ["pterm", "-e"] },
  { name: "zutty", command: ["zutty", "-e"] },
  { name: "mlterm", command: ["mlterm", "-e"] },
  { name: "alacritty", command: ["alacritty", "-e"] },
  { name: "st", command: ["stterm", "-e"] },
  // Its first start opens a dialogue that takes the keyboard.
  { name: "terminology", command: ["terminology", "--no-wizard=true", "-e"], isBlank: true },
  { name: "screen", command: ["xterm", "-e", "screen"] },
  { name: "tmux", command: ["xterm", "-e", "tmux", "new-session"], hasStatusLine: true },
];

/** Emacs' `M-x term` has no window, and so has tests of its own. */
const NAMES = [...ALL.map(({ name }) => name), "emacs"];

/** All of them, or those that $KEYCAPS_TEST_EMULATORS names with commas between. */
const chosen = (Deno.env.get("KEYCAPS_TEST_EMULATORS") || NAMES.join()).split(",");
const unknown = chosen.find((name) => !NAMES.includes(name));
if (unknown !== undefined) throw new Error(`KEYCAPS_TEST_EMULATORS names ${unknown}, which is not one of ${NAMES}`);

export const EMULATORS = ALL.filter(({ name }) => chosen.includes(name));
export const RUNS_EMACS = chosen.includes("emacs");
