import { catchOutput } from "../../platform/shared_output.ts";
import type { Output } from "../../terminfo/output/output.ts";
import type { Widths } from "../../text/widths.ts";
import type { Connection } from "../input/_connection.ts";
import { guard } from "../signals/_guard.ts";
import { type Content, layOut } from "./_layout.ts";
import { OpenLine } from "./_open_line.ts";
import { Painter, withNewLines } from "./_painter.ts";
import { isNameless } from "./_rewrapping.ts";
import type { Surface } from "./_surface.ts";

/** The most characters that wait for the end of a loan. Past it they are written, on the borrower's screen. */
const MAX_PENDING = 16 * 1024 * 1024;

/** A region on a terminal that can redraw a line. It decides when to draw, and its painter how. */
export class Display {
  readonly #connection: Connection;
  readonly #out: Output;
  readonly #widths: Widths;
  readonly #painter: Painter;
  /** The unfinished line of `write`, and that of the others whose output is caught. */
  readonly #ownLine: OpenLine;
  readonly #othersLine: OpenLine;
  /** What `close` calls. */
  readonly #undoings: (() => void)[] = [];
  #content: Content = { lines: [] };
  /** Whether the terminal is set up, and the region may draw. */
  #hasTerminal = false;
  /** Whether it is off the screen for the moment in which another writes there. */
  #isAside = false;
  /** What has been printed, and waits for the terminal. */
  #pending = "";
  /** Whether a write may be held back until the terminal resumes. The region must be drawn after it. */
  #hasDeferredWrite = false;

  constructor({ connection, isOwn, stream }: Surface, out: Output, widths: Widths, captures: boolean) {
    this.#connection = connection!;
    this.#out = out;
    this.#widths = widths;
    this.#painter = new Painter(this.#connection, out, widths);
    this.#ownLine = new OpenLine(widths);
    this.#othersLine = new OpenLine(widths);
    this.#connection.tty?.driver?.leaveInputUntilRead();
    this.#undoings.push(this.#connection.addClaim({
      switches: [{ group: "app", on: () => this.#onTake(), off: () => this.#onGiveBack() }],
      onRedraw: (cause) => cause === "resize" ? this.#onResize() : this.#draw(),
      onSizeReport: () => this.#onResize(),
      onOverdrawn: () => this.#painter.forget(),
    }));
    if (captures && stream) {
      const catcher = { take: this.#takeOthers, around: this.#stepAside };
      this.#undoings.push(this.#connection.whileOpen(() => catchOutput(stream, catcher)));
    }
    if (isOwn) {
      this.#connection.open();
      this.#undoings.push(() => this.#connection.close());
    } else if (isNameless(this.#connection)) {
      this.#undoings.push(this.#connection.wantModel());
    }
  }

  show(content: Content): void {
    this.#content = content;
    this.#draw();
  }

  /** Writes text above the region, now or when the terminal is back. */
  print(text: string): void {
    this.#pending += text;
    if (this.#hasTerminal) this.#draw();
    else if (!this.#isLent || this.#pending.length > MAX_PENDING) this.#flush();
  }

  write(chunk: string | Uint8Array): void {
    // With no region on the screen or about to come back, the terminal itself keeps an unfinished line.
    if (this.#hasTerminal || this.#isLent) this.print(this.#ownLine.add(chunk, this.#painter.size.columns));
    else this.print(this.#ownLine.take() + this.#ownLine.decode(chunk).toWellFormed());
  }

  close(): void {
    for (const undo of this.#undoings.splice(0)) undo();
    this.#pending += this.#ownLine.end();
    this.#flush();
  }

  get #isLent(): boolean {
    const isInUse = this.#undoings.length > 0 && this.#connection.isOpen;
    return isInUse && !guard.isPaused && !guard.isExiting;
  }

  get #isEmpty(): boolean {
    return this.#content.lines.length === 0 && this.#ownLine.text === undefined;
  }

  /** While it is not, others have the terminal as if there were no region. */
  get #isShowing(): boolean {
    return this.#hasTerminal && !this.#isAside && !this.#isEmpty;
  }

  readonly #takeOthers = (chunk: string | Uint8Array): boolean => {
    if (!this.#isShowing) return false;
    this.print(this.#othersLine.add(chunk, this.#painter.size.columns));
    return true;
  };

  readonly #stepAside = (write: () => unknown): unknown => {
    if (!this.#isShowing) return write();
    this.#connection.write(this.#painter.erase() + this.#othersLine.take());
    this.#isAside = true;
    try {
      return write();
    } finally {
      this.#isAside = false;
      this.#draw();
    }
  };

  #onResize(): void {
    this.#painter.noteResize();
    this.#draw(true);
  }

  #onTake(): string {
    this.#hasTerminal = true;
    const isDeferred = this.#hasDeferredWrite;
    this.#hasDeferredWrite = false;
    return isDeferred ? "" : this.#nextFrame(true);
  }

  /** The process may be about to end, so the unfinished lines are left on the screen. */
  #onGiveBack(): string {
    this.#hasTerminal = false;
    return this.#painter.erase() + withNewLines(this.#ownLine.end()) + this.#othersLine.take();
  }

  /** The region's own lines, under those that are unfinished. */
  #allContent(): Content {
    const { lines, cursor } = this.#content;
    const open = [this.#ownLine.text, this.#othersLine.text].filter((text) => text !== undefined);
    const isPlaced = cursor !== undefined && lines.length > 0;
    return {
      lines: [...open, ...lines],
      cursor: isPlaced ? { ...cursor, line: cursor.line + open.length } : undefined,
    };
  }

  #nextFrame(afresh: boolean): string {
    const printed = this.#pending + (this.#isEmpty ? this.#othersLine.take() : "");
    this.#pending = "";
    const text = this.#painter.paint(layOut(this.#allContent(), this.#painter.size, this.#widths), printed, afresh);
    return text && this.#out.frame(text);
  }

  #draw(afresh = false): void {
    const frame = this.#hasTerminal && !this.#isAside && this.#nextFrame(afresh);
    if (frame) this.#connection.write(frame);
  }

  /** Writes what has been printed, while the region is not on the screen. */
  #flush(): void {
    if (!this.#pending) return;
    this.#connection.write(withNewLines(this.#pending));
    this.#pending = "";
    this.#hasDeferredWrite = guard.isPaused && this.#connection.isOpen;
  }
}
