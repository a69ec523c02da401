import type { ByteQueue } from "../../internal/byte_queue.ts";
import type { InputEvent, KeyEvent } from "../events.ts";
import type { Collector } from "../text/_collector.ts";
import { findMarker, PASTE_END, PASTE_START } from "../text/_markers.ts";
import { OverflowCollector } from "../text/_overflow_collector.ts";
import { PasteCollector, StringCollector, TextCollector } from "../text/_text_collector.ts";
import { MORE, type Opening, type Scan } from "./_scan.ts";

/** What earlier input has begun, and so has the first claim on the next bytes. */
export class CarryOver {
  readonly #queue: ByteQueue;
  readonly #scan: Scan;
  readonly #textLimit: number;
  #repeated: KeyEvent | undefined;
  #collector: Collector | undefined;
  /** Whether a paste was forced before its end came. */
  #isPasteCut = false;
  /** Whether bytes have come since then. */
  hasNewBytes = false;

  constructor(queue: ByteQueue, scan: Scan, textLimit: number) {
    this.#queue = queue;
    this.#scan = scan;
    this.#textLimit = textLimit;
  }

  /** Whether nothing is carried over, so that the next bytes may take a shortcut. */
  get isIdle(): boolean {
    return this.#collector === undefined && !this.#isPasteCut && this.#scan.repeats === 0;
  }

  get isCollecting(): boolean {
    return this.#collector !== undefined;
  }

  get isInText(): boolean {
    return this.#collector instanceof TextCollector;
  }

  /** Gives a key again, as often as `scan.repeats` says. */
  repeat(event: KeyEvent): void {
    this.#repeated = Object.freeze({ ...event, action: "repeat" });
  }

  /** Starts collecting what a parser has opened. */
  open({ type, endsAtC1 }: Opening): void {
    if (type === "overflow") this.#collector = new OverflowCollector();
    else if (type === "paste") this.#collector = new PasteCollector(this.#textLimit, endsAtC1);
    else this.#collector = new StringCollector(this.#textLimit, type, endsAtC1);
  }

  /** Carries on. It gives `undefined` when the next bytes are for the parsers. */
  resume(): InputEvent | typeof MORE | undefined {
    const queue = this.#queue;
    const scan = this.#scan;
    if (scan.repeats > 0) {
      scan.repeats--;
      return this.#repeated;
    }
    if (this.#isPasteCut && this.hasNewBytes && !this.#collector) this.#rejoinPaste();
    const collector = this.#collector;
    if (!collector) return undefined;
    const event = collector.feed(scan, queue.start);
    queue.start = scan.next;
    if (collector.isDone) {
      this.#collector = undefined;
      this.#isPasteCut = event?.type === "paste" && event.incomplete === true;
      this.hasNewBytes = false;
      queue.shrink();
      scan.bytes = queue.bytes;
    }
    return event ?? MORE;
  }

  /** If the first bytes after a paste that was forced hold its end, they are the rest of it and not keys. */
  #rejoinPaste(): void {
    const { bytes, start, end } = this.#queue;
    const marker = findMarker(bytes, start, end, PASTE_END);
    this.#isPasteCut = false;
    if (marker + PASTE_END.length > end || findMarker(bytes, start, end, PASTE_START) < marker) return;
    this.open({ type: "paste", endsAtC1: false });
  }
}
