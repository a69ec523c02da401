import type { Scan } from "../decoder/_scan.ts";
import type { InputEvent } from "../events.ts";

/** A paste may stall inside its end marker or inside a character. These are the bytes of that which have come. */
export interface Tail {
  readonly bytes: Uint8Array;
  /** Whether an event has had them already. */
  readonly isGiven: boolean;
}

/**
 * Gathers a paste, a control string or an overlong sequence. A parser would start again at each read, which takes
 * quadratic time on long input, so a collector takes the bytes out of the queue as they come.
 */
export interface Collector {
  /** Whether its last event has been given. */
  readonly isDone: boolean;
  /** Set once it is done, if it was a paste whose end has not come. */
  readonly tail?: Tail;
  /** Set once it is done, if it took bytes that turned out not to be its own. */
  readonly unused?: Uint8Array;
  /** Takes what it can from `from` on, sets `scan.next`, and gives an event if it has one. */
  feed(scan: Scan, from: number): InputEvent | undefined;
}
