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
/** Options of {@linkcode LiveRegion}. */ export interface RegionOptions extends TextOptions {
  /**
   * Whether what others write to this process's terminal, through `console`, `process.stdout` or `process.stderr`, goes
   * above the region while that shows. Default `true`.
   */ readonly capture?: boolean;
}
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
 * ```ts ignore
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
   * Makes an empty region for output only, as for a progress display. It leaves the tty's mode and its input alone. If
   * the stream is no terminal, only what is printed is written.
   *
   * @param options The stream to draw on, which by default is stdout, and the other options.
   */ constructor(options?: RegionOptions & {
    readonly stream?: "stdout" | "stderr";
  });
  /**
   * Makes an empty region, which will start at the cursor's line, or under it if that has text.
   *
   * @param input The terminal to draw on.
   * @param out Its sequences. If they cannot move the cursor, as in a pipe, only what is printed is written.
   * @param options How the terminal lays out text, and whether what others write is caught.
   */ constructor(input: TermKey, out: Output, options?: RegionOptions);
  /**
   * Replaces what the region shows. Only the rows that have changed are written, as one frame.
   *
   * @param lines They may hold styles, links, tabs and line breaks. Other controls are dropped. A long line wraps.
   * @param options Where the cursor is.
   * @throws {KeycapsError} If a line is no string, or the cursor is on none of them. The region then stays as it was.
   *
   * @example
   * ```ts ignore
   * import { LiveRegion } from "@keycaps/keycaps/region";
   *
   * using region = new LiveRegion();
   * for (let done = 0; done <= 20; done++) {
   *   region.update(["Waiting", "#".repeat(done).padEnd(20, ".")]);
   *   await new Promise((resolve) => setTimeout(resolve, 100));
   * }
   * ```
   */ update(lines: readonly string[], options?: UpdateOptions): void;
  /**
   * Writes text and a line break above the region, for good. While the terminal is lent, it waits for the loan's end.
   *
   * @param text It is written as it is, so pass a stranger's text through `printable` first.
   *
   * @example
   * ```ts ignore
   * import { LiveRegion } from "@keycaps/keycaps/region";
   *
   * using region = new LiveRegion();
   * region.update(["Copying b.txt"]);
   * region.print("Copied a.txt");
   * ```
   */ print(text: string): void;
  /**
   * Writes output that comes in pieces, as from a child process. Each line goes above the region once it has ended.
   * Until then it is shown above the region's own lines, and can be drawn over after a CR.
   *
   * @param chunk Text, or bytes of UTF-8. It may end anywhere, also inside a character or an escape sequence.
   *
   * @example
   * ```ts ignore
   * import { LiveRegion } from "@keycaps/keycaps/region";
   *
   * using region = new LiveRegion();
   * region.update(["Building"]);
   * for await (const chunk of new Deno.Command("make", { stdout: "piped" }).spawn().stdout) region.write(chunk);
   * ```
   */ write(chunk: string | Uint8Array): void;
  /** Erases the region, and leaves the cursor where it began. A later update shows it again. */ clear(): void;
  /** Erases the region for good, and ends a line that `write` has left open. Updates then do nothing. */ [Symbol.dispose](): void;
}

export {};
