import type { TerminalVersion, TermKey } from "../../mod.ts";
import { host } from "../../platform/host.ts";
import { compareCapabilities, type Comparison } from "./_compare_capabilities.ts";
import type { Environment } from "./_environment.ts";

/** What the terminal says about itself. `null` stands for a question that it did not answer. */
export interface TerminalAnswers {
  readonly version: TerminalVersion | null;
  readonly attributes: readonly number[];
  /** The name of the entry that it considers its own. */
  readonly ownName: string | null;
  readonly hasKittyKeys: boolean;
  readonly hasPaste: boolean | null;
  readonly hasSgrMouse: boolean | null;
  readonly hasTrueColor: boolean | null;
  readonly comparisons: readonly Comparison[];
}

const BRACKETED_PASTE_MODE = 2004;
const SGR_MOUSE_MODE = 1006;
// The two answers about a mode which mean that it cannot be switched on.
const MODE_UNKNOWN = 0;
const MODE_ALWAYS_OFF = 4;

const SET_TEST_COLOR = "\x1b[48;2;1;2;3m";
/** DECRQSS, asking for the current colours and attributes. */
const ASK_FOR_STYLE = "\x1bP$qm\x1b\\";
const RESET_STYLE = "\x1b[m";
const STYLE_ANSWER_START = "1$r";
const TEST_COLOR_IN_ANSWER = /1[:;]2[:;]3m/;

async function hasMode(input: TermKey, mode: number): Promise<boolean | null> {
  const state = await input.queryMode(mode);
  return state === null ? null : state !== MODE_UNKNOWN && state !== MODE_ALWAYS_OFF;
}

/** Sets a colour by its red, green and blue, and asks whether the terminal kept it exactly. */
async function keepsExactColor(input: TermKey): Promise<boolean | null> {
  input.write(SET_TEST_COLOR + ASK_FOR_STYLE + RESET_STYLE);
  // Terminals answer in order, so once this answer is here, the one before it is too.
  await input.queryDeviceAttributes();
  for (let event = input.getKey(); event; event = input.getKey()) {
    if (event.type === "dcs" && event.data.startsWith(STYLE_ANSWER_START)) return TEST_COLOR_IN_ANSWER.test(event.data);
  }
  return null;
}

async function hasTrueColor(input: TermKey): Promise<boolean | null> {
  const isKept = await keepsExactColor(input);
  if (isKept !== null) return isKept;
  const claim = await input.queryCapability("RGB") || await input.queryCapability("Tc");
  return claim ? true : null;
}

/** Asks the terminal about itself. Gives `undefined` if it does not answer even the oldest question. */
export async function askTerminal(input: TermKey, { name, entry }: Environment): Promise<TerminalAnswers | undefined> {
  const attributes = await input.queryDeviceAttributes();
  if (!attributes) return undefined;
  const [version, kittyFlags] = await Promise.all([input.queryVersion(), input.queryKittyFlags()]);
  const basics = { version, attributes, hasKittyKeys: kittyFlags !== null };
  // These two print the remaining questions instead of ignoring them.
  if (name?.startsWith("linux") || host.getEnv("TERM_PROGRAM") === "Apple_Terminal") {
    return { ...basics, ownName: null, hasPaste: null, hasSgrMouse: null, hasTrueColor: null, comparisons: [] };
  }
  const [ownName, hasPaste, hasSgrMouse] = await Promise.all([
    input.queryCapability("TN"),
    hasMode(input, BRACKETED_PASTE_MODE),
    hasMode(input, SGR_MOUSE_MODE),
  ]);
  return {
    ...basics,
    ownName: typeof ownName === "string" ? ownName : null,
    hasPaste,
    hasSgrMouse,
    hasTrueColor: await hasTrueColor(input),
    comparisons: entry ? await compareCapabilities(input, entry) : [],
  };
}
