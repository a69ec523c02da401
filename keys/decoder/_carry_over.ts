import type { ByteQueue } from "../../internal/byte_queue.ts";
import type { InputEvent, KeyEvent } from "../events.ts";
import { latin1 } from "../protocols/_ascii.ts";
import type { Collector } from "../collectors/_collector.ts";
import { BURST_PAUSE_MS, BurstCollector, TextRun } from "../collectors/_guessed_paste.ts";
import { OverflowCollector } from "../collectors/_overflow_collector.ts";
import { PasteCollector } from "../collectors/_paste_collector.ts";
import { StalledPaste } from "../collectors/_stalled_paste.ts";
import { StringCollector } from "../collectors/_string_collector.ts";
import { WrappedCollector } from "../collectors/_wrapped_collector.ts";
import { LateReport } from "./_late_report.ts";
import { MORE, type Opening, type Scan } from "./_scan.ts";

/** An event, `MORE` to wait, or `undefined` when the next bytes are for the parsers. */
type Outcome = InputEvent | typeof MORE | undefined;

/** The first part of a mouse report in any encoding, at the end of some bytes. */
const REPORT_START = /\x1b(?:\[<?[\d;]*)?$/;
const MAX_REPORT_START = 24;

function createCollector({ type, endsAtC1, isWrapped }: Opening, limit: number): Collector {
  if (type === "overflow") return new OverflowCollector(limit);
  const collector = type === "paste" ? new PasteCollector(limit, endsAtC1) : new StringCollector(limit, type, endsAtC1);
  return isWrapped ? new WrappedCollector(collector) : collector;
}

/**
 * What earlier input has begun, and so has the first claim on the next bytes: a key's repeats, a paste or string being
 * collected, and the three cases in which bytes are held until it is clear whether they are keys.
 */
export class CarryOver {
  /** How many bytes have been pushed in all. Places in the input are counted from its start. */
  pushed = 0;
  readonly #queue: ByteQueue;
  readonly #scan: Scan;
  readonly #textLimit: number;

  #repeated: KeyEvent | undefined;
  #collector: Collector | undefined;
  /** What the collector is for, unless that is a guessed paste. */
  #opening: Opening | undefined;
  #stalledPaste: StalledPaste | undefined;
  #lateReport: LateReport | undefined;
  #textRun: TextRun | undefined;
  /** The bytes before this place have been judged to be keys, and are not held again. */
  #keysEnd = 0;

  constructor(queue: ByteQueue, scan: Scan, textLimit: number) {
    this.#queue = queue;
    this.#scan = scan;
    this.#textLimit = textLimit;
  }

  /** Whether nothing is carried over or could be held, so that the next bytes may take a shortcut. */
  get isIdle(): boolean {
    const { repeats, flags } = this.#scan;
    return !this.#collector && !this.#stalledPaste && !this.#lateReport && repeats === 0 && !flags.guessPaste;
  }

  get isCollecting(): boolean {
    return this.#collector !== undefined;
  }

  get isInText(): boolean {
    return this.isCollecting && this.#opening?.type !== "overflow";
  }

  /** Where the front of the queue is. */
  get #place(): number {
    return this.pushed - this.#queue.length;
  }

  /** Whether the waiting bytes are being collected or held here. Otherwise a parser is waiting for more. */
  get hasClaim(): boolean {
    return this.timeToWait(0, 0) !== undefined;
  }

  /** How long to wait for more, or `undefined` if it is a parser that waits. */
  timeToWait(short: number, long: number): number | undefined {
    if (this.#collector) return this.#opening ? long : BURST_PAUSE_MS;
    if (this.#place < this.#keysEnd) return undefined;
    if (this.#lateReport) return this.#lateReport.isUnderWay ? long : short;
    return (this.#stalledPaste ?? this.#textRun)?.pause;
  }

  /** Gives a key again, as often as `scan.repeats` says. */
  repeat(event: KeyEvent): void {
    this.#repeated = Object.freeze({ ...event, action: "repeat" });
  }

  /** Starts collecting what a parser has opened. */
  open(opening: Opening): void {
    this.#opening = opening;
    this.#collector = createCollector(opening, this.#textLimit);
    if (opening.type === "paste") this.#stalledPaste = undefined;
  }

  /** Notes that the last of the input is being forced. If it starts a mouse report or a paste, the rest may come. */
  expectRestOf(forced: Uint8Array): void {
    const start = forced.length <= MAX_REPORT_START && REPORT_START.exec(latin1(forced, 0, forced.length));
    if (!start) return;
    this.#lateReport = new LateReport(start[0]);
    this.#keysEnd = this.pushed;
  }

  /** Forgets what it has seen of the bytes in the queue, because another reader has taken them. */
  forgetQueue(): void {
    this.#textRun = undefined;
    this.#lateReport = undefined;
  }

  /**
   * Goes on with what is carried over. A buffer that `isFull` can take no more bytes, so none are then held for more.
   */
  resume(isFull: boolean): Outcome {
    const scan = this.#scan;
    if (scan.repeats > 0) {
      scan.repeats--;
      return this.#repeated;
    }
    if (!this.#collector && this.#queue.length > 0 && this.#place >= this.#keysEnd) {
      const { isForced } = scan;
      scan.isForced ||= isFull;
      const outcome = this.#hold();
      scan.isForced = isForced;
      if (outcome !== undefined) return outcome;
    }
    return this.#collector && this.#collect(this.#collector);
  }

  /** Looks at bytes that may not be the keys they seem. It may start a collector for them. */
  #hold(): Outcome {
    const late = this.#lateReport && this.#readLateReport(this.#lateReport);
    if (late !== undefined || this.#collector || this.#place < this.#keysEnd) return late;
    if (this.#stalledPaste) return this.#judgeAfterStall(this.#stalledPaste);
    if (this.#scan.flags.guessPaste) return this.#judgeTextRun();
    this.#textRun = undefined;
    return undefined;
  }

  #readLateReport(lateReport: LateReport): Outcome {
    const outcome = lateReport.read(this.#scan, this.#queue);
    if (outcome === MORE) return MORE;
    this.#lateReport = undefined;
    if (outcome === "paste") {
      this.open({ type: "paste", endsAtC1: false });
      return undefined;
    }
    // A report can stall again after its bracket. No later stall is allowed for, or slow typing could spell a report.
    if (lateReport.text === "\x1b[" && !this.#stalledPaste) {
      this.#lateReport = new LateReport(lateReport.text);
      this.#keysEnd = this.pushed;
    }
    return outcome;
  }

  #judgeAfterStall(stalled: StalledPaste): Outcome {
    const verdict = stalled.judge(this.#scan, this.#queue);
    if (verdict === "undecided") return MORE;
    if (verdict === "paste") this.open(stalled.opening);
    else if (stalled.isOver) this.#stalledPaste = undefined;
    else this.#keysEnd = this.pushed;
    return undefined;
  }

  #judgeTextRun(): Outcome {
    const run = this.#textRun ?? new TextRun();
    const verdict = run.judge(this.#scan, this.#queue.start);
    this.#textRun = verdict === "undecided" ? run : undefined;
    if (verdict === "undecided") return MORE;
    if (verdict === "keys") this.#keysEnd = this.#place + run.length;
    else this.#collector = new BurstCollector(this.#textLimit);
    return undefined;
  }

  #collect(collector: Collector): Outcome {
    const queue = this.#queue;
    const scan = this.#scan;
    scan.bytes = queue.bytes;
    scan.end = queue.end;
    const event = collector.feed(scan, queue.start);
    queue.start = scan.next;
    if (!collector.isDone) return event ?? MORE;

    if (collector.unused) queue.unshift(collector.unused);
    if (collector.tail && this.#opening) this.#stalledPaste = new StalledPaste(this.#opening, collector.tail);
    this.#collector = undefined;
    this.#opening = undefined;
    queue.shrink();
    scan.bytes = queue.bytes;
    return event;
  }
}
