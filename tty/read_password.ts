import { KeycapsError, quote } from "../internal/error.ts";
import { matchKey } from "../keys/match_key.ts";
import { hasSignalKeys } from "../platform/systems/modes.ts";
import { Connection } from "./input/_connection.ts";
import { EventReader } from "./input/_event_reader.ts";
import { inputs, isTerminal } from "./input/_inputs.ts";
import { LineEditor } from "./input/_line_editor.ts";
import { checkTime, type Read, runRead } from "./input/_reads.ts";
import { entryOf } from "./input/_terminal_entry.ts";
import type { DeviceOptions, WaitOptions } from "./options.ts";
import { readLine } from "./read_line.ts";
import type { RedrawCause } from "./signals/_guard.ts";
import type { ControlChars } from "./signals/_signal_keys.ts";

/** Options of {@linkcode readPassword}. */
export interface PasswordOptions extends DeviceOptions, WaitOptions {
  /** Shown on the terminal once echo is off, so that nothing typed early is seen. */
  prompt?: string;
  /** `"tty"` asks on the user's terminal even when stdin is a pipe, as in `cat data | app`. */
  input?: "tty";
}

/** The tty's editing characters, each with the key that does the same by default. */
const EDITING_KEYS = { ERASE: "Backspace", KILL: "C-u", ERASEWORD: "C-w", EOF: "C-d" };
const LAST_ASCII = 0x7f;

/** Sequences that make the tty's own editing characters act as the default ones, where they can be read. */
function editingSequences(chars: ControlChars): Record<string, string> {
  const sequences: Record<string, string> = {};
  for (const [name, key] of Object.entries(EDITING_KEYS)) {
    const byte = chars[name];
    if (byte && byte <= LAST_ASCII) sequences[String.fromCharCode(byte)] = key;
  }
  return sequences;
}

/** Drops the LF of a CR LF, with which a password manager or a paste ends a line. It would answer the next prompt. */
function* skipLineFeed(reader: EventReader, now: () => number): Read<void> {
  // Nothing says whether an LF will follow, so it gets the time that the rest of a sequence does.
  const next = yield* reader.event(now() + reader.waitTime);
  if (next && !matchKey(next, "C-j")) reader.unread([next]);
}

function* readEdited(reader: EventReader, now: () => number): Read<string | null> {
  const editor = new LineEditor();
  while (true) {
    const event = yield* reader.event();
    if (!event || matchKey(event, "C-c")) return null;
    const password = editor.edit(event);
    if (password === undefined) continue;
    if (matchKey(event, "Enter")) yield* skipLineFeed(reader, now);
    return password;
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
  const { prompt = "", input, signal } = options;
  if (input !== undefined && input !== "tty") {
    throw new KeycapsError("invalid-argument", `input is ${quote(input)}; it must be "tty", or be left out`);
  }
  const fd = inputs.numberOf(options);
  if (!isTerminal(fd)) return readLine(options);
  const timeout = checkTime("timeout", options.timeout ?? Infinity);
  const { driver, source, terminal, controlChars } = inputs.ofDescriptor(fd);
  const onRedraw = (cause: RedrawCause): void => {
    if (cause === "return") terminal.write(prompt);
  };
  const sequences = editingSequences(controlChars());
  const keyOptions = { fd, ctrlC: !hasSignalKeys(driver!.mode), keypad: false, utf8: true, sequences };
  const reader = new EventReader(new Connection(keyOptions, entryOf({}), { onRedraw }));
  reader.start();
  try {
    terminal.write(prompt);
    return await runRead(source, reader, readEdited(reader, source.clock.now), { timeout, signal });
  } finally {
    reader.stop();
    terminal.write("\n");
  }
}
