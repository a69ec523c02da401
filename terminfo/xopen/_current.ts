import type { Entry } from "../entry/_entry.ts";
import { createVariables } from "../tparm/_program.ts";

/** The terminal that the X/Open functions work on, and their settings. */
export const current: {
  entry: Entry | undefined;
  /** The size that `setupterm` settled on, which stands in for the entry's. */
  size: Map<string, number>;
  /** The variables A to Z of parameterised strings. */
  variables: number[];
  /** Bits a second, or 0 when not known. */
  speed: number;
  bsdDelays: boolean;
} = { entry: undefined, size: new Map(), variables: createVariables(), speed: 0, bsdDelays: false };
