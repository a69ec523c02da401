import type { TerminalVersion, Terminfo, TermKey } from "../../mod.ts";
import { compareCapabilities, type Comparison } from "./_compare_capabilities.ts";

/** What the terminal says about itself. `null` stands for a question that it did not answer. */
export interface TerminalAnswers {
  readonly version: TerminalVersion | null;
  /** The primary device attributes: the model that it imitates, and its features. */
  readonly attributes: readonly number[];
  /** The secondary device attributes: a type and a version, which often tell one emulator from another. */
  readonly secondaryAttributes: readonly number[] | null;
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

/**
 * Asks the terminal about itself. Gives `undefined` if it does not answer even the oldest question. `TermKey` holds
 * back any question that this terminal would print.
 */
export async function askTerminal(input: TermKey, entry: Terminfo | undefined): Promise<TerminalAnswers | undefined> {
  const attributes = await input.queryDeviceAttributes();
  if (!attributes) return undefined;
  const [secondaryAttributes, version, ownName, kittyFlags, hasPaste, hasSgrMouse] = await Promise.all([
    input.queryDeviceAttributes({ level: 2 }),
    input.queryVersion(),
    input.queryCapability("TN"),
    input.queryKittyFlags(),
    hasMode(input, BRACKETED_PASTE_MODE),
    hasMode(input, SGR_MOUSE_MODE),
  ]);
  const comparisons = entry ? await compareCapabilities(input, entry) : [];
  // The colour test writes a control string of our own, which only a terminal that has sent one is sure not to print.
  const knowsControlStrings = version !== null || ownName !== null || comparisons.length > 0;
  return {
    version,
    attributes,
    secondaryAttributes,
    ownName: typeof ownName === "string" ? ownName : null,
    hasKittyKeys: kittyFlags !== null,
    hasPaste,
    hasSgrMouse,
    hasTrueColor: knowsControlStrings ? await hasTrueColor(input) : null,
    comparisons,
  };
}
