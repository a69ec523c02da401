/** What a plain xterm sends for an event. Unlike `encodeKey` it loses what xterm loses: Shift+Enter is Enter. */

import type { InputEvent, KeyEvent } from "../../keys/events.ts";
import { Modifier } from "../../keys/modifier.ts";
import { MODE } from "../modes/_mode_numbers.ts";
import { mouseReport, REPORTING_MODES } from "../modes/_mouse_reports.ts";
import type { LibraryModes } from "./_library_modes.ts";

type Table = Readonly<Partial<Record<string, string>>>;

const ESC = "\x1b";
const CONTROL_MASK = 0x1f;

/** Every control character but a tab and the ends of lines. In a paste it would act as a key, even between marks. */
const CONTROLS = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]/g;

// deno-fmt-ignore
const CHARACTERS: Table = {
  Enter: "\r", Tab: "\t", Escape: ESC, Space: " ", Backspace: "\x7f", DEL: "\x7f",
  KP0: "0", KP1: "1", KP2: "2", KP3: "3", KP4: "4", KP5: "5", KP6: "6", KP7: "7", KP8: "8", KP9: "9",
  KPEnter: "\r", KPPlus: "+", KPMinus: "-", KPMult: "*", KPDiv: "/", KPComma: ",", KPPeriod: ".", KPEquals: "=",
};

/** Each key's sequence with no modifier, after the ESC. */
// deno-fmt-ignore
const SEQUENCES: Table = {
  Up: "[A", Down: "[B", Right: "[C", Left: "[D", Begin: "[E", End: "[F", Home: "[H",
  Find: "[1~", Insert: "[2~", Delete: "[3~", Select: "[4~", PageUp: "[5~", PageDown: "[6~",
  F1: "OP", F2: "OQ", F3: "OR", F4: "OS", F5: "[15~", F6: "[17~", F7: "[18~", F8: "[19~", F9: "[20~", F10: "[21~",
  F11: "[23~", F12: "[24~", F13: "[25~", F14: "[26~", F15: "[28~", F16: "[29~", F17: "[31~", F18: "[32~",
  F19: "[33~", F20: "[34~",
};

/** What Ctrl makes of the keys for which it does not simply mask the character. */
// deno-fmt-ignore
const WITH_CTRL: Table = {
  " ": "\0", Space: "\0", Backspace: "\b", "2": "\0", "3": ESC, "4": "\x1c", "5": "\x1d", "6": "\x1e", "7": "\x1f",
  "8": "\x7f", "/": "\x1f", "?": "\x7f",
};

function withModifiers(sequence: string, { shift, alt, meta, ctrl }: KeyEvent): string {
  const bits = (shift ? Modifier.Shift : 0) | (alt || meta ? Modifier.Alt : 0) | (ctrl ? Modifier.Ctrl : 0);
  if (bits === 0) return ESC + sequence;
  return `${ESC}[${sequence.slice(1, -1) || 1};${bits + 1}${sequence.at(-1)}`;
}

/** What a key sends, but for the ESC that Alt puts before it. */
function characterOf(event: KeyEvent): string | undefined {
  if (event.key === "Tab" && event.shift) return `${ESC}[Z`;
  const typed = event.shift ? event.shiftedKey ?? event.key : event.key;
  const plain = event.kind === "unicode" ? typed : CHARACTERS[event.key];
  if (!event.ctrl || plain === undefined) return plain;
  // On a Cyrillic layout, Ctrl+C is the key at C's place.
  const name = plain > "\x7f" ? event.baseKey ?? typed : typed;
  return /^[@-~]$/.test(name) ? String.fromCharCode(name.charCodeAt(0) & CONTROL_MASK) : WITH_CTRL[name] ?? plain;
}

/** It is `""` for a release, for a key such as Caps Lock, and for a shortcut with Super, which must type nothing. */
function spellKey(event: KeyEvent): string {
  if (event.action === "release" || event.super || event.hyper) return "";
  if (event.text !== "") return event.text;
  const sequence = SEQUENCES[event.key];
  if (sequence) return withModifiers(sequence, event);
  const character = characterOf(event);
  if (character === undefined) return "";
  return event.alt || event.meta ? ESC + character : character;
}

function spellPaste(pasted: string, isMarked: boolean): string {
  const text = pasted.replace(CONTROLS, "");
  return isMarked ? `${ESC}[200~${text}${ESC}[201~` : text;
}

/** It is `""` for a report that the library has not asked for. */
export function spell(event: InputEvent, modes: LibraryModes): string {
  if (event.type === "key") return spellKey(event);
  if (event.type === "paste") return spellPaste(event.text, modes.wantsPasteMarks);
  if (event.type === "focus" && modes.has(MODE.focus)) return event.focused ? `${ESC}[I` : `${ESC}[O`;
  const isAskedFor = event.type === "mouse" && REPORTING_MODES[event.action].some((mode) => modes.has(mode));
  return isAskedFor ? mouseReport(event, modes) : "";
}

/** The keys whose spelling is also the start of a sequence, each as node:readline describes a key. */
export const AMBIGUOUS_KEYS: ReadonlyMap<string, object> = /* @__PURE__ */ new Map([
  [ESC, { name: "escape" }],
  [ESC + ESC, { name: "escape" }],
  [`${ESC}[`, { name: undefined }],
  [`${ESC}O`, { name: "o", shift: true }],
]);
