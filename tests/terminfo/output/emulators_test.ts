/** What `detectOutput` makes of the environment's names for a terminal, and of the terminal's own answer. */

import { assertEquals, assertThrows } from "@std/assert";
import { KeycapsError } from "../../../mod.ts";
import { detectOutput } from "../../../terminfo/output/mod.ts";
import { builtin } from "../../support/entries.ts";
import { onTerminalWith } from "../_pretend.ts";
import { unixTest } from "../../support/systems.ts";

const SILENT = { terminfo: undefined, trueColor: false, synchronizedOutput: false, version: null };
const named = (name, version) => ({ version: { name, version } });

/** The colours, and which of links, the clipboard and frames there are. Variables are written as a shell takes them. */
function found(variables, answer = undefined, changes = {}) {
  const env = Object.fromEntries(variables.split(" ").map((variable) => variable.split("=")));
  // The built-in entries serve, so that the machine's database does not count.
  using _ = onTerminalWith(env, { stat: () => undefined, ...changes });
  const out = detectOutput({ terminal: answer && { ...SILENT, ...answer } });
  const has = { link: out.features.link, copy: out.features.copy, frame: out.frame("") !== "" };
  return [out.colors === 2 ** 24 ? "rgb" : out.colors, ...Object.keys(has).filter((name) => has[name])].join(" ");
}

function assertEach(cases) {
  const results = cases.map(([variables, _expected, answer]) => [variables, found(variables, answer), answer]);
  assertEquals(results, cases.map(([variables, expected, answer]) => [variables, expected, answer]));
}

Deno.test("a name that is enough gives true colour with no COLORTERM", () => {
  const names = "xterm-ghostty ghostty alacritty xterm-kitty kitty foot foot-extra wezterm contour rio xterm-rio " +
    "iTerm2.app mintty konsole-256color vte-256color st-256color";
  assertEach(names.split(" ").map((name) => [`TERM=${name}`, "rgb link copy frame"]));
  assertEach([
    ["TERM=xterm-256color WT_SESSION=1", "rgb link copy frame"],
    ["TERM=xterm-256color LC_TERMINAL=iTerm2", "rgb link copy frame"],
    ["TERM=xterm-256color TERM_PROGRAM=WezTerm", "rgb link copy frame"],
    ["TERM=xterm-256color", "256 link copy frame"],
    ["TERM=xterm-256color WT_SESSION=1 XTERM_VERSION=XTerm(379)", "256 link copy frame"],
    ["TERM=linux WT_SESSION=1", "8"],
    ["TERM=vt100 TERM_PROGRAM=WezTerm", "0"],
    ["TERM=alacritty NO_COLOR=1", "0 link copy frame"],
    ["TERM=alacritty CLICOLOR=0", "0 link copy frame"],
    ["TERM=linux CLICOLOR_FORCE=1", "8"],
  ]);
});

Deno.test("GNU screen has no true colour, whatever is around it", () => {
  assertEach([
    ["TERM=screen STY=1 TMUX=1 TERM_PROGRAM=tmux TERM_PROGRAM_VERSION=3.5 COLORTERM=truecolor", "8"],
    ["TERM=screen.xterm-256color STY=1 WT_SESSION=1", "256"],
    ["TERM=screen-256color STY=1 TERM_PROGRAM=iTerm.app COLORTERM=truecolor", "256"],
    ["TERM=tmux-256color STY=1 TMUX=1 COLORTERM=truecolor", "rgb copy frame"],
  ]);
});

Deno.test("tmux has a clipboard under any name, and links from 3.4", () => {
  const tmux = (version) => `TMUX=1 TERM_PROGRAM=tmux TERM_PROGRAM_VERSION=${version}`;
  assertEach([
    ...["3.2", "3.3a", "next-3.3"].map((version) => [`TERM=tmux-256color ${tmux(version)}`, "256 copy frame"]),
    ...["3.4", "3.5a", "3.10", "4.0"].map((version) => [`TERM=screen-256color ${tmux(version)}`, "256 link copy"]),
    [`TERM=xterm-256color ${tmux("3.3a")}`, "256 copy frame"],
    ["TERM=screen-256color TMUX=1 TERM_PROGRAM=iTerm.app", "256 copy"],
    [`TERM=tmux-256color ${tmux("3.4")} WT_SESSION=1`, "256 link copy frame"],
    ["TERM=xterm-256color TMUX=1 TERM_PROGRAM=vscode", "rgb link copy frame"],
  ]);
});

Deno.test("Apple's Terminal has neither links nor a clipboard", () => {
  assertEach([["TERM=xterm-256color TERM_PROGRAM=Apple_Terminal", "256 frame"]]);
});

unixTest("what the terminal said counts where the environment did not arrive", () => {
  assertEach([
    ["TERM=xterm-256color", "rgb link copy frame", { trueColor: true }],
    ["TERM=xterm-256color", "rgb link copy frame", named("WezTerm", "20240203")],
    ["TERM=xterm-256color", "256 copy frame", named("XTerm", "379")],
    ["TERM=screen-256color", "256 copy", named("tmux", "3.3a")],
    ["TERM=screen-256color", "256 link copy", named("tmux", "3.4")],
    ["TERM=tmux-256color", "256 copy frame", named("tmux", "3.2a")],
    ["TERM=linux", "8 frame", { synchronizedOutput: true }],
    ["TERM=novel", "rgb link copy", named("kitty", "0.40")],
    ["TERM=", "rgb link copy frame", { trueColor: true }],
    ["TERM=", "8", { terminfo: builtin("linux") }],
    ["TERM=xterm-256color", "0", { terminfo: builtin("vt100") }],
  ]);
});

unixTest("what the terminal did not say takes nothing away, and the user's wishes win", () => {
  assertEach([
    ["TERM=xterm-256color COLORTERM=truecolor", "rgb link copy frame", {}],
    ["TERM=alacritty", "rgb link copy frame", named("novel", "1")],
    ["TERM=", "0", {}],
    ["TERM=dumb", "0", { trueColor: true }],
    ["TERM=xterm-256color NO_COLOR=1", "0 link copy frame", { trueColor: true }],
    ["TERM=xterm-256color FORCE_COLOR=0", "0 link copy frame", { trueColor: true }],
  ]);
  const answer = { terminfo: builtin("kitty"), trueColor: true, synchronizedOutput: true };
  assertEquals(found("TERM=kitty", answer, { isTerminal: () => false }), "0", "a pipe stays plain");
});

Deno.test("an answer that is none is an error that names the cause", () => {
  assertThrows(() => detectOutput({ terminal: Promise.resolve(SILENT) }), KeycapsError, "await queryTerminal()");
  assertThrows(() => detectOutput({ terminal: "xterm" }), KeycapsError, 'queryTerminal(), not "xterm"');
});
