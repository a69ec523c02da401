import type { TerminalVersion, Terminfo, TermKey } from "../../mod.ts";
import { canModeBeOn } from "../../tty/questions/mode_states.ts";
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
  readonly hasTrueColor: boolean;
  readonly colorScheme: "light" | "dark" | null;
  readonly comparisons: readonly Comparison[];
}

const BRACKETED_PASTE_MODE = 2004;
const SGR_MOUSE_MODE = 1006;

async function hasMode(input: TermKey, mode: number): Promise<boolean | null> {
  const state = await input.queryMode(mode);
  return state === null ? null : canModeBeOn(state);
}

/**
 * Asks the terminal about itself. Gives `undefined` if it does not answer even the oldest question. `TermKey` holds
 * back any question that this terminal would print.
 */
export async function askTerminal(input: TermKey, entry: Terminfo | undefined): Promise<TerminalAnswers | undefined> {
  const attributes = await input.queryDeviceAttributes();
  if (!attributes) return undefined;
  const [description, secondaryAttributes, ownName, kittyFlags, hasPaste, hasSgrMouse] = await Promise.all([
    input.queryTerminal(),
    input.queryDeviceAttributes({ level: 2 }),
    input.queryCapability("TN"),
    input.queryKittyFlags(),
    hasMode(input, BRACKETED_PASTE_MODE),
    hasMode(input, SGR_MOUSE_MODE),
  ]);
  const comparisons = entry ? await compareCapabilities(input, entry) : [];
  return {
    version: description.version,
    attributes,
    secondaryAttributes,
    ownName: typeof ownName === "string" ? ownName : null,
    hasKittyKeys: kittyFlags !== null,
    hasPaste,
    hasSgrMouse,
    hasTrueColor: description.trueColor,
    colorScheme: description.colorScheme,
    comparisons,
  };
}
