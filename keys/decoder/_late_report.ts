/**
 * A mouse report or a paste that stalls right after its ESC cannot be told from the Escape key, and is given as that.
 * Its rest can be told from typing, because it comes all at once.
 */

import type { ByteQueue } from "../../internal/byte_queue.ts";
import type { InputEvent } from "../events.ts";
import { latin1 } from "../protocols/_ascii.ts";
import { PASTE_START } from "../collectors/_markers.ts";
import { parseStandard } from "./_parse.ts";
import { MORE, Scan } from "./_scan.ts";

/** No mouse report is longer. */
const MAX_REPORT_BYTES = 40;

const COULD_BE_REPORT = /^\x1b\[(?:$|[<M\d])/;
const IS_UNDER_WAY = /^\x1b\[(?:<\d|\d+;|200)/;
/** An X10 report is `M` and any three bytes. These are more likely text, such as `[Make` or `[Mr X`. */
const READS_AS_TEXT = /^\x1b\[M(?:[A-Za-z]{3}|[^] |[^]{2} )/;

function isMouseReport(event: InputEvent): boolean {
  // A report whose place is not a number is an unknown sequence.
  return event.type === "mouse" || (event.type === "unknownCsi" && /^<[Mm]$/.test(event.command));
}

export class LateReport {
  /** The first part of the report, which has been given as an event already. One character a byte. */
  readonly #given: string;
  /** That first part, followed by the bytes that were in the queue at the last `read`. */
  text = "";

  constructor(given: string) {
    this.#given = given;
  }

  /** Whether the bytes that wait are too much of a report to be typing. */
  get isUnderWay(): boolean {
    return this.text.length > this.#given.length + 1 && IS_UNDER_WAY.test(this.text);
  }

  /**
   * Takes the rest of the report from the queue. It gives `"paste"` if that was the marker that starts one, and
   * `undefined` if what is there is something else.
   */
  read(scan: Scan, queue: ByteQueue): InputEvent | "paste" | typeof MORE | undefined {
    this.text = this.#given + latin1(queue.peek(), 0, MAX_REPORT_BYTES);
    if (!COULD_BE_REPORT.test(this.text) || READS_AS_TEXT.test(this.text)) return undefined;
    if (this.text.startsWith(PASTE_START)) {
      queue.start += PASTE_START.length - this.#given.length;
      return "paste";
    }
    const whole = new Scan();
    whole.flags = scan.flags;
    whole.bytes = Uint8Array.from(this.text, (character) => character.charCodeAt(0));
    whole.end = whole.bytes.length;
    const answer = parseStandard(whole, 0);
    if (answer === MORE) return scan.isForced || queue.length >= MAX_REPORT_BYTES ? undefined : MORE;
    if (typeof answer !== "object" || !isMouseReport(answer)) return undefined;
    queue.start += whole.next - this.#given.length;
    return answer;
  }
}
