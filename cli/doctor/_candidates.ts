/** Weighs the installed entries against what the terminal was seen to do. */

import { withoutDelays } from "../../internal/delays.ts";
import { listTerminfo, type Terminfo } from "../../mod.ts";
import { host } from "../../platform/host.ts";
import { isMultiplexerName } from "../../terminfo/entry/multiplexers.ts";
import { answerFor, type Findings, multiplexerOf } from "./_findings.ts";
import { familyOf, recognisedFamilies } from "./_recognise.ts";
import { TEST_KEYS } from "./_try_keys.ts";

/** One wrong key may be a slip of the finger or a setting. It takes this many to speak against an entry. */
export const ENOUGH_FAULTS = 2;

/** A name that can go in a command as it is. One with a `+` is a building block for other entries. */
const USABLE_NAME = /^\w[\w.-]*$/;
/** The start of an arrow, Home or End in application mode. In normal mode the same keys start with `ESC [`. */
const APPLICATION_PREFIX = /^\x1bO(?=[A-DHF]$)/;

/** What the terminal sent for a key, or gave as its own value of a capability. */
interface Observation {
  readonly capability: string;
  readonly value: string;
}

/** An entry, and how it stands against the observations. */
interface Candidate {
  readonly entry: Terminfo;
  /** Whether the terminal's name or attributes point to this entry. */
  readonly isRecognised: boolean;
  readonly confirmed: ReadonlySet<Observation>;
  readonly contradicted: ReadonlySet<Observation>;
}

/** Backspace is left out, because it is a setting in most terminals and says little about which one this is. */
function observationsOf({ answers, presses }: Findings): Observation[] {
  const pressed = presses.map(({ capability, sent }) => ({ capability, value: sent }));
  const answered = answers?.comparisons.map(({ name, terminalValue }) => ({ capability: name, value: terminalValue }));
  return [...pressed, ...answered ?? []].filter(({ capability }) => capability !== "kbs");
}

/** Drops what does not tell terminals apart: delays, and the cursor keys' mode, which each entry sets for itself. */
function normalise(value: string): string {
  return withoutDelays(value).replace(APPLICATION_PREFIX, "\x1b[");
}

function conflict(first: string | undefined, second: string | undefined): boolean {
  return first !== undefined && second !== undefined && normalise(first) !== normalise(second);
}

function weigh(entry: Terminfo, observations: readonly Observation[], families: ReadonlySet<string>): Candidate {
  const confirmed = new Set<Observation>();
  const contradicted = new Set<Observation>();
  for (const observation of observations) {
    const listed = entry.string(observation.capability);
    if (conflict(listed, observation.value)) contradicted.add(observation);
    else if (listed !== undefined) confirmed.add(observation);
  }
  const isRecognised = [entry.name, ...entry.aliases].some((name) => families.has(familyOf(name)));
  return { entry, isRecognised, confirmed, contradicted };
}

function scoreOf({ confirmed, contradicted }: Candidate): number {
  return confirmed.size - contradicted.size;
}

/** An entry that the terminal does not point to must put several faults right, and bring no new one. */
function isImprovement(candidate: Candidate, current: Candidate): boolean {
  if (candidate.isRecognised) return scoreOf(candidate) > scoreOf(current);
  const mended = [...current.contradicted].filter((observation) => candidate.confirmed.has(observation));
  const hasNewFault = [...candidate.contradicted].some((observation) => !current.contradicted.has(observation));
  return mended.length >= ENOUGH_FAULTS && !hasNewFault;
}

/** The entries that `$TERM` could name, the likeliest first. */
export class Candidates {
  readonly #ranked: readonly Candidate[];
  readonly #current: Candidate | undefined;

  constructor(findings: Findings) {
    const { environment: { entry }, answers } = findings;
    // Other programs cannot see the built-in entries, but Windows has no others.
    const installed = listTerminfo({ builtin: host.os === "windows" });
    const families = answers ? recognisedFamilies(answers, installed) : new Set<string>();
    const observations = observationsOf(findings);
    const isInMultiplexer = multiplexerOf(findings) !== undefined;
    const eligible = installed.filter(({ name }) =>
      USABLE_NAME.test(name) && isMultiplexerName(name) === isInMultiplexer
    );
    this.#ranked = rank(eligible.map((other) => weigh(other, observations, families)), findings);
    this.#current = entry && weigh(entry, observations, families);
  }

  /** The entry that was written for this terminal, going by its name or its attributes. */
  recognised(): Terminfo | undefined {
    return this.#ranked.find(({ isRecognised }) => isRecognised)?.entry;
  }

  /** An entry that agrees with more of what was observed than the current one does. */
  betterFit(): Terminfo | undefined {
    const current = this.#current;
    return current && this.#ranked.find((candidate) => isImprovement(candidate, current))?.entry;
  }

  /** The variant of the current entry that has this many colours. */
  withColors(colors: number): Terminfo | undefined {
    const family = familyOf(this.#current?.entry.name ?? "");
    return this.#ranked.find(({ entry }) => familyOf(entry.name) === family && entry.number("colors") === colors)
      ?.entry;
  }
}

/** Sorts by each merit in turn. The last, a short name, prefers a terminal's plain entry to its special variants. */
function rank(candidates: readonly Candidate[], findings: Findings): Candidate[] {
  const wantedColors = Number(answerFor(findings, "colors") ?? findings.environment.entry?.number("colors") ?? 256);
  const attributesAnswer = `\x1b[?${findings.answers?.attributes.join(";")}c`;
  // rxvt and some others put their name here. It can be inherited from another terminal, so it only settles a tie.
  const hint = (host.getEnv("TERM_PROGRAM") ?? host.getEnv("COLORTERM"))?.toLowerCase().match(/^[a-z]+/)?.[0];
  const merits: ((candidate: Candidate) => number | boolean)[] = [
    ({ isRecognised }) => isRecognised,
    scoreOf,
    // An entry's u8 is its terminal's primary attributes.
    ({ entry }) => entry.string("u8") === attributesAnswer,
    ({ entry }) => hint !== undefined && entry.name.toLowerCase().startsWith(hint),
    ({ entry }) => entry.number("colors") === wantedColors,
    ({ entry }) => -entry.name.length,
  ];
  return candidates.toSorted((first, second) => {
    const leads = merits.map((merit) => Number(merit(second)) - Number(merit(first)));
    return leads.find((lead) => lead !== 0) ?? 0;
  });
}

/** The names of the test keys, Backspace apart, for which two entries list different sequences. */
export function differingKeys(first: Terminfo, second: Terminfo): string[] {
  const keys = TEST_KEYS.filter(({ capability }) => capability !== "kbs");
  return keys.filter(({ capability }) => conflict(first.string(capability), second.string(capability)))
    .map(({ name }) => name);
}
