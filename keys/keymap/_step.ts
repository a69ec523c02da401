/** One key or gesture of a binding: what it matches, and its label. */

import { KeycapsError, quote } from "../../internal/error.ts";
import type { KeyEvent } from "../events.ts";
import { formatKey } from "../format_key.ts";
import {
  ALT,
  BLANK,
  codeOf,
  CTRL,
  HYPER,
  isCapital,
  isChar,
  isControl,
  type Key,
  META,
  modifiersOf,
  SHIFT,
  SUPER,
  toUpper,
  withoutModifiers,
} from "../model/_key.ts";
import { eventOf } from "../model/_key_event.ts";
import { type InputId, mouseId } from "../names/_input_ids.ts";
import { idsOfName } from "../names/_key_ids.ts";
import { findKeyName, readKeyName, splitName } from "../names/_read_key_name.ts";
import { MOUSE_NAMES, type MouseName, readMouseName, spellMouseName } from "../names/mouse_names.ts";

export interface Step {
  /** As it was written. */
  readonly name: string;
  /** An event that has one of these matches. The first is the one that the name names. */
  readonly ids: readonly InputId[];
  /** What is pressed. */
  readonly press: KeyEvent | MouseName;
}

const SUGGESTED_NAMES = [...MOUSE_NAMES, "DoubleClick", "TripleClick", "Leader"];

/** `Up Arrow`, `Space Bar`, `Pause Break` and their like. */
const PHRASE = /^(?:(?:up|down|left|right) arrow|space bar|pause break|(?:media )?play pause),?$/i;
/** A Mac's modifiers, which are the names of keys too. */
const MODIFIER_OR_KEY = /^(?:command|[⌃⌥⇧⌘]) /i;
/** A button of the mouse, or an arrow key and then a gesture. */
export const BUTTON_PHRASE = /\b(?:left|right) (?:click|drag|release)\b/i;

/** The modifiers in the order of a label. "Meta" alone would read back as Alt. */
const MODIFIER_LABELS: readonly (readonly [number, string])[] = [
  [CTRL, "Ctrl+"],
  [ALT, "Alt+"],
  [SHIFT, "Shift+"],
  [SUPER, "Super+"],
  [HYPER, "Hyper+"],
  [META, "TrueMeta+"],
];

export function isKeyPress(press: Step["press"]): press is KeyEvent {
  return "key" in press;
}

function isControlCharacter(key: Key): boolean {
  return isChar(key) && isControl(codeOf(key));
}

/** Whether `readStep` would take a name. */
export function isReadable(name: string): boolean {
  const key = findKeyName(name)?.key;
  return key === undefined ? readMouseName(name) !== undefined : !isControlCharacter(key);
}

/**
 * Whether a name and the word after it belong together, though each can be read alone.
 *
 * @param areAlone Whether they are the whole binding. Only then is `Left Click` a button: in a longer sequence it is
 * how labels have always spelt the key and a click.
 */
export function isOnePhrase(name: string, next: string, areAlone: boolean): boolean {
  if (name.endsWith(">")) return false;
  const phrase = `${splitName(name).rest} ${next}`;
  return PHRASE.test(phrase) || MODIFIER_OR_KEY.test(phrase) || (areAlone && BUTTON_PHRASE.test(phrase));
}

/** Reads one name, and throws if it cannot. */
export function readStep(name: string): Step {
  const mouse = readMouseName(name);
  if (mouse) return { name, ids: [mouseId(mouse)], press: mouse };
  const ids = idsOfName(name, SUGGESTED_NAMES);
  if (isControlCharacter(ids[0])) {
    throw new KeycapsError(
      "syntax",
      `${quote(name)} is a control character; write the key's name, as in Enter or Ctrl+A`,
    );
  }
  return { name, ids, press: eventOf(ids[0]) };
}

function modifiersLabel(modifiers: number): string {
  return MODIFIER_LABELS.filter(([bit]) => modifiers & bit).map(([, label]) => label).join("");
}

/** A key as a menu would show it: `g`, `Shift+G`, `Ctrl+X`, `Space`. */
export function keyLabel(key: Key): string {
  const modifiers = modifiersOf(key);
  if (withoutModifiers(key) === BLANK) return `${modifiersLabel(modifiers)}Space`;
  if (!isChar(key)) return modifiersLabel(modifiers) + eventOf(key).key;
  const codepoint = codeOf(key);
  const held = isCapital(codepoint) ? modifiers | SHIFT : modifiers;
  const label = modifiersLabel(held) + String.fromCodePoint(held === 0 ? codepoint : toUpper(codepoint));
  // A few letters, such as the Greek final sigma, are not the small form of their capital. Their case must be kept.
  const readsBack = readKeyName(label).key === key;
  return readsBack ? label : formatKey(eventOf(key), { altIsMeta: true });
}

export function stepLabel({ ids, press }: Step): string {
  if (!isKeyPress(press)) return modifiersLabel(press.modifiers) + spellMouseName(press);
  const label = keyLabel(ids[0] as Key);
  const saysMeta = ids.length > 1;
  return saysMeta ? label.replace(/Alt\+|M-/, (alt) => alt === "M-" ? "Meta-" : "Meta+") : label;
}

export function sequenceLabel(steps: readonly Step[]): string {
  const labels = steps.map(stepLabel);
  // Brackets keep the Left key and then a click from reading back as one name.
  const needsBrackets = (i: number): boolean =>
    i + 1 < labels.length && isOnePhrase(labels[i], labels[i + 1], labels.length === 2);
  return labels.map((label, i) => needsBrackets(i) ? `<${label}>` : label).join(" ");
}
