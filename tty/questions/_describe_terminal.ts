/** The one question that describes a terminal. */

import type { Color, TerminalDescription } from "../answers.ts";
import type { Read } from "../input/_reads.ts";
import { MODE } from "../modes/_mode_numbers.ts";
import { withPrintingUndone } from "../modes/_traceless.ts";
import { type Asker, VT220_LEVEL } from "./_asker.ts";
import * as questions from "./_questions.ts";
import { canModeBeOn, isModeOn } from "./mode_states.ts";
import type { Question } from "./_questions.ts";

/** The part of a description that comes from the terminal. */
export interface Said extends Omit<TerminalDescription, "terminfo" | "ctrlC" | "sequences"> {
  /** Whether it is Konsole or qterminal. It is `undefined` if the terminal has not said what it is. */
  readonly isKonsole?: boolean;
}

export const NOTHING_SAID: Said = {
  protocol: "legacy",
  colorScheme: null,
  trueColor: false,
  synchronizedOutput: false,
  pixelMouse: false,
  version: null,
};

/** The first device attribute of Windows Terminal and of VTE, of which most releases give no version. */
const MODERN_LEVELS = [61, 65];
/** The first of GNU screen's secondary device attributes, which is the code of `S`. */
const SCREEN_TYPE = 83;
/** The secondary device attributes of Konsole, and of qterminal, which is built from its code. */
const KONSOLE_MODELS = ["1,115,0", "0,115,0"];
/** The level of modifyOtherKeys at which it tells Shift+Enter and its like apart. */
const MODIFY_ALL_KEYS = 2;

/** The weights of red, green and blue in brightness, by ITU-R BT.601, and half of the greatest. */
const BRIGHTNESS = { red: 0.299, green: 0.587, blue: 0.114 };
const HALF_BRIGHT = 127.5;

function schemeOf(background: Color | null): Said["colorScheme"] {
  if (!background) return null;
  const { red, green, blue } = background;
  return red * BRIGHTNESS.red + green * BRIGHTNESS.green + blue * BRIGHTNESS.blue > HALF_BRIGHT ? "light" : "dark";
}

function protocolOf(kittyFlags: number | null, win32State: unknown, level: number | null): Said["protocol"] {
  if (kittyFlags) return "kitty";
  if (isModeOn(win32State)) return "win32";
  return (level ?? 0) >= MODIFY_ALL_KEYS ? "modifyOtherKeys" : "legacy";
}

function isKonsole(version: Said["version"], model: readonly number[] | null): boolean | undefined {
  if (version?.name === "Konsole") return true;
  if (model) return KONSOLE_MODELS.includes(model.join());
  return version ? false : undefined;
}

/** The questions that some terminals print: three about modes, and then those about true colour. */
function riskyQuestions(): Question<unknown>[] {
  const colors = [questions.KEEPS_TRUE_COLOR, questions.capability("RGB"), questions.capability("Tc")];
  // With no syntax named, the asker sends no probe first.
  return [...modeQuestions(), ...colors].map(({ request, read }) => ({ request, read }));
}

function modeQuestions(): Question<number>[] {
  return [MODE.win32, MODE.synchronizedOutput, MODE.pixelMouse].map((mode) => questions.mode(mode, true));
}

/**
 * The questions for a second round trip. A terminal that `isModern` parses them all. Any other that claims to be a
 * VT220 or later is asked only about the modes, in a way that takes back what it prints.
 */
function furtherQuestions(isModern: boolean, level: number): Question<unknown>[] {
  if (isModern) return riskyQuestions();
  if (level < VT220_LEVEL) return [];
  return modeQuestions().map(({ request, read }) => ({ request: withPrintingUndone(request), read }));
}

/** It takes one round trip where the terminal is known to be modern, and elsewhere the first finds that out. */
export function* describeTerminal(asker: Asker): Read<Said> {
  const wasKnown = asker.isModern && !asker.printsQuestions;
  const backgroundQuestion = questions.color("background");
  const [version, attributes, model, kittyFlags, keysLevel, scheme, firstBackground, ...answered] = yield* asker.askAll(
    [
      questions.VERSION,
      questions.deviceAttributes(1),
      questions.deviceAttributes(2),
      questions.KITTY_FLAGS,
      questions.MODIFY_OTHER_KEYS_LEVEL,
      questions.COLOR_SCHEME,
      backgroundQuestion,
      ...wasKnown ? riskyQuestions() : [],
    ],
  );
  const level = attributes?.[0] ?? 0;
  const hasAnsweredRecentQuestion = [version, kittyFlags, keysLevel, scheme].some((answer) => answer !== null);
  const isModern = hasAnsweredRecentQuestion || MODERN_LEVELS.includes(level);
  const further = wasKnown || asker.printsQuestions ? [] : furtherQuestions(isModern, level);
  const [win32, synchronized, pixels, ...colors] = further.length > 0 ? yield* asker.askAll(further) : answered;

  // Only under GNU screen is a colour that did not come in its turn worth waiting for.
  const isOvertaken = !firstBackground && further.length === 0 && (model?.[0] === SCREEN_TYPE || asker.isScreen);
  const background = isOvertaken && attributes ? yield* asker.ask(backgroundQuestion) : firstBackground;
  return {
    protocol: protocolOf(kittyFlags, win32, keysLevel),
    colorScheme: scheme ?? schemeOf(background),
    // What a terminal does with a colour counts for more than what its entry claims.
    trueColor: Boolean(colors.find((answer) => answer !== null)),
    synchronizedOutput: canModeBeOn(synchronized),
    pixelMouse: canModeBeOn(pixels),
    version,
    isKonsole: isKonsole(version, model),
  };
}
