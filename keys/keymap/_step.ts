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
import { readKeyName } from "../names/_read_key_name.ts";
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

/** Reads one name, and throws if it cannot. */
export function readStep(name: string): Step {
  const mouse = readMouseName(name);
  if (mouse) return { name, ids: [mouseId(mouse)], press: mouse };
  const ids = idsOfName(name, SUGGESTED_NAMES);
  if (isChar(ids[0]) && isControl(codeOf(ids[0]))) {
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
  return steps.map(stepLabel).join(" ");
}
