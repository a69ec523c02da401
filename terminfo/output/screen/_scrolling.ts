/** Scrolling, and the region that it is kept to. Lines count from 0 here. */

import type { Terminfo } from "../../terminfo.ts";
import { CSI } from "../_traits.ts";
import { both, type Repeatable, repeated, toCell } from "./_motion.ts";

const FORWARD: Repeatable = { many: "indn", once: "ind", limit: "lines" };
const BACKWARD: Repeatable = { many: "rin", once: "ri", limit: "lines" };
const INSERT: Repeatable = { many: "il", once: "il1", limit: "lines" };

/** The standard way to set a region. Without its parameters, it gives the whole screen. */
const STANDARD_REGION = /^\x1b\[%i%p1%d;%p2%dr/;

function setMargins(term: Terminfo, top: number, bottom: number): string | undefined {
  const width = term.number("cols");
  const asWindow = width === undefined ? undefined : term.expand("wind", top, bottom, 0, width - 1);
  return term.expand("csr", top, bottom) ?? asWindow;
}

/** Terminals differ in where a new region leaves the cursor, so it is put at the region's top left. */
export function setRegion(term: Terminfo, top: number, bottom: number): string | undefined {
  // In a window, positions count from its own corner.
  const firstLine = term.string("csr") === undefined ? 0 : top;
  return both(setMargins(term, top, bottom), toCell(term, firstLine, 0) ?? "");
}

/** Ends the region, and keeps the cursor where it is if the terminal can. */
export function resetRegion(term: Terminfo): string | undefined {
  // The entry's height is seldom that of an emulator's window, so it is the last resort.
  const isStandard = STANDARD_REGION.test(term.string("csr") ?? "");
  const height = term.number("lines");
  const byHeight = height === undefined ? undefined : setMargins(term, 0, height - 1);
  const reset = isStandard ? `${CSI}r` : byHeight;
  return both(both(term.expand("sc"), reset), term.expand("rc")) ?? reset;
}

export function scrollBy(term: Terminfo, lines: number): string | undefined {
  if (lines >= 0) return repeated(term, FORWARD, lines);
  return repeated(term, BACKWARD, -lines) ?? repeated(term, INSERT, -lines);
}
