import { assertEquals } from "@std/assert";
import { decodeKeys, formatKey, listTerminfo } from "../../../mod.ts";
import { builtin } from "../../support/entries.ts";

const keysUnder = (name, bytes) => decodeKeys(bytes, { terminfo: builtin(name) }).map((key) => formatKey(key));

Deno.test("every name that version 0.1.0 had built in still is", () => {
  const names = `dumb vt52 vt100 vt100-am vt102 vt220 vt200 ansi linux cygwin xterm xterm-debian xterm-color nxterm
    xterm-16color xterm-256color xterm-direct screen screen-256color screen-bce screen-256color-bce screen.xterm-256color
    screen.linux screen.linux-s tmux tmux-256color tmux-direct rxvt rxvt-color rxvt-256color rxvt-unicode
    rxvt-unicode-256color alacritty alacritty-direct kitty kitty-direct foot foot-direct st stterm st-256color
    stterm-256color st-direct putty putty-256color konsole konsole-256color konsole-direct vte vte-256color vte-direct
    gnome gnome-256color nsterm nsterm-256color Apple_Terminal iTerm2.app iterm2 ms-terminal mintty vscode xterm.js
    xterm-kitty foot-extra wezterm xterm-ghostty ghostty`.split(/\s+/);
  const known = listTerminfo({ dirs: [] }).flatMap((term) => [term.name, ...term.aliases]);
  assertEquals(names.filter((name) => !known.includes(name)), []);
  assertEquals(known.length, new Set(known).size);
});

Deno.test("today's terminals have entries of their own", () => {
  for (const name of ["rio", "xterm-rio", "contour", "warp", "mlterm", "eterm-color"]) {
    assertEquals(builtin(name).expand("cup", 4, 9), "\x1b[5;10H", name);
  }
  for (const name of ["xterm-ghostty", "wezterm", "foot"]) {
    assertEquals(builtin(name).expand("Smulx", 3), "\x1b[4:3m", name);
  }
  assertEquals(builtin("xterm-256color").string("Smulx"), undefined);
});

Deno.test("under the built-in entries of emulators, DEL is Backspace, ^H is Ctrl+H and ESC before a letter is Alt", () => {
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const hardware = ["ansi", "cygwin", "dumb", "vt52", "vt100", "vt102", "vt220"];
  for (const { name } of listTerminfo({ dirs: [] }).filter(({ name }) => !hardware.includes(name))) {
    assertEquals(keysUnder(name, "\x7f\b"), ["Backspace", "C-h"], name);
    // Apple's Terminal does send ESC b and ESC f for Alt+Left and Alt+Right.
    if (name === "nsterm") continue;
    assertEquals(keysUnder(name, `\x1b${letters.join("\x1b")}`), letters.map((letter) => `A-${letter}`), name);
  }
});

Deno.test("PuTTY's arrows are plain in normal cursor mode too", () => {
  assertEquals(keysUnder("putty", "\x1b[D\x1b[C\x1bOD"), ["Left", "Right", "Left"]);
});
