/** Reading plain text, a character or a line at a time, with no decoding of keys. */

import { KeycapsError } from "../../internal/error.ts";
import { readsLines, wantsLineFeeds } from "../../platform/systems/modes.ts";
import type { DeviceOptions } from "../options.ts";
import type { Owner } from "./_byte_source.ts";
import type { Descriptor } from "./_descriptor.ts";
import { TEXT_WAIT_MS } from "./_environment.ts";
import { checkDescriptor, inputs } from "./_inputs.ts";
import { type Read, runRead, runReadSync, type WaitLimits } from "./_reads.ts";

const MAX_LINE_BYTES = 32 * 1024 * 1024;
const LF = 0x0a;
const CR = 0x0d;

type TextRead = (descriptor: Descriptor, owner: Owner) => Read<string | null>;

/** With `isPartial`, a character that more bytes could finish is left out. */
function decode(bytes: Uint8Array, isPartial = false): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes, { stream: isPartial });
}

/** Whether a byte has the form 10xxxxxx, which goes on with a character of UTF-8. */
function isContinuation(byte: number): boolean {
  return byte >> 6 === 0b10;
}

/** The length of the first character, a malformed one included, or 0 if more bytes could finish it. */
function characterLength(bytes: Uint8Array): number {
  for (let length = 1; length <= bytes.length; length++) {
    const count = [...decode(bytes.subarray(0, length), true)].length;
    if (count === 0) continue;
    // The byte that breaks a character is not part of it.
    const isBroken = length > 1 && (count > 1 || !isContinuation(bytes[length - 1]));
    return isBroken ? length - 1 : length;
  }
  return 0;
}

/** Reads one character. */
export function* character({ source, driver }: Descriptor, owner: Owner): Read<string | null> {
  const { queue, clock } = source;
  let isLate = false;
  let giveUpAt = Infinity;
  while (true) {
    if (source.isTurnOf(owner)) {
      const length = characterLength(queue.peek());
      if (length > 0) {
        const text = decode(queue.take(length));
        return text === "\r" && wantsLineFeeds(driver?.mode) ? "\n" : text;
      }
      if (source.takeEnd() || clock.now() >= giveUpAt) return decode(queue.take()) || null;
      // Only a key that a terminal sent can be judged by how long its bytes take.
      if (queue.length > 0 && !readsLines(driver?.mode)) giveUpAt = Math.min(giveUpAt, clock.now() + TEXT_WAIT_MS);
    }
    if (isLate) return null;
    isLate = yield source.isTurnOf(owner) ? giveUpAt - clock.now() : Infinity;
  }
}

/** Reads one line, and gives it without its ending. */
export function* line({ source, driver }: Descriptor, owner: Owner): Read<string | null> {
  const { queue } = source;
  // On a terminal, Enter is still CR if it was typed outside line mode.
  const ending = driver ? CR : LF;
  let isLate = false;
  // The bytes before this are known to hold no ending, unless another owner has had the queue meanwhile.
  let searched = 0;
  let { changes } = source;
  while (true) {
    if (changes !== source.changes) searched = 0;
    changes = source.changes;
    if (source.isTurnOf(owner)) {
      const bytes = queue.peek();
      while (searched < bytes.length && bytes[searched] !== LF && bytes[searched] !== ending) searched++;
      if (searched > MAX_LINE_BYTES) {
        throw new KeycapsError("limit", `a line is longer than the limit of ${MAX_LINE_BYTES} bytes`);
      }
      if (searched < bytes.length) {
        // Where a line ends in both, the LF must not be left to end the next.
        const isCrLf = bytes[searched] === CR && bytes[searched + 1] === LF;
        return decode(queue.take(searched + (isCrLf ? 2 : 1))).replace(/\r?\n$|\r$/, "");
      }
      if (source.takeEnd()) return decode(queue.take()) || null;
    }
    if (isLate) return null;
    isLate = yield Infinity;
  }
}

/** Makes `owner` a user of the descriptor. Returns the function that ends that. */
function beginTurn(read: TextRead, { source, terminal }: Descriptor, owner: Owner): () => void {
  // A line wants the tty's echo and editing, and no mouse reports, even inside a TermKey's loop.
  const takeBack = terminal.putAside(({ isKeyboard }) => read === line && isKeyboard === true);
  source.acquire(owner);
  return () => {
    source.release(owner);
    takeBack();
  };
}

export async function readText(read: TextRead, options: DeviceOptions & WaitLimits): Promise<string | null> {
  const descriptor = inputs.ofDescriptor(checkDescriptor(options.fd));
  const owner = { takesTurns: true };
  const endTurn = beginTurn(read, descriptor, owner);
  try {
    return await runRead(descriptor.source, owner, read(descriptor, owner), options);
  } finally {
    endTurn();
  }
}

export function readTextSync(read: TextRead, options: DeviceOptions & WaitLimits): string | null {
  const descriptor = inputs.ofDescriptor(checkDescriptor(options.fd));
  const owner = {};
  const endTurn = beginTurn(read, descriptor, owner);
  try {
    return runReadSync(descriptor.source, owner, read(descriptor, owner), options);
  } finally {
    endTurn();
  }
}
