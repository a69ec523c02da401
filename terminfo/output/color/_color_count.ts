/** What an entry says of its colours. */

import type { Terminfo } from "../../terminfo.ts";
import type { ColorCount } from "../style.ts";
import { BASIC_COLORS, NAMED_COLORS, TRUE_COLOR } from "./_palettes.ts";

export const COLOR_COUNTS: readonly ColorCount[] = [0, BASIC_COLORS, NAMED_COLORS, 88, 256, TRUE_COLOR];

/** Whether `setaf` and `setab` take 0xRRGGBB, as they do in the entries named `-direct`. */
export function isDirect(term: Terminfo): boolean {
  return (term.number("colors") ?? 0) >= TRUE_COLOR && term.string("setaf") !== undefined;
}

/** How many colours of xterm's palette the entry's own capabilities select. */
export function paletteSize(term: Terminfo): ColorCount {
  const count = term.number("colors") ?? 0;
  const canSelect = ["setaf", "setab", "setf", "setb"].some((name) => term.string(name) !== undefined);
  if (!canSelect || count < BASIC_COLORS) return 0;
  // A direct entry keeps its lowest numbers for the palette, and `CO` says how many.
  const size = count > 256 ? term.number("CO") : count;
  // Palettes of other sizes are a vendor's own, and share only their first eight colours.
  return size === NAMED_COLORS || size === 88 || size === 256 ? size : BASIC_COLORS;
}

/** How many colours the entry can show. */
export function colorCount(term: Terminfo): ColorCount {
  const hasRgb = term.flag("RGB") || term.number("RGB") !== undefined || term.string("RGB") !== undefined;
  if (hasRgb || isDirect(term) || term.flag("Tc") || term.string("setrgbf")) return TRUE_COLOR;
  return paletteSize(term);
}
