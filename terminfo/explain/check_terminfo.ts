import { KeycapsError } from "../../internal/error.ts";
import { printable } from "../../internal/printable.ts";
import { asEntry, type Entry } from "../entry/_entry.ts";
import { type Kind, KIND_NAMES, KINDS } from "../entry/_kinds.ts";
import { isPresent } from "../entry/_values.ts";
import { escapeString } from "../source/_escape_string.ts";
import type { Terminfo } from "../terminfo.ts";
import { catalogue, meaningsOf, nearCapabilities, roleOf } from "./catalogue.ts";
import { sgrFaults } from "./check/_attributes.ts";
import { stringFaults } from "./check/_programs.ts";

/** Something in an entry that would make a program misbehave, from {@linkcode checkTerminfo}. */
export interface TerminfoProblem {
  /** The terminfo name of the capability at fault, which the entry has. */
  readonly capability: string;
  /** What is wrong, in one line that starts with the capability's name and holds no control characters. */
  readonly message: string;
}

/** A capability's name, and the rest of a sentence about it. */
type Fault = readonly [capability: string, predicate: string];

/** Nearly every name that is shorter than this is one slip away from a known name, so only its case is questioned. */
const MIN_MISSPELT_LENGTH = 3;

/** Each search for a near name takes a millisecond, and no real entry has this many extended names of one type. */
const MAX_CHECKED_NAMES = 500;

/** The last letters before the `=` or `#` of what may be another field. */
const BEFORE_VALUE = /\w{3,8}(?=[=#].)/gs;

/** Each of two needs the other. */
const PAIRS = `smcup/rmcup smkx/rmkx smso/rmso smul/rmul sitm/ritm smacs/rmacs smir/rmir smdc/rmdc smam/rmam smm/rmm
  smxon/rmxon smln/rmln smpch/rmpch smsc/rmsc sc/rc mc5/mc4 meml/memu setaf/setab setf/setb colors/pairs swidm/rwidm
  sshm/rshm ssubm/rsubm ssupm/rsupm slm/rlm sum/rum smicm/rmicm sbim/rbim scsd/rcsd smxx/rmxx BE/BD PS/PE fe/fd
  kxIN/kxOUT Enbp/Dsbp Enfcs/Dsfcs Eneks/Dseks Enmg/Dsmg setrgbf/setrgbb`;
/** The first of two needs the second, which has other uses too. */
const NEEDS = `civis/cnorm cvvis/cnorm tsl/fsl TS/fsl bold/sgr0 dim/sgr0 blink/sgr0 rev/sgr0 invis/sgr0 Ss/Se Cs/Cr
  setaf/colors setf/colors`;

/** Names that entries give to one and the same key. The keypad's keys go by place, by number and by function. */
const SAME_KEYS = `kri/kUP/kUP2 kind/kDN/kDN2 kLFT/kLFT2 kRIT/kRIT2 kHOM/kHOM2 kEND/kEND2 kIC/kIC2 kDC/kDC2 kNXT/kNXT2
  kPRV/kPRV2 kcbt/kcbt2 ka1/kp7/khome ka2/kp8/kcuu1 ka3/kp9/kpp/kprv kb1/kp4/kcub1 kb2/kp5/kbeg kb3/kp6/kcuf1
  kc1/kp1/kend/kll kc2/kp2/kcud1 kc3/kp3/knp/knxt`;

function groupsOf(list: string): string[][] {
  return list.split(/\s+/).map((group) => group.split("/"));
}

/** An unknown name is no fault, since anyone may make one up. One that is close to a known name is likely a slip. */
function nameFault(name: string, kind: Kind): string | undefined {
  const known = catalogue().get(name);
  // RGB alone may have any type.
  if (known?.kind === kind || name === "RGB") return undefined;
  const coded = meaningsOf(name).find((meaning) => meaning.kind === kind);
  if (coded) return `is a termcap code, which programs will not look for; did you mean ${coded.name}?`;
  if (known) return `is a ${KIND_NAMES[kind]} here, but programs look for a ${KIND_NAMES[known.kind]}`;
  const [near] = nearCapabilities(name, kind);
  const isLikely = near && (name.length >= MIN_MISSPELT_LENGTH || near.toLowerCase() === name.toLowerCase());
  return isLikely ? `is not a known capability; did you mean ${near}?` : undefined;
}

function* nameFaults(entry: Entry): Generator<Fault> {
  for (const kind of KINDS) {
    for (const name of entry.extendedNames(kind).slice(0, MAX_CHECKED_NAMES)) {
      const fault = isPresent(entry.values[kind].get(name)) && nameFault(name, kind);
      if (fault) yield [name, fault];
    }
  }
}

/** A string goes on in the next line of source, so without its comma it takes in the capability that follows. */
function* commaFaults(strings: ReadonlyMap<string, string>): Generator<Fault> {
  for (const [name, value] of strings) {
    for (const [letters] of value.matchAll(BEFORE_VALUE)) {
      const endings = Array.from(letters.slice(MIN_MISSPELT_LENGTH - 1), (_, start) => letters.slice(start));
      const next = endings.find((ending) => ending === "use" || catalogue().has(ending));
      if (next) yield [name, `has taken in ${next}; is a comma missing before it?`];
    }
  }
}

function* pairFaults(has: (name: string) => boolean): Generator<Fault> {
  const bothWays = groupsOf(PAIRS).flatMap(([first, second]) => [[first, second], [second, first]]);
  for (const [name, needed] of [...bothWays, ...groupsOf(NEEDS)]) {
    if (has(name) && !has(needed)) yield [name, `needs ${needed}, which the entry lacks`];
  }
}

function* keyFaults(strings: ReadonlyMap<string, string>): Generator<Fault> {
  const usualNames = new Map(groupsOf(SAME_KEYS).flatMap((names) => names.map((name) => [name, names[0]])));
  const keyOf = (name: string): string => usualNames.get(name) ?? name;
  const firstWithBytes = new Map<string, string>();
  for (const [name, bytes] of strings) {
    if (roleOf(name) !== "key" || bytes === "") continue;
    const first = firstWithBytes.get(bytes) ?? name;
    firstWithBytes.set(bytes, first);
    if (keyOf(first) === keyOf(name)) continue;
    yield [name, `has the same bytes as ${first}, "${escapeString(bytes)}", so a program cannot tell the keys apart`];
  }
}

function* programFaults(strings: ReadonlyMap<string, string>): Generator<Fault> {
  for (const [name, value] of strings) {
    if (roleOf(name) !== "command") continue;
    for (const fault of stringFaults(name, value)) yield [name, fault];
  }
  try {
    for (const fault of sgrFaults(strings)) yield ["sgr", fault];
  } catch (error) {
    if (!(error instanceof KeycapsError && error.code === "limit")) throw error;
    yield ["sgr", `cannot be compared with the single attributes: ${error.message}`];
  }
}

/**
 * Finds what in an entry would make a program misbehave: a misspelt name, wrong parameters, a broken `%` program, half
 * of a pair, two keys with the same bytes, or an `sgr` that disagrees with the single attributes.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { parseTerminfo } from "@keycaps/keycaps";
 * import { checkTerminfo } from "@keycaps/keycaps/explain";
 *
 * const [term] = parseTerminfo("mine|my terminal,\n\tcolours#256,\n");
 * assertEquals(checkTerminfo(term), [
 *   { capability: "colours", message: "colours is not a known capability; did you mean colors?" },
 * ]);
 * ```
 *
 * @param term The entry.
 * @returns Its problems, or an empty list.
 */
export function checkTerminfo(term: Terminfo): TerminfoProblem[] {
  const entry = asEntry(term);
  const { numbers, strings } = entry.capabilities();
  const faults = [
    ...nameFaults(entry),
    ...commaFaults(strings),
    ...programFaults(strings),
    ...pairFaults((name) => strings.has(name) || numbers.has(name)),
    ...keyFaults(strings),
  ];
  return faults.map(([capability, predicate]) => ({ capability, message: printable(`${capability} ${predicate}`) }));
}
