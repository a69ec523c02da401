import { writeCompiled } from "./compiled/_write.ts";
import { asEntry } from "./entry/_entry.ts";
import type { Terminfo } from "./terminfo.ts";

/**
 * Compiles an entry to the binary form that a terminfo database holds.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { compileTerminfo, parseTerminfo } from "@keycaps/keycaps";
 *
 * const [term] = parseTerminfo("mine|my terminal,\n\tcols#100, use=vt100,\n");
 * const [copy] = parseTerminfo(compileTerminfo(term));
 * assertEquals(copy.number("cols"), 100);
 * ```
 *
 * @param term An entry from `loadTerminfo` or `parseTerminfo`.
 * @returns The bytes that `tic -x` writes for it.
 * @throws {KeycapsError} If the entry does not fit the format's 32,768 bytes.
 */
export function compileTerminfo(term: Terminfo): Uint8Array {
  return writeCompiled(asEntry(term));
}
