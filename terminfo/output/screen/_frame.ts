import type { Terminfo } from "../../terminfo.ts";
import { CSI, isModern, isScreen, type Quirks } from "../_traits.ts";

// The parameters of `Sync`.
const BEGIN = 1;
const END = 2;
const SYNCHRONISED_OUTPUT_MODE = 2026;

/** The sequences between which a terminal holds back its drawing. */
export interface FrameMarks {
  readonly begin: string;
  readonly end: string;
}

export function frameMarks(term: Terminfo, quirks: Quirks): FrameMarks | undefined {
  const begin = term.expand("Sync", BEGIN);
  const end = term.expand("Sync", END);
  if (begin && end && !isScreen(term)) return { begin, end };
  if (!isModern(term) && !quirks.hasFrames) return undefined;
  return { begin: `${CSI}?${SYNCHRONISED_OUTPUT_MODE}h`, end: `${CSI}?${SYNCHRONISED_OUTPUT_MODE}l` };
}

/** Terminals do not count frames, so the marks of one inside another are dropped, or its end would end both. */
export function inFrame({ begin, end }: FrameMarks, text: string): string {
  return begin + text.replaceAll(begin, "").replaceAll(end, "") + end;
}
