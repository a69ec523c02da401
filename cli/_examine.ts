import {
  decodeKeys,
  formatKey,
  KeycapsError,
  loadTerminfo,
  type TerminalVersion,
  type Terminfo,
  type TermKey,
  tparm,
} from "../mod.ts";
import { getEnv, print } from "./_io.ts";

/** What the environment says. */
export interface Setting {
  readonly name: string | undefined;
  readonly entry: Terminfo | undefined;
  /** Why there is no entry. */
  readonly error: KeycapsError | undefined;
  /** Which of tmux, screen and ssh stand between the program and the window. */
  readonly between: readonly string[];
}

export interface Disagreement {
  readonly name: string;
  readonly entry: string;
  readonly terminal: string;
}

/** What the terminal says. `null` is a question that it did not answer. */
export interface Testimony {
  readonly version: TerminalVersion | null;
  readonly attributes: readonly number[];
  readonly ownName: string | null;
  readonly kitty: boolean;
  readonly paste: boolean | null;
  readonly mouse: boolean | null;
  readonly trueColor: boolean | null;
  /** How many of the entry's capabilities it answered for. */
  readonly compared: number;
  readonly disagreements: readonly Disagreement[];
}

export function examineSetting(): Setting {
  const name = getEnv("TERM");
  const signs = [["tmux", "TMUX"], ["screen", "STY"], ["ssh", "SSH_CONNECTION"], ["ssh", "SSH_TTY"]];
  const between = [...new Set(signs.filter(([, variable]) => getEnv(variable)).map(([program]) => program))];
  try {
    return { name, entry: loadTerminfo(), error: undefined, between };
  } catch (error) {
    if (!(error instanceof KeycapsError)) throw error;
    return { name, entry: undefined, error, between };
  }
}

/** Sets a direct colour and asks with DECRQSS what is set. */
async function probeTrueColor(input: TermKey): Promise<boolean | null> {
  print("\x1b[48;2;1;2;3m\x1bP$qm\x1b\\\x1b[m");
  await input.queryDeviceAttributes();
  for (let event; (event = input.getKey());) {
    if (event.type === "dcs" && event.data.startsWith("1$r")) return /1[:;]2[:;]3m/.test(event.data);
  }
  return null;
}

/** For the other keys xterm answers with what a real F13 or keypad sends, which its own entry does not mean by them. */
const COMMON_KEY = /^k(cu[udbf]1|home|end|[pn]p|[id]ch1|bs|cbt|f[1-9]|f1[0-2])$/;

/** Two spellings agree if they expand alike, padding aside. */
function sendsTheSame(a: string, b: string): boolean {
  const expand = (text: string, n: number): string =>
    tparm(text, n, n + 1, 0, 1, 0, 1, 0, 0, n & 1).replace(/\$<[\d.*/]+>/g, "");
  return a === b || [1, 12, 100].every((n) => expand(a, n) === expand(b, n));
}

/** xterm answers for a key with what it would send now, and two sequences that name one key do no harm. */
function namesTheSameKey(entry: Terminfo, a: string, b: string): boolean {
  const [first, second] = [a, b].map((text) =>
    decodeKeys(text, { terminfo: entry }).map((event) => formatKey(event)).join()
  );
  return first === second;
}

async function compare(input: TermKey, entry: Terminfo): Promise<Pick<Testimony, "compared" | "disagreements">> {
  const strings = [...entry.capabilities().strings].filter(([name]) =>
    name[0] === "k" ? COMMON_KEY.test(name) : !/^u\d$/.test(name)
  );
  const own = [["colors", `${entry.number("colors") ?? 0}`], ...strings];
  const answers = await Promise.all(own.map(([name]) => input.queryCapability(name, { timeout: 10_000 })));
  const answered = own.flatMap(([name, value], i) =>
    typeof answers[i] === "string" && answers[i] ? [{ name, entry: value, terminal: answers[i] }] : []
  );
  const agrees = ({ name, entry: value, terminal }: Disagreement): boolean =>
    sendsTheSame(value, terminal) || (name[0] === "k" && name !== "kbs" && namesTheSameKey(entry, value, terminal)) ||
    // A direct-colour entry counts colours in another way than the terminal's palette does.
    (name === "colors" && Number(value) > 256);
  return { compared: answered.length, disagreements: answered.filter((answer) => !agrees(answer)) };
}

/** Asks the terminal about itself. Gives `undefined` if it does not answer even the oldest question. */
export async function examineTerminal(input: TermKey, { name, entry }: Setting): Promise<Testimony | undefined> {
  const attributes = await input.queryDeviceAttributes();
  if (!attributes) return undefined;
  // These two print control strings instead of ignoring them.
  const takesStrings = !name?.startsWith("linux") && getEnv("TERM_PROGRAM") !== "Apple_Terminal";
  const ask = (capability: string): Promise<string | true | null> | null =>
    takesStrings ? input.queryCapability(capability) : null;
  const has = async (mode: number): Promise<boolean | null> => {
    const value = takesStrings ? await input.queryMode(mode) : null;
    return value === null ? null : value !== 0 && value !== 4;
  };
  const [version, ownName, kittyFlags, paste, mouse] = await Promise.all([
    input.queryVersion(),
    ask("TN"),
    input.queryKittyFlags(),
    has(2004),
    has(1006),
  ]);
  return {
    version,
    attributes,
    ownName: typeof ownName === "string" ? ownName : null,
    kitty: kittyFlags !== null,
    paste,
    mouse,
    trueColor: (takesStrings ? await probeTrueColor(input) : null) ??
      (await ask("RGB") || await ask("Tc") ? true : null),
    ...entry && takesStrings ? await compare(input, entry) : { compared: 0, disagreements: [] },
  };
}
