/** The current terminal as a termcap program sees it. Where terminfo has no such capability, it is derived. */

import { FLAG, type Kind, NUMBER, STRING } from "../entry/_kinds.ts";
import { tvgetflag, tvgetnum, tvgetstr } from "../tiget.ts";
import { BC, currentEntry } from "./_select.ts";
import { termcapReset } from "./_termcap_reset.ts";

const CODE_LENGTH = 2;
/** A name that no capability has. */
const NO_NAME = "";

/** The terminfo name behind the first two characters of `id`. */
function nameOf(kind: Kind, id: string): string {
  const code = id.slice(0, CODE_LENGTH);
  const table = currentEntry()?.table;
  const capability = table?.findCode(kind, code);
  if (capability) return capability.name;
  // An extended capability's code is its name. A terminfo name of two letters, such as `el`, is no code.
  return code.length === CODE_LENGTH && !table?.find(kind, code) ? code : NO_NAME;
}

function hasString(name: string): boolean {
  return tvgetstr(name) !== undefined;
}

export function termcapFlag(id: string): boolean {
  const name = nameOf(FLAG, id);
  // These two of termcap's flags say what one of terminfo's strings is.
  if (name === "OTbs" && hasString("cub1")) return tvgetstr("cub1") === "\b";
  if (name === "OTNL" && hasString("nel")) return tvgetstr("nel") === "\n";
  return tvgetflag(name);
}

export function termcapNumber(id: string): number | undefined {
  const name = nameOf(NUMBER, id);
  // termcap counts the blanks that underlining leaves apart from those of standout. terminfo has one number for both.
  if (name === "OTug" && hasString("smul")) return tvgetnum(name) ?? tvgetnum("xmc");
  return tvgetnum(name);
}

export function termcapString(id: string): string | undefined {
  const name = nameOf(STRING, id);
  const entry = currentEntry();
  if (name === "OTbc") return BC ?? undefined;
  if (name === "sgr0" && entry) return termcapReset(entry);
  // termcap has a second initialisation string and one reset string. terminfo's move there if those places are free.
  if ((name === "OTi2" || name === "is3") && !hasString("OTi2")) {
    return name === "OTi2" ? tvgetstr("is3") : undefined;
  }
  if ((name === "OTrs" || name === "rs2") && !["OTrs", "rs1", "rs3"].some(hasString)) {
    return name === "OTrs" ? tvgetstr("rs2") : undefined;
  }
  return tvgetstr(name);
}
