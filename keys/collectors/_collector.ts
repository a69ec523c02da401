import type { Scan } from "../decoder/_scan.ts";
import type { InputEvent } from "../events.ts";

/** The last bytes of a paste that was forced, where they are the first part of something: a marker or a character. */
export interface Tail {
  readonly bytes: Uint8Array;
  /** Whether an event has had them already. */
  readonly isGiven: boolean;
}

/** Takes in something of any length, so that it need not wait in the queue and no byte is looked at twice. */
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
