import { KeycapsError, quote } from "../internal/error.ts";
import { decodeKeys } from "../keys/decode_keys.ts";
import type { InputEvent } from "../keys/events.ts";
import { matchKey } from "../keys/match_key.ts";
import { hasSignalKeys } from "../platform/systems/modes.ts";
import { tty } from "../platform/tty.ts";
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
/** They erase whatever the entry says: a Wyse's has the first for Left, and that of cons25 the second for Delete. */
const ERASING_SEQUENCES = { "\b": "Backspace", "\x7f": "Backspace" };
const LAST_ASCII = 0x7f;

/** Sequences that make the tty's own editing characters act as the default ones, where they can be read. */
function editingSequences(chars: ControlChars): Record<string, string> {
  const sequences: Record<string, string> = { ...ERASING_SEQUENCES };
  for (const [name, key] of Object.entries(EDITING_KEYS)) {
    const byte = chars[name];
    if (byte && byte <= LAST_ASCII) sequences[String.fromCharCode(byte)] = key;
  }
  return sequences;
}

/** A password, or `null` for one that was given up, and the event that ended it. */
interface Entered {
  readonly password: string | null;
  readonly lastEvent: InputEvent;
}

/** The next event that is not the release of a key, or `null` if there is none by the time `until`. */
function* nextPress(reader: EventReader, until: number): Read<InputEvent | null> {
  while (true) {
    const event = yield* reader.event(until);
    if (event?.type !== "key" || event.action !== "release") return event;
  }
}

/** Edits until the password ends, or gives `null` if it has not by the time `until`. */
function* edit(reader: EventReader, editor: LineEditor, until: number): Read<Entered | null> {
  while (true) {
    const event = yield* nextPress(reader, until);
    if (!event) return null;
    const password = matchKey(event, "C-c") ? null : editor.edit(event);
    if (password !== undefined) return { password, lastEvent: event };
  }
}

/** Whether an event is what the byte LF reads as. That is Ctrl+J, but on a Wyse it is Down. */
function isLineFeed(event: InputEvent, { decoderOptions }: Connection): boolean {
  const [lineFeed] = decodeKeys("\n", decoderOptions);
  const isDown = matchKey(lineFeed, "Down");
  return matchKey(event, isDown ? "Down" : "C-j");
}

/** Reads a password, and the LF of a CR LF too: a password manager sends one, and it would answer the next prompt. */
function* readPrompted(connection: Connection, reader: EventReader, prompt: string): Read<string | null> {
  const { clock } = connection.source;
  const editor = new LineEditor();
  const typedAhead = yield* edit(reader, editor, clock.now());
  connection.write(prompt);
  const entered = typedAhead ?? (yield* edit(reader, editor, Infinity));
  if (!entered) return null;
  if (!matchKey(entered.lastEvent, "Enter")) return entered.password;

  // Nothing says whether an LF will follow, so it gets the time that the rest of a sequence does.
  const next = yield* nextPress(reader, clock.now() + reader.waitTime);
  if (!next || isLineFeed(next, connection)) return entered.password;
  // Before the prompt the tty made line feeds of both, so that CR LF reads as Enter twice.
  const mayBeLineFeed = Boolean(typedAhead?.password) && matchKey(next, "Enter");
  if (!mayBeLineFeed) reader.unread([next]);
  return entered.password;
}

/**
 * Reads a line without showing it. Backspace, Ctrl+U and Ctrl+W edit it. Ctrl+C ends the process or, where the app has
 * made it a key, the read. It needs no permission. If the input is not a terminal, it reads a line and shows no prompt.
 *
 * @param options The prompt, which terminal, and how long to wait.
 * @returns The password, or `null` at the timeout, the end of input, or Ctrl+D on an empty line.
 *
 * @example
 * ```ts ignore
 * import { readPassword } from "@keycaps/keycaps";
 *
 * const password = await readPassword({ prompt: "Password: " });
 * ```
 */
export async function readPassword(options: PasswordOptions = {}): Promise<string | null> {
  const { prompt = "", input, signal } = options;
  if (input !== undefined && input !== "tty" && !tty.isStdin(input)) {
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
  const connection = new Connection(keyOptions, entryOf({}), { onRedraw });
  const reader = new EventReader(connection);
  reader.start();
  try {
    return await runRead(source, reader, readPrompted(connection, reader, prompt), { timeout, signal });
  } finally {
    reader.stop();
    terminal.write("\n");
  }
}
