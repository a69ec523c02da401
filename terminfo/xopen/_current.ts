import type { Entry } from "../entry/_entry.ts";
import { createVariables } from "../tparm/_program.ts";

/** The terminal that the X/Open functions work on, and their settings. */
export interface CurrentTerminal {
  entry: Entry | undefined;
  /** The `cols` and `lines` that `setupterm` settled on, which stand in for the entry's. */
  size: Map<string, number> | undefined;
  /** The variables A to Z of parameterised strings. */
  variables: number[];
  /** Bits a second, or 0 when not known. */
  speed: number;
  /** Whether digits at the start of a string are a delay. */
  bsdDelays: boolean;
}

export const current: CurrentTerminal = {
  entry: undefined,
  size: undefined,
  variables: /* @__PURE__ */ createVariables(),
  speed: 0,
  bsdDelays: false,
};
