import { capabilityTable, FLAG, type Kind, KINDS, NUMBER, STRING } from "../terminfo/entry/_capability_table.ts";
import { asEntry, emptyValues, Entry } from "../terminfo/entry/_entry.ts";
import { MAX_NUMBER } from "../terminfo/entry/_limits.ts";
import { nameProblem } from "../terminfo/entry/_valid_names.ts";
import { host } from "../platform/host.ts";
import { loadTerminfo } from "../terminfo/load_terminfo.ts";
import type { DatabaseOptions, Terminfo } from "../terminfo/terminfo.ts";
import { nearestEntry, tryLoad } from "../terminfo/database/nearest_entry.ts";
import type { WaitOptions } from "./options.ts";
import { TermKey } from "./term_key.ts";
import type { TermKeyOptions } from "./term_key_options.ts";

/** Options of {@linkcode detectTerminfo}: which terminal, as for `TermKey`, where to search, and how long to wait. */
export interface DetectOptions
  extends DatabaseOptions, WaitOptions, Pick<TermKeyOptions, "term" | "fd" | "input" | "output"> {}

const FALLBACK = "xterm-256color";
/** XTGETTCAP cannot list what a terminal has, so the extended capabilities in wide use are asked for by name. */
const EXTENDED = [
  "AX XT Tc Su fullkbd",
  "",
  "BD BE PE PS Cr Cs Se Ss Ms E3 Smulx Setulc Sync fd fe smxx rmxx setrgbf setrgbb",
];

type Answers = [Kind, string, string | true][];

async function askAll(terminal: TermKey, options: WaitOptions): Promise<Answers> {
  const names = KINDS.flatMap((kind) => {
    const standard = capabilityTable().byKind[kind].map(({ name }) => name).filter((name) => !name.startsWith("OT"));
    return [...standard, ...EXTENDED[kind].match(/\w+/g) ?? []].map((name): [Kind, string] => [kind, name]);
  });
  const answers = await Promise.all(names.map(([, name]) => terminal.queryCapability(name, options)));
  return names.flatMap(([kind, name], i): Answers => answers[i] === null ? [] : [[kind, name, answers[i]]]);
}

/**
 * `base` supplies what the terminal keeps quiet about: xterm tells only its keys and colours, and kitty no booleans.
 */
function entryOf(name: string, answers: Answers, base: Terminfo): Terminfo {
  const values = emptyValues();
  const isWhole = answers.some(([, name]) => name === "cup"), hasFlags = answers.some(([kind]) => kind === FLAG);
  for (const kind of !isWhole ? KINDS : hasFlags ? [] : [FLAG] as const) {
    asEntry(base).values[kind].forEach((value, name) => values[kind].set(name, value));
  }
  for (const [kind, name, answer] of answers) {
    if (kind === FLAG) values[FLAG].set(name, true);
    else if (kind === STRING && answer !== true) values[STRING].set(name, answer);
    else if (kind === NUMBER && /^\d+$/.test(`${answer}`)) {
      values[NUMBER].set(name, Math.min(Number(answer), MAX_NUMBER));
    }
  }
  return new Entry(`${name}|as the terminal describes itself`, values, capabilityTable(), "terminal");
}

function isUsableName(name: unknown): name is string {
  return typeof name === "string" && !nameProblem(name) && /^[\w.+-]+$/.test(name);
}

/**
 * Gets an entry even where `$TERM` has none, as with a new terminal over ssh. Its `origin` says which way it came:
 *
 * 1. The database's entry, as from `loadTerminfo`. The terminal is then asked nothing.
 * 2. `"terminal"`: made from the terminal's own XTGETTCAP answers.
 * 3. `"nearest known name: NAME"`: the name without its last parts, or else `xterm-256color`.
 *
 * @example
 * ```ts no-run
 * import { detectTerminfo, TermKey } from "@keycaps/keycaps";
 *
 * const terminfo = await detectTerminfo();
 * using input = new TermKey({ terminfo });
 * ```
 */
export async function detectTerminfo(options: DetectOptions = {}): Promise<Terminfo> {
  const { fd, input, output, timeout, signal } = options,
    name = options.term ?? (input ? undefined : host.getEnv("TERM")) ?? "";
  const known = tryLoad(name, options);
  if (known) return known;
  const nearest = (): Terminfo => nearestEntry(name, options, FALLBACK) ?? loadTerminfo(FALLBACK, options);
  const terminal = new TermKey({ fd, input, output, term: "", keypad: false });
  try {
    const [ownName, colours] = await Promise.all(
      ["TN", "colors"].map((name) => terminal.queryCapability(name, { timeout, signal })),
    );
    if (ownName === null && colours === null) return nearest();
    const base = (isUsableName(ownName) && ownName !== "xterm" ? tryLoad(ownName, options) : undefined) ?? nearest();
    return entryOf(
      [name, ownName].find(isUsableName) ?? "terminal",
      await askAll(terminal, { timeout: timeout ?? 10_000, signal }),
      base,
    );
  } finally {
    terminal.stop();
  }
}
