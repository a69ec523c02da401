/** Styled text. It stands apart from `_output.ts` so that `put` and `dump`, which style nothing, do not load it. */

import { detectOutput, type Output } from "../../terminfo/output/mod.ts";

let output: Output | undefined;

/** The `Output` for stdout. It is made on first use. */
export function out(): Output {
  output ??= detectOutput();
  return output;
}
