import type { Scan } from "../decoder/_scan.ts";
import type { InputEvent } from "../events.ts";

/** Takes in something of any length, so that it need not wait in the queue and no byte is looked at twice. */
export interface Collector {
  /** Whether its last event has been given. */
  readonly isDone: boolean;
  /** Takes what it can from `from` on, sets `scan.next`, and gives an event if it has one. */
  feed(scan: Scan, from: number): InputEvent | undefined;
}
