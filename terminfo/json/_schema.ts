/**
 * keycaps' JSON form of an entry. It has a section for each kind of capability. In a section, `null` is a cancelled
 * capability, and `false` an extended name that has no value.
 */

import type { PerKind } from "../entry/_kinds.ts";

export const JSON_VERSION = 1;

/** The name of each kind's section. */
export const SECTIONS: PerKind<string> = ["flags", "numbers", "strings"];
