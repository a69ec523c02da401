/**
 * What tic infers about `acsc`, the capability that lists a terminal's line-drawing characters. It holds pairs: the
 * character that a VT100 uses for a piece, and the one that this terminal uses.
 */

import { FLAG, NUMBER, STRING } from "../entry/_kinds.ts";
import { setDefault, stringOf, type Values } from "../entry/_values.ts";

const VT100_PAIRS = "``aaffggiijjkkllmmnnooppqqrrssttuuvvwwxxyyzz{{||}}~~";

/** The VT100's characters for the pieces that AIX lists in `box1`, in that order. */
const AIX_PIECES = "lqkxjmwuvtn";

/** XENIX has a capability for each piece. These are the VT100's characters for them. */
// deno-fmt-ignore
const XENIX_PIECES = {
  OTG4: "j", OTG1: "k", OTG2: "l", OTG3: "m", OTGC: "n", OTGH: "q", OTGR: "t", OTGL: "u", OTGU: "v", OTGD: "w",
  OTGV: "x",
};

function addPair(values: Values, vt100: string, own: string | undefined): void {
  if (own?.length === 1) values[STRING].set("acsc", (stringOf(values, "acsc") ?? "") + vt100 + own);
}

/** Replaces AIX's `box1` with pairs in `acsc`. */
export function convertAixBox(values: Values): void {
  const box = stringOf(values, "box1");
  if (!box) return;
  for (let i = 0; i < AIX_PIECES.length; i++) addPair(values, AIX_PIECES[i], box[i]);
  values[STRING].delete("box1");
}

/** Adds pairs to `acsc` for XENIX's termcap codes. */
export function addXenixBox(values: Values): void {
  for (const [name, vt100] of Object.entries(XENIX_PIECES)) addPair(values, vt100, stringOf(values, name));
}

/** A terminal that can switch character sets and says no more has the VT100's line drawing. */
function lacksAcsc(values: Values): boolean {
  const canSwitch = stringOf(values, "smacs") !== undefined && stringOf(values, "rmacs") !== undefined;
  return canSwitch && values[STRING].get("acsc") === undefined;
}

export function addDefaultAcsc(values: Values): void {
  if (lacksAcsc(values)) setDefault(values, "acsc", VT100_PAIRS);
}

/** The same as {@linkcode addDefaultAcsc}, but it leaves `values` as they are, for other entries to inherit. */
export function withDefaultAcsc(values: Values): Values {
  if (!lacksAcsc(values)) return values;
  return [values[FLAG], values[NUMBER], new Map(values[STRING]).set("acsc", VT100_PAIRS)];
}
