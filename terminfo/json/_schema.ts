/**
 * keycaps' JSON form of an entry. It has a section for each kind of capability. In a section, `null` is a cancelled
 * capability, and `false` an extended name that has no value.
 *
 * A string holds a byte above 0x7f as half a surrogate pair, which tools such as jq replace with U+FFFD. So the section
 * `bytes` has each such string again, in hex.
 */

import type { PerKind } from "../entry/_kinds.ts";

export const JSON_VERSION = 1;

/** The name of each kind's section. */
export const SECTIONS: PerKind<string> = ["flags", "numbers", "strings"];
