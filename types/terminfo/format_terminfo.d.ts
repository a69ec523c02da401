// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import { KeycapsError } from "../internal/error.js";
import type { Terminfo } from "./terminfo.js";
/** Options of {@linkcode formatTerminfo}. */ export interface FormatTerminfoOptions {
  /** The form to write. Default `"terminfo"`. */ format?: "terminfo" | "termcap" | "json";
  /** Whether terminfo source or JSON has long names, such as `cursor_address` for `cup`. Default `false`. */ longNames?: boolean;
  /** Told of the capabilities that the format cannot express. They are also named in a comment above the entry. */ onWarning?: (warning: KeycapsError) => void;
}
/**
 * Writes an entry as terminfo source (what `infocmp -1 -x` prints), termcap or JSON. `parseTerminfo` reads all three.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { formatTerminfo, parseTerminfo } from "@keycaps/keycaps";
 *
 * const [term] = parseTerminfo("mine|my terminal, cols#100, am,");
 * assertEquals(formatTerminfo(term), "mine|my terminal,\n\tam,\n\tcols#100,\n");
 * assertEquals(JSON.parse(formatTerminfo(term, { format: "json" })).numbers, { cols: 100 });
 * ```
 *
 * @param term An entry from `loadTerminfo` or `parseTerminfo`.
 * @param options The form to write, and who hears of what it cannot express.
 * @returns The text, with a newline at its end.
 */ export declare function formatTerminfo(term: Terminfo, options?: FormatTerminfoOptions): string;

export {};
