/** What the terminal says to each question. */

import { toBytes } from "../../internal/bytes.ts";
import { MODE } from "../modes/_mode_numbers.ts";
import { CELL, hasMode, hasProtocol } from "./_model.ts";
import type { State } from "./_state.ts";
import type { Token } from "./_tokens.ts";

const CSI = "\x1b[";
const DCS = "\x1bP";
const OSC = "\x1b]";
const ST = "\x1b\\";

/** The values in the report of a mode. */
const MODE_VALUE = { unknown: 0, set: 1, reset: 2 };

/** A VT220 with colours, and white text on black. */
const FIXED_ANSWERS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ["c 0", `${CSI}?62;22c`],
  [">c 0", `${CSI}>1;0;0c`],
  [">q 0", `${DCS}>|FakeTerminal(1)${ST}`],
  ["n 5", `${CSI}0n`],
  ["t 16", `${CSI}6;${CELL.height};${CELL.width}t`],
  ["]10;?", `${OSC}10;rgb:ffff/ffff/ffff${ST}`],
  ["]11;?", `${OSC}11;rgb:0000/0000/0000${ST}`],
]);

/** What a terminal sends of its own accord when its size changes, if the app has asked for that. */
export function resizeReport({ size: { rows, columns } }: State): string {
  return `${CSI}48;${rows};${columns};${rows * CELL.height};${columns * CELL.width}t`;
}

function modeValue({ terminfo, modes }: State, mode: number): number {
  if (!hasMode(terminfo, mode)) return MODE_VALUE.unknown;
  return modes.has(mode) ? MODE_VALUE.set : MODE_VALUE.reset;
}

function answerCsi(state: State, command: string, args: readonly number[]): string | undefined {
  const { cursor, size, terminfo } = state;
  const [first] = args;
  if (command === "?$p") return `${CSI}?${first};${modeValue(state, first)}$y`;
  if (command === "$p") return `${CSI}${first};${MODE_VALUE.reset}$y`;
  if (command === "?h" && args.includes(MODE.inBandResize) && hasMode(terminfo, MODE.inBandResize)) {
    return resizeReport(state);
  }
  const question = `${command} ${first}`;
  switch (question) {
    case "n 6":
      return `${CSI}${cursor.line};${cursor.col}R`;
    case "?n 6":
      return `${CSI}?${cursor.line};${cursor.col}R`;
    case "?u 0":
      return hasProtocol(terminfo, "kitty") ? `${CSI}?${state.kittyFlags}u` : undefined;
    case "t 14":
      return `${CSI}4;${size.rows * CELL.height};${size.columns * CELL.width}t`;
    case "t 18":
      return `${CSI}8;${size.rows};${size.columns}t`;
    default:
      return FIXED_ANSWERS.get(question);
  }
}

function toHex(text: string): string {
  return Array.from(toBytes(text), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** XTGETTCAP, from the entry. */
function answerCapability({ terminfo }: State, hexName: string): string {
  const name = hexName.replace(/../g, (pair) => String.fromCharCode(parseInt(pair, 16)));
  const { flags, numbers, strings } = terminfo.capabilities();
  const value = name === "TN" ? terminfo.name : strings.get(name) ?? numbers.get(name);
  if (value !== undefined) return `${DCS}1+r${hexName}=${toHex(`${value}`)}${ST}`;
  return `${DCS}${flags.has(name) ? 1 : 0}+r${hexName}${ST}`;
}

/** The answer to a token, if it is a question that the terminal knows. */
export function answerTo(state: State, token: Token): string | undefined {
  if (token.type === "csi") return answerCsi(state, token.command, token.args);
  if (token.type !== "string") return undefined;
  const hexNames = /^P\+q([\da-f;]*)$/i.exec(token.text)?.[1].split(";");
  return hexNames?.map((hexName) => answerCapability(state, hexName)).join("") ?? FIXED_ANSWERS.get(token.text);
}
