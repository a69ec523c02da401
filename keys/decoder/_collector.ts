import type { Scan } from "./_scan.ts";
import { stopsString, terminatorLength } from "../protocols/_control_strings.ts";
import type { InputEvent } from "../events.ts";

export const PASTE_START = "\x1b[200~", PASTE_END = "\x1b[201~";

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

function decodeLatin1(bytes: Uint8Array): string {
  return new TextDecoder("utf-16le").decode(Uint16Array.from(bytes));
}

/** The next `byte`, or `end`. It looks at eight bytes at a time, which `indexOf` on a typed array does not. */
function findByte(bytes: Uint8Array, byte: number, at: number, end: number): number {
  if (end - at > 64) {
    const view = new DataView(bytes.buffer, bytes.byteOffset), pattern = Math.imul(byte, 0x01010101);
    for (; at + 8 <= end; at += 8) {
      const low = view.getInt32(at, true) ^ pattern, high = view.getInt32(at + 4, true) ^ pattern;
      if (((low - 0x01010101 | 0) & ~low | (high - 0x01010101 | 0) & ~high) & 0x80808080) break;
    }
  }
  while (at < end && bytes[at] !== byte) at++;
  return at;
}

/** Where `marker` starts, or where a first part of it runs up to the end of the input, or else that end. */
export function findMarker({ bytes, end }: Scan, from: number, marker: string): number {
  const first = marker.charCodeAt(0);
  for (let at = findByte(bytes, first, from, end); at < end; at = findByte(bytes, first, at + 1, end)) {
    let matched = 1;
    while (matched < marker.length && at + matched < end && bytes[at + matched] === marker.charCodeAt(matched)) {
      matched++;
    }
    if (matched === marker.length || at + matched === end) return at;
  }
  return end;
}

/** Takes in something of any length: a paste, a string, or a sequence past the limit. No byte is looked at twice. */
export class Collector {
  /** Whether its last event has been given. */
  isDone = false;
  readonly type: Scan["opened"];
  readonly #limit: number;
  #held = new Uint8Array(0);
  #length = 0;

  constructor(type: Scan["opened"], limit: number) {
    this.type = type;
    this.#limit = limit;
  }

  /** Takes what it can from `from` on, sets `scan.next`, and gives an event if it has one. */
  feed(scan: Scan, from: number): InputEvent | undefined {
    if (this.type === "overflow") return this.#skip(scan, from);
    // One byte past the limit is enough to know that the limit is passed.
    const { bytes, end } = scan, full = from + this.#limit - this.#length;
    scan.end = Math.min(end, full + PASTE_END.length + 1);
    let stop = from, terminator: number;
    if (this.type === "paste") {
      const marker = scan.endsAtC1 ? "\x9b201~" : PASTE_END;
      stop = findMarker(scan, from, marker);
      terminator = stop + marker.length <= scan.end ? marker.length : -1;
    } else {
      while (stop < scan.end && !stopsString(bytes[stop], scan.endsAtC1)) stop++;
      terminator = stop < scan.end ? terminatorLength(scan, stop) : -1;
    }
    scan.end = end;
    if (stop > full) return this.#piece(scan, from, full);
    if (terminator < 0 && !scan.isForced) {
      this.#hold(bytes.subarray(from, scan.next = stop));
      return undefined;
    }
    if (terminator < 0 && this.type === "paste") stop = end;
    this.isDone = true;
    scan.next = stop + Math.max(terminator, 0);
    return this.#event(
      scan,
      this.#length ? this.#hold(bytes.subarray(from, stop)) : bytes.subarray(from, stop),
      terminator > 0,
    );
  }

  /** Gives what fits the limit, and keeps a last character that may be cut for the next event. */
  #piece(scan: Scan, from: number, full: number): InputEvent {
    const all = this.#hold(scan.bytes.subarray(from, scan.next = full));
    let cut = all.length;
    if (scan.bytes[full] >> 6 === 2) {
      const lead = all.subarray(-3).findLastIndex((byte) => byte >> 6 !== 2);
      if (lead >= 0 && all.at(lead - 3)! >= 0xc2) cut += lead - 3;
    }
    const event = this.#event(scan, all.subarray(0, cut), false);
    all.copyWithin(0, cut);
    this.#length -= cut;
    return event;
  }

  #hold(bytes: Uint8Array): Uint8Array {
    const length = this.#length + bytes.length;
    if (length > this.#held.length) {
      const grown = new Uint8Array(Math.min(Math.max(length * 4, 256), this.#limit + PASTE_END.length));
      grown.set(this.#held.subarray(0, this.#length));
      this.#held = grown;
    }
    this.#held.set(bytes, this.#length);
    return this.#held.subarray(0, this.#length = length);
  }

  #event(scan: Scan, bytes: Uint8Array, isComplete: boolean): InputEvent {
    const text = scan.flags.utf8 ? utf8.decode(bytes) : decodeLatin1(bytes);
    const event = this.type === "paste" ? { type: this.type, text } : { type: this.type as "osc", data: text };
    return isComplete ? event : { ...event, incomplete: true };
  }

  /** Counts the bytes of an overlong control sequence, from its introducer to its final byte. */
  #skip(scan: Scan, from: number): InputEvent | undefined {
    const { bytes, end } = scan;
    let at = this.#length === 0 ? from + 2 : from;
    while (at < end && bytes[at] >= 0x20 && bytes[at] < 0x40) at++;
    this.isDone = at < end || scan.isForced;
    scan.next = at < end && bytes[at] >= 0x40 && bytes[at] < 0x7f ? at + 1 : at;
    this.#length += scan.next - from;
    return this.isDone ? { type: "overflow", length: this.#length } : undefined;
  }
}
