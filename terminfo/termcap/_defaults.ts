/**
 * What termcap takes for granted and terminfo spells out. The names that start with OT are terminfo's names for codes
 * that only termcap had: `OTbs` is termcap's `bs`.
 */

import { withoutDelays } from "../../internal/delays.ts";
import { NUMBER, STRING } from "../entry/_kinds.ts";
import { hasFlag, setDefault, stringOf, type Values } from "../entry/_values.ts";
import { addDefaultAcsc, addXenixBox } from "../source/_line_drawing.ts";

const HARDWARE_TAB_WIDTH = 8;

/** termcap's `ko` lists the codes whose strings a key sends too. For each code: its capability, and that key's. */
// deno-fmt-ignore
const OTHER_KEYS = [
  ["al", "il1", "kil1"], ["bt", "cbt", "kcbt"], ["cd", "ed", "ked"], ["ce", "el", "kel"], ["cl", "clear", "kclr"],
  ["ct", "tbc", "ktbc"], ["dc", "dch1", "kdch1"], ["dl", "dl1", "kdl1"], ["do", "cud1", "kcud1"],
  ["ei", "rmir", "krmir"], ["ho", "home", "khome"], ["ic", "ich1", "kich1"], ["im", "smir", "kIC"],
  ["le", "cub1", "kcub1"], ["nd", "cuf1", "kcuf1"], ["nl", "nel", "kent"], ["st", "hts", "khts"],
  ["up", "cuu1", "kcuu1"],
];

/** A control character, with the delay that termcap gives for it as a number of its own. */
function withDelay(values: Values, char: string, delayName: string): string {
  const delay = values[NUMBER].get(delayName);
  return delay ? `${char}$<${delay}>` : char;
}

function defaultLeft(values: Values): string | undefined {
  const canBackspace = hasFlag(values, "OTbs") || Boolean(values[NUMBER].get("OTdB"));
  return canBackspace ? withDelay(values, "\b", "OTdB") : stringOf(values, "OTbc");
}

function defaultNewline(values: Values): string | undefined {
  const carriageReturn = stringOf(values, "cr");
  const feed = stringOf(values, "ind") ?? stringOf(values, "cud1");
  return carriageReturn !== undefined && feed !== undefined ? carriageReturn + feed : undefined;
}

/** `nl` replaces the line feed, `NL` says that it also returns the carriage, and `ns` that it does not scroll. */
function addLineFeeds(values: Values): void {
  const lineFeed = withDelay(values, "\n", "OTdN");
  const replacement = stringOf(values, "OTnl");
  const isNewline = hasFlag(values, "OTNL");
  const down = isNewline ? undefined : lineFeed;
  setDefault(values, "cud1", replacement ?? down);
  if (replacement === undefined && !hasFlag(values, "OTns")) setDefault(values, "ind", down);
  setDefault(values, "nel", isNewline ? lineFeed : defaultNewline(values));
}

function addBasics(values: Values): void {
  setDefault(values, "is3", stringOf(values, "OTi2"));
  setDefault(values, "rs2", stringOf(values, "OTrs"));
  setDefault(values, "cr", withDelay(values, "\r", "OTdC"));
  setDefault(values, "cub1", defaultLeft(values));
  addLineFeeds(values);
  setDefault(values, "ht", withDelay(values, "\t", "OTdT"));
  setDefault(values, "bel", "\x07");
}

/** `pt` says that the terminal has tab stops every eight columns. */
function addHardwareTabs(values: Values): void {
  const hasOtherWidth = values[NUMBER].has("it") && values[NUMBER].get("it") !== HARDWARE_TAB_WIDTH;
  if (!hasFlag(values, "OTpt") || hasOtherWidth) return;
  values[NUMBER].set("it", HARDWARE_TAB_WIDTH);
  setDefault(values, "ht", "\t");
}

function addOtherKeys(values: Values): void {
  const list = stringOf(values, "OTko");
  if (!list) return;
  // tic counts only the codes that a comma follows.
  const codes = list.split(",").slice(0, -1);
  for (const [code, capability, key] of OTHER_KEYS) {
    const sent = stringOf(values, capability);
    if (sent !== undefined && codes.includes(code)) setDefault(values, key, withoutDelays(sent));
  }
  // With no key for `ic`, the key for `im` is the plain Insert key.
  const strings = values[STRING];
  if (strings.has("kIC") && !strings.has("kich1")) {
    strings.set("kich1", strings.get("kIC"));
    strings.delete("kIC");
  }
}

function addBasicKeys(values: Values): void {
  setDefault(values, "kbs", "\b");
  setDefault(values, "kcub1", "\b");
  setDefault(values, "kcud1", "\n");
}

/** Adds what tic infers from a termcap entry's own capabilities. One that is no root inherits the basics instead. */
export function addTermcapDefaults(values: Values, isRoot: boolean): void {
  if (isRoot) addBasics(values);
  // `nc` says that a carriage return does not work, and `xr` that it clears the line.
  if (hasFlag(values, "OTnc") || hasFlag(values, "OTxr")) values[STRING].delete("cr");
  addHardwareTabs(values);
  addOtherKeys(values);
  const isPrinter = hasFlag(values, "hc");
  if (isRoot && !isPrinter) addBasicKeys(values);
  addXenixBox(values);
  addDefaultAcsc(values);
}
