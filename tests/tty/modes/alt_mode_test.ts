import { assertEquals } from "@std/assert";
import { Pty } from "../../support/pty.ts";

/** Environments, and whether mode 1036 is sent in each. */
const CASES = [
  [{ TERM: "xterm-256color" }, true],
  [{ TERM: "mlterm", MLTERM: "3.9.0" }, true],
  [{ TERM: "xterm", XTERM_VERSION: "XTerm(379)", VTE_VERSION: "7006" }, true],
  [{ TERM: "xterm-256color", TERM_PROGRAM: "iTerm.app" }, false],
  [{ TERM: "xterm-256color", LC_TERMINAL: "iTerm2", SSH_TTY: "/dev/pts/0" }, false],
  [{ TERM: "xterm-256color", ZELLIJ: "0", XTERM_VERSION: "XTerm(379)" }, false],
  [{ TERM: "xterm-kitty" }, false],
  [{ TERM: "tmux-256color", XTERM_VERSION: "XTerm(379)" }, false],
  // Without the permission it could be iTerm2 or Zellij.
  [{ TERM: "xterm-256color" }, false, []],
  [{ TERM: "xterm-256color" }, false, ["-R", "--allow-env=TERM"]],
];

for (const [env, isSent, flags = ["-R", "-E"]] of CASES) {
  Deno.test(`mode 1036 is ${isSent ? "sent" : "not sent"} with ${JSON.stringify(env)} and [${flags}]`, async () => {
    await using pty = new Pty().script("new k.TermKey().stop();", flags, env);
    assertEquals([await pty.ended(), pty.output.match(/(?<=\?1036)./g)?.join("")], [0, isSent ? "shlr" : undefined]);
  });
}
