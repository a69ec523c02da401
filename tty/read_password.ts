import type { InputEvent } from "../keys/events.ts";
import { matchKey } from "../keys/match_key.ts";
import { Connection } from "./input/_connection.ts";
import { EventReader } from "./input/_event_reader.ts";
import { checkTime, type Read, runRead } from "./input/_reads.ts";
import { descriptorOf, isTerminal, knownControlChars, writeToTerminal } from "./modes/_devices.ts";
import { TtyMode } from "./modes/_tty_mode.ts";
import type { DeviceOptions, WaitOptions } from "./options.ts";
import { readLine } from "./read_line.ts";

/** Options of {@linkcode readPassword}. */
export interface PasswordOptions extends DeviceOptions, WaitOptions {
  /** Shown on the terminal once echo is off, so that nothing typed early is seen. */
  prompt?: string;
}

/** The tty's editing characters, each with the key that does the same by default. */
const EDITING_KEYS = { ERASE: "Backspace", KILL: "C-u", ERASEWORD: "C-w", EOF: "C-d" };
const LAST_ASCII = 0x7f;
const FINAL_LINE_ENDS = /[\r\n]+$/;

/** Sequences that make the tty's own editing characters act as the default ones, where they can be read. */
function editingSequences(fd: number): Record<string, string> {
  const chars = knownControlChars(fd);
  const sequences: Record<string, string> = {};
  for (const [name, key] of Object.entries(EDITING_KEYS)) {
    const byte = chars[name];
    if (byte && byte <= LAST_ASCII) sequences[String.fromCharCode(byte)] = key;
  }
  return sequences;
}

/** The password after one more event. */
function edited(password: string, event: InputEvent): string {
  if (matchKey(event, "Backspace", "C-h")) return password.replace(/.$/su, "");
  if (matchKey(event, "C-u")) return "";
  if (matchKey(event, "C-w")) return password.trimEnd().replace(/(?<!\S)\S+$/, "");
  if (matchKey(event, "Tab")) return `${password}\t`;
  if (event.type === "key") return password + event.text;
  if (event.type === "paste") return password + event.text.replace(FINAL_LINE_ENDS, "");
  return password;
}

function* readEdited(reader: EventReader): Read<string | null> {
  let password = "";
  while (true) {
    const event = yield* reader.event();
    if (!event || matchKey(event, "C-c")) return null;
    if (matchKey(event, "C-d") && password === "") return null;
    if (matchKey(event, "Enter", "C-j")) return password;
    password = edited(password, event);
    if (event.type === "paste" && FINAL_LINE_ENDS.test(event.text)) return password;
  }
}

/**
 * Reads a line without showing it. Backspace, Ctrl+U and Ctrl+W edit it. Ctrl+C ends the process or, where the app has
 * made it a key, the read. It needs no permission. If the input is not a terminal, it reads a line and shows no prompt.
 *
 * @param options The prompt, which terminal, and how long to wait.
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
  const fd = descriptorOf(options.fd);
  const { prompt = "", signal } = options;
  if (!isTerminal(fd)) return readLine(options);
  const timeout = checkTime("timeout", options.timeout ?? Infinity);
  // The usual sequences are known without an entry. With no TermKey here, a bundler can drop the whole database.
  const connection = new Connection({
    fd,
    ctrlC: !TtyMode.of(fd).hasSignalKeys,
    keypad: false,
    utf8: true,
    sequences: editingSequences(fd),
  });
  const reader = new EventReader(connection);
  reader.start();
  try {
    writeToTerminal(fd, prompt);
    return await runRead(connection.source, reader, readEdited(reader), { timeout, signal });
  } finally {
    reader.stop();
    if (isTerminal(fd)) writeToTerminal(fd, "\n");
  }
}
