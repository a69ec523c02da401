import { FLAG, NUMBER, STRING } from "../entry/_capability_table.ts";
import { withoutDelays } from "../../internal/delays.ts";
import type { Values } from "../entry/_entry.ts";

const VT100_LINES = "``aaffggiijjkkllmmnnooppqqrrssttuuvvwwxxyyzz{{||}}~~";

/** The `acsc` characters of AIX's `box1`, in its order. */
const AIX_BOX = "lqkxjmwuvtn";

/** XENIX's line-drawing capabilities and their `acsc` characters. */
// deno-fmt-ignore
const XENIX_BOX = {
  OTG4: "j", OTG1: "k", OTG2: "l", OTG3: "m", OTGC: "n", OTGH: "q", OTGR: "t", OTGL: "u", OTGU: "v", OTGD: "w",
  OTGV: "x",
};

/** termcap's `ko` lists codes whose strings a key sends too: the code, its capability and that key. */
// deno-fmt-ignore
const KEYS_OF_KO = new Map(Object.entries({
  al: ["il1", "kil1"], bt: ["cbt", "kcbt"], cd: ["ed", "ked"], ce: ["el", "kel"], cl: ["clear", "kclr"],
  ct: ["tbc", "ktbc"], dc: ["dch1", "kdch1"], dl: ["dl1", "kdl1"], do: ["cud1", "kcud1"], ei: ["rmir", "krmir"],
  ho: ["home", "khome"], ic: ["ich1", "kich1"], im: ["smir", "kIC"], le: ["cub1", "kcub1"], nd: ["cuf1", "kcuf1"],
  nl: ["nel", "kent"], st: ["hts", "khts"], up: ["cuu1", "kcuu1"],
}));

function stringOf(values: Values, name: string): string | undefined {
  return values[STRING].get(name) as string | null ?? undefined;
}

function setDefault(values: Values, name: string, value: string | undefined): void {
  if (value !== undefined && values[STRING].get(name) === undefined) values[STRING].set(name, value);
}

/** What termcap takes for granted of every terminal. An entry that has a parent leaves these to the parent. */
function addTermcapBasics(values: Values): void {
  const has = (flag: string): boolean => values[FLAG].get(flag) === true;
  const get = (name: string): string | undefined => stringOf(values, name);
  const set = (name: string, value: string | undefined): void => setDefault(values, name, value);
  const delayed = (text: string, delay: string): string =>
    values[NUMBER].get(delay) ? `${text}$<${values[NUMBER].get(delay)}>` : text;
  const down = get("OTnl") ?? (has("OTNL") ? undefined : delayed("\n", "OTdN"));
  set("is3", get("OTi2"));
  set("rs2", get("OTrs"));
  set("cr", delayed("\r", "OTdC"));
  set("cub1", values[NUMBER].get("OTdB") || has("OTbs") ? delayed("\b", "OTdB") : get("OTbc"));
  set("cud1", down);
  if (!has("OTns") && get("OTnl") === undefined) set("ind", down);
  const feed = get("ind") ?? get("cud1");
  set(
    "nel",
    has("OTNL") ? delayed("\n", "OTdN") : get("cr") !== undefined && feed !== undefined ? get("cr") + feed : undefined,
  );
  set("ht", delayed("\t", "OTdT"));
  set("bel", "\x07");
}

function addKeysOfKo(values: Values): void {
  // tic counts only the codes that a comma follows.
  for (const code of stringOf(values, "OTko")?.split(",").slice(0, -1) ?? []) {
    const [capability, key] = KEYS_OF_KO.get(code) ?? [], sent = capability && stringOf(values, capability);
    if (key && sent !== undefined) setDefault(values, key, withoutDelays(sent));
  }
  // With no key for `ic`, the key for `im` is the plain Insert key.
  if (stringOf(values, "OTko") && values[STRING].has("kIC") && !values[STRING].has("kich1")) {
    values[STRING].set("kich1", values[STRING].get("kIC")).delete("kIC");
  }
}

function addBoxCharacters(values: Values, pairs: [string, string | undefined][]): void {
  const added = pairs.map(([vt100, own]) => own?.length === 1 ? vt100 + own : "").join("");
  if (added) values[STRING].set("acsc", (stringOf(values, "acsc") ?? "") + added);
}

/** Adds what tic infers from an entry's own capabilities. */
export function addImplied(values: Values, isTermcap: boolean, hasParent: boolean): void {
  if (!isTermcap) {
    const box = stringOf(values, "box1");
    if (box) addBoxCharacters(values, [...AIX_BOX].map((vt100, i) => [vt100, box[i]]));
    if (box) values[STRING].delete("box1");
    return;
  }
  const has = (flag: string): boolean => values[FLAG].get(flag) === true;
  if (!hasParent) addTermcapBasics(values);
  if (has("OTnc") || has("OTxr")) values[STRING].delete("cr");
  if (has("OTpt") && (!values[NUMBER].has("it") || values[NUMBER].get("it") === 8)) {
    values[NUMBER].set("it", 8);
    setDefault(values, "ht", "\t");
  }
  addKeysOfKo(values);
  if (!hasParent && !has("hc")) {
    setDefault(values, "kbs", "\b");
    setDefault(values, "kcub1", "\b");
    setDefault(values, "kcud1", "\n");
  }
  addBoxCharacters(values, Object.entries(XENIX_BOX).map(([name, vt100]) => [vt100, stringOf(values, name)]));
  addDefaultAcsc(values);
}

/** A terminal that can switch character sets and says no more has the VT100's line drawing. */
export function addDefaultAcsc(values: Values): void {
  if (stringOf(values, "smacs") !== undefined && stringOf(values, "rmacs") !== undefined) {
    setDefault(values, "acsc", VT100_LINES);
  }
}
