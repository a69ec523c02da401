import { KeycapsError } from "../internal/error.ts";
import { entryToUse } from "../terminfo/database/entry_to_use.ts";
import { nearestEntry, tryLoad } from "../terminfo/database/nearest_entry.ts";
import { capabilitiesToAsk, entryFromAnswers, isUsableName } from "../terminfo/entry/from_answers.ts";
import { loadTerminfo } from "../terminfo/load_terminfo.ts";
import type { DatabaseOptions, Terminfo } from "../terminfo/terminfo.ts";
import { terminalName } from "./input/_terminal_entry.ts";
import type { WaitOptions } from "./options.ts";
import { TermKey } from "./term_key.ts";
import type { TermKeyOptions } from "./term_key_options.ts";

/** Options of {@linkcode detectTerminfo}: which terminal, as for `TermKey`, where to search, and how long to wait. */
export interface DetectOptions
  extends DatabaseOptions, WaitOptions, Pick<TermKeyOptions, "term" | "fd" | "input" | "output"> {}

const FALLBACK = "xterm-256color";
/** Asking for every capability takes some hundreds of questions, and a terminal may stop answering at any. */
const ALL_ANSWERS_MS = 10_000;

async function askFor(
  terminal: TermKey,
  names: readonly string[],
  options: WaitOptions,
): Promise<Map<string, string | true | null>> {
  const answers = await Promise.all(names.map((name) => terminal.queryCapability(name, options)));
  return new Map(names.map((name, i) => [name, answers[i]]));
}

/** The database's entry. One that is there but cannot be read is a warning, since a stand-in takes its place. */
function loadOrWarn(name: string, options: DatabaseOptions): Terminfo | undefined {
  try {
    return name === "" ? undefined : loadTerminfo(name, options);
  } catch (error) {
    if (!(error instanceof KeycapsError)) throw error;
    if (error.code !== "not-found") options.onWarning?.(error);
    return undefined;
  }
}

/** The entry that a TermKey would take for a name, unless the caller has chosen how entries are found. */
function termKeysEntry(name: string, { dirs, builtin, capabilityTable }: DatabaseOptions): Terminfo | undefined {
  const hasChosen = dirs !== undefined || builtin === false || capabilityTable !== undefined;
  return hasChosen ? undefined : entryToUse(name);
}

function nearest(name: string, options: DatabaseOptions): Terminfo {
  return nearestEntry(name, options, FALLBACK) ?? loadTerminfo(FALLBACK, options);
}

/** An entry from the terminal's XTGETTCAP answers, or `undefined` if it gives none. */
async function askForEntry(terminal: TermKey, name: string, options: DetectOptions): Promise<Terminfo | undefined> {
  const { timeout, signal } = options;
  const first = await askFor(terminal, ["TN", "colors"], { timeout, signal });
  const ownName = first.get("TN");
  if (ownName === null && first.get("colors") === null) return undefined;
  // Many terminals call themselves xterm, so that name says less than $TERM does.
  const ownEntry = isUsableName(ownName) && ownName !== "xterm" ? tryLoad(ownName, options) : undefined;
  const answers = await askFor(terminal, capabilitiesToAsk(), { timeout: timeout ?? ALL_ANSWERS_MS, signal });
  const entryName = [name, ownName].find(isUsableName) ?? "terminal";
  return entryFromAnswers(entryName, answers, ownEntry ?? nearest(name, options));
}

/**
 * Gets an entry even where `$TERM` has none, as with a new terminal over ssh. Its `origin` says which way it came:
 *
 * 1. The database's entry, as a `TermKey` would use it. The terminal is then asked nothing.
 * 2. `"terminal"`: made from the terminal's own XTGETTCAP answers.
 * 3. `"nearest known name: NAME"`: the name without its last parts, or else `xterm-256color`.
 *
 * @param options Which terminal, where to search, and how long to wait for answers.
 *
 * @example
 * ```ts ignore
 * import { detectTerminfo, TermKey } from "@keycaps/keycaps";
 *
 * const terminfo = await detectTerminfo();
 * using input = new TermKey({ terminfo });
 * ```
 */
export async function detectTerminfo(options: DetectOptions = {}): Promise<Terminfo> {
  const { fd, input, output } = options;
  const name = terminalName(options) ?? "";
  const known = loadOrWarn(name, options);
  if (known) return termKeysEntry(name, options) ?? known;
  const terminal = new TermKey({ fd, input, output, term: "", keypad: false });
  try {
    return await askForEntry(terminal, name, options) ?? nearest(name, options);
  } finally {
    terminal.stop();
  }
}
