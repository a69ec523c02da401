/** xterm's modifier parameter, with the locks and the action that the kitty protocol adds to it. */

import type { Answer, Scan } from "../decoder/_scan.ts";
import type { KeyEvent } from "../events.ts";
import { ALL_MODIFIERS, type Key, modifiersOf } from "../model/_key.ts";
import { ACTIONS, withDetails } from "../model/_key_event.ts";
import { sentIn } from "../model/_origin.ts";
import { param, params, subParam } from "./_params.ts";

/** The parameter is one more than the bits. xterm has four of them, and kitty eight. */
export const MAX_XTERM_PARAMETER = 16;
const MAX_KITTY_PARAMETER = 256;

/** The modifiers and locks in the second parameter, or `undefined` if it is out of range. */
export function readModifierBits(): number | undefined {
  const value = param(1, 1);
  if (value > MAX_KITTY_PARAMETER) return undefined;
  return value === 0 ? 0 : value - 1;
}

/** The action that follows the second parameter, or `undefined` if there is none of that number. */
export function readAction(): KeyEvent["action"] | undefined {
  const number = subParam(1, 1);
  return number < 1 ? "press" : ACTIONS[number - 1];
}

export function locksOf(bits: number): number {
  return bits & ~ALL_MODIFIERS;
}

/** Applies `; modifiers : action` to a key that its final byte or first parameter has named. */
export function parseModifiedKey(scan: Scan, key: Key): Answer {
  const bits = readModifierBits();
  const action = readAction();
  if (bits === undefined || action === undefined || params.count > 2) return undefined;
  const event = withDetails(scan.key(key | modifiersOf(bits), scan.next, action), locksOf(bits));
  return params.hasSubs ? sentIn("kitty", event) : event;
}
