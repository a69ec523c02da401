import type { Scan } from "../decoder/_scan.ts";
import type { InputEvent } from "../events.ts";
import { isFinal, isInsideSequence } from "../protocols/_ascii.ts";
import type { Collector } from "./_collector.ts";

const INTRODUCER_BYTES = 2;

/** Counts the bytes of a control sequence that is past the limit, from its introducer to its final byte. */
export class OverflowCollector implements Collector {
  isDone = false;
  #length = 0;

  feed(scan: Scan, from: number): InputEvent | undefined {
    const { bytes, end } = scan;
    let at = this.#length === 0 ? from + INTRODUCER_BYTES : from;
    while (at < end && isInsideSequence(bytes[at])) at++;
    this.isDone = at < end || scan.isForced;
    if (at < end && isFinal(bytes[at])) at++;
    scan.next = at;
    this.#length += at - from;
    return this.isDone ? { type: "overflow", length: this.#length } : undefined;
  }
}
