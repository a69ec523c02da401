/** The names of what the mouse does: `Click`, `Ctrl+WheelUp`, `DoubleClick`, and `formatKey`'s `MousePress(1)`. */

import { KeycapsError, quote } from "../../internal/error.ts";
import type { KeyEvent, MouseEvent } from "../events.ts";
import { eventOf } from "../model/_key_event.ts";
import { createMouseEvent } from "../protocols/_mouse.ts";
import { plainWord } from "./_key_words.ts";
import { readKeyName, splitName } from "./_read_key_name.ts";

interface Gesture {
  readonly action: MouseEvent["action"];
  readonly button: number;
}

/** What a name says of the mouse. */
export interface MouseName extends Gesture {
  readonly modifiers: number;
  /** 2 for a double click, 3 for a triple one, and 1 for all else. */
  readonly clicks: number;
  /** Where it must happen, if the name says. */
  readonly place?: { readonly line: number; readonly col: number };
}

/** Each gesture's own name, and in small letters its others, Vim's among them. */
const GESTURES: readonly (Gesture & { name: string; others: string[] })[] = [
  { name: "Click", action: "press", button: 1, others: ["leftclick", "leftmouse", "mouseclick", "leftmousenm"] },
  { name: "MiddleClick", action: "press", button: 2, others: ["middlemouse"] },
  { name: "RightClick", action: "press", button: 3, others: ["rightmouse"] },
  { name: "WheelUp", action: "press", button: 4, others: ["scrollup", "scrollwheelup"] },
  { name: "WheelDown", action: "press", button: 5, others: ["scrolldown", "scrollwheeldown"] },
  { name: "WheelLeft", action: "press", button: 6, others: ["scrollleft", "scrollwheelleft"] },
  { name: "WheelRight", action: "press", button: 7, others: ["scrollright", "scrollwheelright"] },
  { name: "Drag", action: "drag", button: 1, others: ["leftdrag"] },
  { name: "MiddleDrag", action: "drag", button: 2, others: [] },
  { name: "RightDrag", action: "drag", button: 3, others: [] },
  { name: "Release", action: "release", button: 1, others: ["leftrelease", "leftreleasenm"] },
  { name: "MiddleRelease", action: "release", button: 2, others: [] },
  { name: "RightRelease", action: "release", button: 3, others: [] },
  { name: "MouseMove", action: "move", button: 0, others: ["mousemovement"] },
];

/** The names that an error may suggest. */
export const MOUSE_NAMES: readonly string[] = /* @__PURE__ */ GESTURES.map(({ name }) => name);

/** What stands before a click's name, by the number of clicks. */
const CLICK_WORDS = ["", "", "Double", "Triple"];
/** The same in small letters, with Vim's `2-LeftMouse` and tmux's `SecondClick1`. */
const CLICKS_OF_WORD: Readonly<Record<string, number>> = { double: 2, second: 2, triple: 3, 2: 2, 3: 3 };
const LAST_CLICKING_BUTTON = 3;

/** Emacs' `mouse-1`, `down-mouse-1` and `drag-mouse-1`. Its `mouse-4` is the wheel, as button 4 is here. */
const EMACS_BUTTON = /^(?:(?:double|triple)-)?(?:(down|drag)-)?mouse-(\d\d?)$/;
/** tmux's `MouseDown1`, `MouseDragEnd1` and `DoubleClick1`, whose first word has been taken off. */
const TMUX_BUTTON = /^(mousedown|mouseup|mousedrag|mousedragend|click)(\d\d?)$/;
/** Vim's `X1Mouse` and `X2Drag`. */
const VIM_EXTRA_BUTTON = /^x([12])(mouse|drag|release)$/;
const LAST_WHEEL_BUTTON = 7;
/** The words in those three that do not mean a press. */
// deno-fmt-ignore
const ACTIONS_OF_WORD: Readonly<Record<string, Gesture["action"] | undefined>> = {
  drag: "drag", mousedrag: "drag", release: "release", mouseup: "release", mousedragend: "release",
};

const FORMATTED = /^Mouse(Press|Release|Drag|Move)\((\d{1,2})\)(?: @ \((-?\d{1,10}),(-?\d{1,10})\))?$/i;

/** Whether a gesture is the press of a button that can be clicked twice, and not a turn of the wheel. */
export function isClick({ action, button }: Gesture): boolean {
  return action === "press" && button >= 1 && button <= LAST_CLICKING_BUTTON;
}

function readFormatted(text: string, modifiers: number): MouseName | undefined {
  const found = FORMATTED.exec(text);
  if (!found) return undefined;
  const [, action, button, col, line] = found;
  const place = col === undefined ? undefined : { line: Number(line), col: Number(col) };
  return { action: action.toLowerCase() as Gesture["action"], button: Number(button), modifiers, clicks: 1, place };
}

/** A gesture whose button is given by number. `word` is `text` in plain form, without its count of clicks. */
function numberedGesture(text: string, word: string): Gesture | undefined {
  const extra = VIM_EXTRA_BUTTON.exec(word);
  if (extra) return { action: ACTIONS_OF_WORD[extra[2]] ?? "press", button: LAST_WHEEL_BUTTON + Number(extra[1]) };
  const found = EMACS_BUTTON.exec(text.toLowerCase()) ?? TMUX_BUTTON.exec(word);
  return found ? { action: ACTIONS_OF_WORD[found[1]] ?? "press", button: Number(found[2]) } : undefined;
}

function readWords(text: string, modifiers: number): MouseName | undefined {
  // tmux ends each name with a place, and an app's whole screen is a pane.
  const plain = plainWord(text).replace(/pane$/, "");
  const clickWord = /^(?:double|second|triple|2|3)/.exec(plain)?.[0] ?? "";
  const word = plain.slice(clickWord.length).replace(/^mouse(?=wheel)/, "");
  const gesture = GESTURES.find(({ name, others }) => name.toLowerCase() === word || others.includes(word)) ??
    numberedGesture(text, word);
  if (!gesture || (clickWord !== "" && !isClick(gesture))) return undefined;
  return { action: gesture.action, button: gesture.button, modifiers, clicks: CLICKS_OF_WORD[clickWord] ?? 1 };
}

/** Reads a name, if it is one of the mouse's. */
export function readMouseName(name: string): MouseName | undefined {
  const { modifiers, rest } = splitName(name);
  return readFormatted(rest, modifiers) ?? readWords(rest, modifiers);
}

/** The same, where the name must stand for one event. It throws for a double click. */
export function readSingleMouseName(name: string): MouseName | undefined {
  const mouse = readMouseName(name);
  if (!mouse || mouse.clicks === 1) return mouse;
  throw new KeycapsError("syntax", `${quote(name)} is more than one event, so only a Keymap can tell it`);
}

/**
 * The event that a name of a key or of the mouse stands for.
 *
 * @param corner The line and the column of a mouse event whose name has no place.
 */
export function readEventName(name: string, corner: number): KeyEvent | MouseEvent {
  const mouse = readSingleMouseName(name);
  if (!mouse) return eventOf(readKeyName(name, MOUSE_NAMES).key);
  return mouseEventOf(mouse, mouse.place ?? { line: corner, col: corner });
}

/** The event of one named gesture at a place. */
export function mouseEventOf(mouse: MouseName, { line, col }: { line: number; col: number }): MouseEvent {
  return createMouseEvent(mouse.action, mouse.button, line, col, mouse.modifiers);
}

/** A name without its modifiers, in the plainest spelling that reads back. */
export function spellMouseName({ action, button, clicks, place }: MouseName): string {
  const gesture = GESTURES.find((each) => each.action === action && each.button === button);
  if (gesture && !place) return CLICK_WORDS[clicks] + gesture.name;
  const formatted = `Mouse${action[0].toUpperCase()}${action.slice(1)}(${button})`;
  return place ? `${formatted} @ (${place.col},${place.line})` : formatted;
}
