/** What the terminal says to each question. */

import { toBytes, toHex } from "../../internal/bytes.ts";
import { MODE } from "../modes/_mode_numbers.ts";
import { CELL } from "./_model.ts";
import { MODIFY_OTHER_KEYS, type State } from "./_state.ts";
import type { Token } from "./_tokens.ts";

const CSI = "\x1b[";
const DCS = "\x1bP";
const OSC = "\x1b]";
const ST = "\x1b\\";

/** The values in the report of a mode. */
const MODE_VALUE = { unknown: 0, set: 1, reset: 2 };

/** The ANSI modes that terminals have: insertion, and a return with each line feed. */
const ANSI_MODES = [4, 20];

const BITS_PER_COLOR_PART = "8";
const BLACK = "rgb:0000/0000/0000";
const WHITE = "rgb:ffff/ffff/ffff";
/** Each scheme's colours, and its number in the report `CSI ? 997 ; number n`. */
const SCHEMES = {
  dark: { foreground: WHITE, background: BLACK, number: 1 },
  light: { foreground: BLACK, background: WHITE, number: 2 },
} as const;

/** A VT220 with colours. */
const FIXED_ANSWERS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ["c 0", `${CSI}?62;22c`],
  [">c 0", `${CSI}>1;0;0c`],
  ["n 5", `${CSI}0n`],
  ["t 16", `${CSI}6;${CELL.height};${CELL.width}t`],
]);

/** What a terminal sends of its own accord when its size changes, if the app has asked for that. */
export function resizeReport({ size: { rows, columns } }: State): string {
  return `${CSI}48;${rows};${columns};${rows * CELL.height};${columns * CELL.width}t`;
}

function privateModeValue({ model, modes }: State, mode: number): number {
  if (!model.hasMode(mode)) return MODE_VALUE.unknown;
  return modes.has(mode) ? MODE_VALUE.set : MODE_VALUE.reset;
}

function ansiModeValue({ isStrict, ansiModes }: State, mode: number): number {
  if (!isStrict) return MODE_VALUE.reset;
  if (!ANSI_MODES.includes(mode)) return MODE_VALUE.unknown;
  return ansiModes.has(mode) ? MODE_VALUE.set : MODE_VALUE.reset;
}

/** The report of light or dark, which came with mode 2031. A test that has asked for neither option never gets it. */
function schemeReport({ model, colorScheme, isStrict }: State): string | undefined {
  if (!model.hasMode(MODE.colorScheme) || !(isStrict || colorScheme)) return undefined;
  return `${CSI}?997;${SCHEMES[colorScheme ?? "dark"].number}n`;
}

function answerCsi(state: State, command: string, args: readonly number[]): string | undefined {
  const { size, model } = state;
  const [first] = args;
  if (command === "?$p" && model.has("modeReports")) return `${CSI}?${first};${privateModeValue(state, first)}$y`;
  if (command === "$p" && model.has("modeReports")) return `${CSI}${first};${ansiModeValue(state, first)}$y`;
  if (command === "?h" && args.includes(MODE.inBandResize) && model.hasMode(MODE.inBandResize)) {
    return resizeReport(state);
  }
  const question = `${command} ${first}`;
  switch (question) {
    case "n 6":
      return `${CSI}${state.cursor.line};${state.cursor.col}R`;
    case "?n 6":
      return `${CSI}?${state.cursor.line};${state.cursor.col}R`;
    case "?u 0":
      return model.has("kitty") ? `${CSI}?${state.kittyFlags}u` : undefined;
    case `?m ${MODIFY_OTHER_KEYS.resource}`:
      return model.has("modifyOtherKeysReport") ? `${CSI}>${first};${state.modifyOtherKeysLevel}m` : undefined;
    case "?n 996":
      return schemeReport(state);
    case ">q 0":
      return model.version && `${DCS}>|${model.version}${ST}`;
    case "t 14":
      return `${CSI}4;${size.rows * CELL.height};${size.columns * CELL.width}t`;
    case "t 18":
      return `${CSI}8;${size.rows};${size.columns}t`;
    default:
      return FIXED_ANSWERS.get(question);
  }
}

/** XTGETTCAP. */
function answerCapability({ terminfo, model }: State, hexName: string): string {
  const name = hexName.replace(/../g, (pair) => String.fromCharCode(parseInt(pair, 16)));
  if (name === "RGB" && model.has("RGB")) return `${DCS}1+r${hexName}=${toHex(toBytes(BITS_PER_COLOR_PART))}${ST}`;
  if (name === "Tc" && model.has("Tc")) return `${DCS}1+r${hexName}${ST}`;
  const { flags, numbers, strings } = terminfo.capabilities();
  const value = name === "TN" ? terminfo.name : strings.get(name) ?? numbers.get(name);
  if (value !== undefined) return `${DCS}1+r${hexName}=${toHex(toBytes(`${value}`))}${ST}`;
  return `${DCS}${flags.has(name) ? 1 : 0}+r${hexName}${ST}`;
}

function answerString(state: State, text: string): string | undefined {
  const { foreground, background } = SCHEMES[state.colorScheme ?? "dark"];
  if (text === "]10;?" && state.model.has("colors")) return `${OSC}10;${foreground}${ST}`;
  if (text === "]11;?" && state.model.has("colors")) return `${OSC}11;${background}${ST}`;
  if (!state.model.has("capabilities")) return undefined;
  const hexNames = /^P\+q([\da-f;]*)$/i.exec(text)?.[1].split(";");
  return hexNames?.map((hexName) => answerCapability(state, hexName)).join("");
}

/** The answer to a token, if it is a question that the terminal knows. */
export function answerTo(state: State, token: Token): string | undefined {
  if (token.type === "csi") return answerCsi(state, token.command, token.args);
  return token.type === "string" ? answerString(state, token.text) : undefined;
}
