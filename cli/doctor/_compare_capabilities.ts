import { withoutDelays } from "../../internal/delays.ts";
import { decodeKeys, formatKey, type Terminfo, type TermKey, tparm } from "../../mod.ts";

/** A capability for which the terminal gave its own value. */
export interface Comparison {
  readonly name: string;
  readonly entryValue: string;
  readonly terminalValue: string;
  readonly agrees: boolean;
}

/** Some hundred questions are asked at once, and the last answer comes only after all the others. */
const ANSWER_TIMEOUT = 10_000;
/** For the other keys xterm answers with what a real F13 or keypad sends, which its own entry does not mean by them. */
const COMMON_KEY = /^k(cu[udbf]1|home|end|[pn]p|[id]ch1|bs|cbt|f[1-9]|f1[0-2])$/;
/** `u0` to `u9`, which describe a terminal's answers and not what is sent to it. */
const USER_STRING = /^u\d$/;
const PALETTE_SIZE = 256;
/** Parameters with which to try two spellings of a capability. */
const SAMPLE_PARAMETERS = [
  [1, 2, 0, 1, 0, 1, 0, 0, 1],
  [12, 13, 0, 1, 0, 1, 0, 0, 0],
  [100, 101, 0, 1, 0, 1, 0, 0, 0],
];

function isKey(name: string): boolean {
  return name.startsWith("k");
}

function isComparable(name: string): boolean {
  return isKey(name) ? COMMON_KEY.test(name) : !USER_STRING.test(name);
}

function expandAlike(first: string, second: string): boolean {
  return SAMPLE_PARAMETERS.every((parameters) =>
    withoutDelays(tparm(first, ...parameters)) === withoutDelays(tparm(second, ...parameters))
  );
}

function keyNames(sequence: string, entry: Terminfo): string {
  return decodeKeys(sequence, { terminfo: entry }).map((event) => formatKey(event)).join();
}

function agrees(entry: Terminfo, name: string, entryValue: string, terminalValue: string): boolean {
  if (entryValue === terminalValue || expandAlike(entryValue, terminalValue)) return true;
  // A direct-colour entry counts colours in another way than the terminal's palette does.
  if (name === "colors") return Number(entryValue) > PALETTE_SIZE;
  // xterm answers for a key with what it would send now, and two sequences that name one key do no harm.
  return isKey(name) && name !== "kbs" && keyNames(entryValue, entry) === keyNames(terminalValue, entry);
}

/** Asks the terminal for its own value of each capability of an entry, and compares those that it gives. */
export async function compareCapabilities(input: TermKey, entry: Terminfo): Promise<Comparison[]> {
  const strings = [...entry.capabilities().strings].filter(([name]) => isComparable(name));
  const values = [["colors", String(entry.number("colors") ?? 0)], ...strings];
  const answers = await Promise.all(values.map(([name]) => input.queryCapability(name, { timeout: ANSWER_TIMEOUT })));
  return values.flatMap(([name, entryValue], index) => {
    const terminalValue = answers[index];
    if (typeof terminalValue !== "string" || terminalValue === "") return [];
    return [{ name, entryValue, terminalValue, agrees: agrees(entry, name, entryValue, terminalValue) }];
  });
}
