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

function chosen(list) {
  if (!list) return ALL;
  return list.split(",").map((name) => {
    const emulator = ALL.find((each) => each.name === name);
    if (emulator) return emulator;
    throw new Error(`KEYCAPS_TEST_EMULATORS names ${name}, which is not one of ${ALL.map((each) => each.name)}`);
  });
}

/** All of them, or those that $KEYCAPS_TEST_EMULATORS names with commas between. */
export const EMULATORS = chosen(Deno.env.get("KEYCAPS_TEST_EMULATORS"));
