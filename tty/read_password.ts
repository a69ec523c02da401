import { matchKey } from "../keys/match_key.ts";
import { libc } from "./_libc.ts";
import { checkTime } from "./_source.ts";
import { descriptorOf, isTerminal, Terminal, writeToTerminal } from "./_terminal.ts";
import { getControlChars } from "./control_chars.ts";
import type { DeviceOptions, WaitOptions } from "./options.ts";
import { readLine } from "./read_line.ts";
import { TermKey } from "./term_key.ts";

/** Options of {@linkcode readPassword}. */
export interface PasswordOptions extends DeviceOptions, WaitOptions {
  /** Shown on the terminal once echo is off, so that nothing typed early is seen. */
  prompt?: string;
}

/** The tty's own editing characters, where they can be read, as the keys that do the same by default. */
function editingKeys(fd: number): Record<string, string> {
  const { ERASE, KILL, ERASEWORD, EOF } = (libc() && getControlChars({ fd })) ?? {};
  const pairs = [[ERASE, "Backspace"], [KILL, "C-u"], [ERASEWORD, "C-w"], [EOF, "C-d"]];
  return Object.fromEntries(pairs.filter(([char]) => char && char !== "\0" && char < "\x80"));
}

/**
 * Reads a line without showing it. Backspace, Ctrl+U and Ctrl+W edit it, and Ctrl+C ends the process, or where
 * the app has made it a key, the read. It needs no
 * permission. If the input is not a terminal, it reads a line and shows no prompt.
 *
 * @returns The password, or `null` at the timeout, the end of input, or Ctrl+D on an empty line.
 *
 * @example
 * ```ts no-run
 * import { readPassword } from "@keycaps/keycaps";
 *
 * const password = await readPassword({ prompt: "Password: " });
 * ```
 */
export async function readPassword(options: PasswordOptions = {}): Promise<string | null> {
  const fd = descriptorOf(options.fd), { prompt = "", signal } = options;
  if (!isTerminal(fd)) return readLine(options);
  const deadline = performance.now() + checkTime("timeout", options.timeout ?? Infinity);
  const input = new TermKey({
    fd,
    ctrlC: !Terminal.of(fd).hasSignalKeys,
    keypad: false,
    utf8: true,
    sequences: editingKeys(fd),
  });
  try {
    writeToTerminal(fd, prompt);
    let password = "";
    for (let event; (event = await input.waitKey({ timeout: Math.max(deadline - performance.now(), 0), signal }));) {
      const is = (name: string, ...others: string[]): boolean => matchKey(event!, name, ...others);
      if (is("Enter", "KPEnter", "C-j")) return password;
      if (is("C-c") || (is("C-d") && password === "")) break;
      if (is("Backspace", "C-h")) password = password.replace(/.$/su, "");
      else if (is("C-u")) password = "";
      else if (is("C-w")) password = password.trimEnd().replace(/(?<!\S)\S+$/, "");
      else if (is("Tab")) password += "\t";
      else if (event.type === "key") password += event.text;
      else if (event.type === "paste") {
        password += event.text.replace(/[\r\n]+$/, "");
        if (/[\r\n]$/.test(event.text)) return password;
      }
    }
    return null;
  } finally {
    input.stop();
    if (isTerminal(fd)) writeToTerminal(fd, "\n");
  }
}
