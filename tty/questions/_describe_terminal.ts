/** The one question that describes a terminal. */

import type { Color, TerminalDescription } from "../answers.ts";
import type { Read } from "../input/_reads.ts";
import { MODE } from "../modes/_mode_numbers.ts";
import { withPrintingUndone } from "../modes/_traceless.ts";
import { type Asker, VT220_LEVEL } from "./_asker.ts";
import * as questions from "./_questions.ts";
import type { Question } from "./_questions.ts";

/** The part of a description that comes from the terminal. */
export type Said = Omit<TerminalDescription, "terminfo" | "ctrlC">;

export const NOTHING_SAID: Said = {
  protocol: "legacy",
  colorScheme: null,
  trueColor: false,
  synchronizedOutput: false,
  pixelMouse: false,
  version: null,
};

/** Windows Terminal and VTE claim the level below a VT220's, and most of their releases give no version. */
const LOWEST_MODERN_LEVEL = VT220_LEVEL - 1;
/** The level of modifyOtherKeys at which it tells Shift+Enter and its like apart. */
const MODIFY_ALL_KEYS = 2;
/** The answers about a mode that say that it can be on. */
const MODE_CAN_BE_ON: readonly unknown[] = [1, 2, 3];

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
  if (questions.isModeOn(win32State)) return "win32";
  return (level ?? 0) >= MODIFY_ALL_KEYS ? "modifyOtherKeys" : "legacy";
}

/**
 * The questions that some terminals print: three about modes, and then those about true colour. One that `isModern`
 * parses them all. Any other is asked only about the modes, in a way that takes back what it prints.
 */
function riskyQuestions(isModern: boolean): Question<unknown>[] {
  const modes = [MODE.win32, MODE.synchronizedOutput, MODE.pixelMouse].map((mode) => questions.mode(mode, true));
  if (!isModern) return modes.map(({ request, read }) => ({ request: withPrintingUndone(request), read }));
  const colors = [questions.KEEPS_TRUE_COLOR, questions.capability("RGB"), questions.capability("Tc")];
  return [...modes, ...colors].map(({ request, read }) => ({ request, read }));
}

/** It takes one round trip where the terminal is known to be modern, and elsewhere the first finds that out. */
export function* describeTerminal(asker: Asker): Read<Said> {
  const { isModern } = asker;
  const [version, attributes, kittyFlags, level, scheme, background, ...answered] = yield* asker.askAll([
    questions.VERSION,
    questions.deviceAttributes(1),
    questions.KITTY_FLAGS,
    questions.MODIFY_OTHER_KEYS_LEVEL,
    questions.COLOR_SCHEME,
    { ...questions.color("background"), isAwaited: asker.isScreen },
    ...isModern ? riskyQuestions(true) : [],
  ]);
  const mayKnowModes = version !== null || (attributes?.[0] ?? 0) >= LOWEST_MODERN_LEVEL;
  const asksAgain = !isModern && mayKnowModes && !asker.printsQuestions;
  const [win32, synchronized, pixels, ...colors] = asksAgain
    ? yield* asker.askAll(riskyQuestions(version !== null))
    : answered;
  return {
    protocol: protocolOf(kittyFlags, win32, level),
    colorScheme: scheme ?? schemeOf(background),
    // What a terminal does with a colour counts for more than what its entry claims.
    trueColor: Boolean(colors.find((answer) => answer !== null)),
    synchronizedOutput: MODE_CAN_BE_ON.includes(synchronized),
    pixelMouse: MODE_CAN_BE_ON.includes(pixels),
    version,
  };
}
