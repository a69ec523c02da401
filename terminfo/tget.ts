import { FLAG, type Kind, NUMBER, STRING } from "./entry/_capability_table.ts";
import { termcapReset } from "./termcap/_termcap_reset.ts";
import { BC, currentEntry } from "./setupterm.ts";
import { tvgetflag, tvgetnum, tvgetstr } from "./tiget.ts";

/** The terminfo name behind the first two characters of `id`. An extended capability's code is its name. */
function nameOf(kind: Kind, id: string): string {
  const code = id.slice(0, 2), table = currentEntry()?.table;
  return table?.findCode(kind, code)?.name ?? (code.length === 2 && !table?.find(kind, code) ? code : "");
}

/**
 * A boolean of the current terminal by termcap code: 1 or 0. Only the first two characters of `id` count.
 *
 * @example
 * ```ts
 * import { tgetent, tgetflag } from "@keycaps/keycaps";
 *
 * tgetent("vt100");
 * tgetflag("bs"); // 1
 * ```
 */
export function tgetflag(id: string): 1 | 0 {
  const name = nameOf(FLAG, id);
  // Two of termcap's flags say what one of terminfo's strings is.
  const [string, implied] = name === "OTbs" ? ["cub1", "\b"] : name === "OTNL" ? ["nel", "\n"] : [];
  const value = string && tvgetstr(string);
  return (value === undefined ? tvgetflag(name) : value === implied) ? 1 : 0;
}

/**
 * A number of the current terminal by termcap code, or -1. Only the first two characters of `id` count.
 *
 * @example
 * ```ts
 * import { tgetent, tgetnum } from "@keycaps/keycaps";
 *
 * tgetent("xterm");
 * tgetnum("Co"); // 8
 * ```
 */
export function tgetnum(id: string): number {
  const name = nameOf(NUMBER, id);
  return tvgetnum(name) ?? (name === "OTug" && tvgetstr("smul") !== undefined ? tvgetnum("xmc") : undefined) ?? -1;
}

/**
 * A string of the current terminal by termcap code, or `null`. Only the first two characters of `id` count. `me` leaves
 * the character set alone, as termcap programs expect.
 *
 * @example
 * ```ts
 * import { putp, tgetent, tgetstr, tgoto } from "@keycaps/keycaps";
 *
 * tgetent("xterm");
 * const home = tgoto(tgetstr("cm"), 0, 0);
 * ```
 */
export function tgetstr(id: string): string | null {
  const name = nameOf(STRING, id);
  if (name === "OTbc") return BC;
  // termcap has one reset string and a second initialisation string. Terminfo's move there if those places are free.
  const has = (name: string): boolean => tvgetstr(name) !== undefined;
  if ((name === "OTi2" || name === "is3") && !has("OTi2")) return name === "is3" ? null : tvgetstr("is3") ?? null;
  if ((name === "OTrs" || name === "rs2") && !["OTrs", "rs1", "rs3"].some(has)) {
    return name === "rs2" ? null : tvgetstr("rs2") ?? null;
  }
  return (name === "sgr0" ? termcapReset(currentEntry()!) : tvgetstr(name)) ?? null;
}
