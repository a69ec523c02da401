import { KeycapsError } from "../internal/error.ts";
import { type Owner, type Read, Source, type WaitLimits } from "./_source.ts";
import { descriptorOf, Terminal } from "./_terminal.ts";
import type { DeviceOptions } from "./options.ts";

const MAX_LINE_BYTES = 32 * 1024 * 1024;
/** How long the rest of a character may take. */
const CHARACTER_MS = 1000;
const LF = 0x0a, CR = 0x0d;

type TextRead = (source: Source, owner: Owner, terminal: Terminal) => Read<string | null>;

function decode(bytes: Uint8Array, stream = false): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes, { stream });
}

/** The length of the first character, a malformed one included, or 0 if more bytes could finish it. */
function characterLength(bytes: Uint8Array): number {
  for (let length = 1; length <= bytes.length; length++) {
    const count = [...decode(bytes.subarray(0, length), true)].length;
    // The byte that breaks a character is not part of it.
    if (count > 0) return length > 1 && (count > 1 || bytes[length - 1] >> 6 !== 2) ? length - 1 : length;
  }
  return 0;
}

export function* character(source: Source, owner: Owner, terminal: Terminal): Read<string | null> {
  const { queue } = source;
  for (let isLate = false, partialUntil = Infinity;;) {
    if (source.isTurnOf(owner)) {
      let length = characterLength(queue.peek());
      if (length === 0 && (source.takeEnd() || performance.now() >= partialUntil) && (length = queue.length) === 0) {
        return null;
      }
      const text = decode(queue.take(length));
      if (text) return text === "\r" && terminal.lacksCrTranslation ? "\n" : text;
      // Only a key that a terminal sent can be judged by how long its bytes take.
      if (queue.length > 0 && !terminal.isLineBuffered) {
        partialUntil = Math.min(partialUntil, performance.now() + CHARACTER_MS);
      }
    }
    if (isLate) return null;
    isLate = yield source.isTurnOf(owner) ? partialUntil - performance.now() : Infinity;
  }
}

export function* line(source: Source, owner: Owner, terminal: Terminal): Read<string | null> {
  const { queue } = source;
  // On a terminal, Enter is still CR if it was typed outside line mode.
  const ending = terminal.isTerminal ? CR : LF;
  for (let isLate = false, searched = 0, changes = source.changes;;) {
    if (changes !== source.changes) searched = 0, changes = source.changes;
    if (source.isTurnOf(owner)) {
      const bytes = queue.peek();
      while (searched < bytes.length && bytes[searched] !== LF && bytes[searched] !== ending) searched++;
      if (searched > MAX_LINE_BYTES) {
        throw new KeycapsError("limit", `a line is longer than the limit of ${MAX_LINE_BYTES} bytes`);
      }
      if (searched < bytes.length) return decode(queue.take(searched + 1)).replace(/\r?\n$|\r$/, "");
      if (source.takeEnd()) return decode(queue.take()) || null;
    }
    if (isLate) return null;
    isLate = yield Infinity;
  }
}

/** Takes the source for one read. Returns what `run` takes, and the function that gives the source up again. */
function begin(read: TextRead, options: DeviceOptions, owner: Owner): [Source, Read<string | null>, () => void] {
  const fd = descriptorOf(options.fd), source = Source.of(fd), terminal = Terminal.of(fd);
  // A line wants the tty's echo and editing, and no mouse reports, even inside a TermKey's loop.
  const takeBack = read === line ? terminal.giveBackKeyboard() : undefined;
  source.acquire(owner);
  return [source, read(source, owner, terminal), () => (source.release(owner), takeBack?.())];
}

export async function readText(read: TextRead, options: DeviceOptions & WaitLimits): Promise<string | null> {
  const owner = { takesTurns: true }, [source, steps, end] = begin(read, options, owner);
  try {
    return await source.run(owner, steps, options);
  } finally {
    end();
  }
}

export function readTextSync(read: TextRead, options: DeviceOptions & WaitLimits): string | null {
  const owner = {}, [source, steps, end] = begin(read, options, owner);
  try {
    return source.runSync(owner, steps, options);
  } finally {
    end();
  }
}
