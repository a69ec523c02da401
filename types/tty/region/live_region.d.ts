// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { Output } from "../../terminfo/output/output.js";
import { type TextOptions } from "../../text/options.js";
import type { TermKey } from "../term_key.js";
/**
 * Put this in one of a region's lines, and the cursor is shown there. It is an escape sequence that takes no cells, so
 * it keeps its place through styles and through `wrap`. It is never written.
 */ export declare const CURSOR: string;
/** Options of {@linkcode LiveRegion.update}. */ export interface UpdateOptions {
  /**
   * Where the cursor is, in place of a {@linkcode CURSOR} in the text. `line` counts the lines that were given, and
   * `col` the cells of that line before it is wrapped, both from 1. With neither, it is at the end of the last line.
   */ readonly cursor?: {
    readonly line: number;
    readonly col: number;
  };
}
/**
 * A few live lines under ordinary output. They are erased whenever the terminal is given back, as for a loan, Ctrl+Z or
 * the program's end, and are drawn again when it is taken again or resized.
 *
 * @example
 * ```ts no-run
 * import { TermKey } from "@keycaps/keycaps";
 * import { detectOutput } from "@keycaps/keycaps/output";
 * import { CURSOR, LiveRegion } from "@keycaps/keycaps/region";
 *
 * using input = new TermKey();
 * using region = new LiveRegion(input, detectOutput());
 * region.update([`Go on? ${CURSOR}`, "y or n"]);
 * region.print("This line goes above the question, and stays.");
 * await input.waitKey();
 * ```
 */ export declare class LiveRegion implements Disposable {
  /**
   * Makes an empty region, which will start at the cursor's line, or under it if that has text.
   *
   * @param input The terminal to draw on.
   * @param out Its sequences. If they cannot move the cursor, as in a pipe, only what is printed is written.
   * @param options How the terminal lays out text.
   */ constructor(input: TermKey, out: Output, options?: TextOptions);
  /**
   * Replaces what the region shows. Only the rows that have changed are written, as one frame.
   *
   * @param lines They may hold styles, links, tabs and line breaks. Other controls are dropped. A long line wraps.
   * @param options Where the cursor is.
   * @throws {KeycapsError} If a line is no string, or the cursor is on none of them. The region then stays as it was.
   */ update(lines: readonly string[], options?: UpdateOptions): void;
  /**
   * Writes text and a line break above the region, for good. While the terminal is lent, it waits for the loan's end.
   *
   * @param text It is written as it is, so pass a stranger's text through `printable` first.
   */ print(text: string): void;
  /** Erases the region, and leaves the cursor where it began. A later update shows it again. */ clear(): void;
  /** Erases the region for good. Updates then do nothing, and `print` still writes. */ [Symbol.dispose](): void;
}

export {};
