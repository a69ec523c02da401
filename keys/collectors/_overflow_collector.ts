import { ByteQueue } from "../../internal/byte_queue.ts";
import type { Scan } from "../decoder/_scan.ts";
import type { InputEvent } from "../events.ts";
import { isFinal, isInsideSequence } from "../protocols/_ascii.ts";
import { afterIntroducer, parseLongText, startsLongText } from "../protocols/_long_text.ts";
import type { Collector } from "./_collector.ts";

/**
 * Takes a control sequence that is too long for the parsers, from its introducer to its final byte. A key with much
 * text is kept, up to the limit of a text. Anything else is only counted.
 */
export class OverflowCollector implements Collector {
  isDone = false;
  readonly #textLimit: number;
  #length = 0;
  /** The bytes so far, while they may be a key with its text. */
  #kept: ByteQueue | undefined;

  constructor(textLimit: number) {
    this.#textLimit = textLimit;
  }

  feed(scan: Scan, from: number): InputEvent | undefined {
    const { bytes, end } = scan;
    const isStart = this.#length === 0;
    if (isStart && startsLongText(bytes, from)) this.#kept = new ByteQueue();
    let at = isStart ? afterIntroducer(bytes, from) : from;
    while (at < end && isInsideSequence(bytes[at])) at++;
    this.isDone = at < end || scan.isForced;
    if (at < end && isFinal(bytes[at])) at++;
    scan.next = at;
    this.#length += at - from;
    if (this.#length > this.#textLimit) this.#kept = undefined;
    this.#kept?.push(bytes.subarray(from, at));
    if (!this.isDone) return undefined;
    const key = this.#kept && parseLongText(scan, this.#kept.peek());
    return key ?? { type: "overflow", length: this.#length };
  }
}
