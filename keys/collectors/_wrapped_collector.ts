/** A paste or a string whose characters come as win32 key records. */

import { ByteQueue } from "../../internal/byte_queue.ts";
import { toBytes } from "../../internal/bytes.ts";
import { MORE, Scan } from "../decoder/_scan.ts";
import type { InputEvent } from "../events.ts";
import { isComposed } from "../protocols/_win32.ts";
import { isHighSurrogate, type KeyRecord, readRecord } from "../protocols/_win32_record.ts";
import type { Collector, Tail } from "./_collector.ts";

/** Turns key records into the UTF-8 of what they type. Bytes that are not in a record pass as they are. */
export class Unwrapper {
  readonly output = new ByteQueue();
  /** The first half of a surrogate pair, until the second comes. */
  #high = "";

  /** Takes one record or byte, and gives where it ends. That is `at` itself if there is no whole one. */
  step(bytes: Uint8Array, at: number, end: number): number {
    const record = readRecord(bytes, at, end);
    if (record === MORE) return at;
    if (record === undefined) {
      this.output.push(bytes.subarray(at, at + 1));
      return at + 1;
    }
    if (record.unit !== 0 && (record.isDown || isComposed(record))) this.#type(record);
    return record.next;
  }

  #type({ unit, count }: KeyRecord): void {
    const character = String.fromCharCode(unit);
    const isHigh = isHighSurrogate(unit);
    const text = isHigh ? this.#high : this.#high + character.repeat(count);
    this.#high = isHigh ? character : "";
    this.output.push(toBytes(text.toWellFormed()));
  }
}

/** Unwraps records for another collector, one at a time so that none is taken past that collector's end. */
export class WrappedCollector implements Collector {
  tail: Tail | undefined;
  unused: Uint8Array | undefined;
  readonly #inner: Collector;
  /** Its flags stay the default ones, because what is unwrapped is always UTF-8. */
  readonly #innerScan = new Scan();
  readonly #unwrapper = new Unwrapper();

  constructor(inner: Collector) {
    this.#inner = inner;
  }

  get isDone(): boolean {
    return this.#inner.isDone;
  }

  feed(scan: Scan, from: number): InputEvent | undefined {
    scan.next = from;
    let event = this.#feedInner();
    while (event === undefined) {
      const next = this.#unwrapper.step(scan.bytes, scan.next, scan.end);
      if (next === scan.next) return scan.isForced ? this.#settle(scan) : undefined;
      scan.next = next;
      event = this.#feedInner();
    }
    return event;
  }

  #feedInner(isForced = false): InputEvent | undefined {
    const { output } = this.#unwrapper;
    const scan = this.#innerScan;
    scan.bytes = output.bytes;
    scan.end = output.end;
    scan.isForced = isForced;
    const event = this.#inner.feed(scan, output.start);
    output.start = scan.next;
    if (this.#inner.isDone) this.unused = output.take();
    return event;
  }

  #settle(scan: Scan): InputEvent | undefined {
    this.#innerScan.isAfterWait = scan.isAfterWait;
    const event = this.#feedInner(true);
    const { tail } = this.#inner;
    if (tail === undefined) return event;
    // Half a record is never text, so it waits with the tail for the rest of the paste.
    const halfRecord = scan.bytes.subarray(scan.next, scan.end);
    const isGiven = tail.isGiven && halfRecord.length === 0;
    this.tail = { bytes: Uint8Array.of(...tail.bytes, ...halfRecord), isGiven };
    scan.next = scan.end;
    return event;
  }
}
