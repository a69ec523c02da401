/**
 * A shortcut for the two sequences that come in floods: a key with modifiers, and the SGR mouse. It avoids the trie,
 * the parameter arrays and the dispatch of `_csi.ts`, and leaves anything at all unusual to them.
 */

import type { ByteQueue } from "../../internal/byte_queue.ts";
import { eventOf } from "../names/_key.ts";
import { mouseEvent } from "../protocols/_mouse.ts";
import type { Scan } from "./_scan.ts";
import { LETTER_KEYS } from "../protocols/_standard_keys.ts";
import type { Trie } from "./_trie.ts";
import type { InputEvent } from "../events.ts";

/** Whether the trie has a key that is, starts with, or is the start of `CSI digits ;` or `CSI <`. */
export function conflictsWithCommonCsi(root: Trie): boolean {
  const conflicts = (node: Trie): boolean =>
    node.key >= 0 ||
    node.bytes.some((byte, i) =>
      byte === 0x3b || byte === 0x3c || (byte >= 0x30 && byte <= 0x39 && conflicts(node.nodes[i]))
    );
  const escape = root.child(0x1b), csi = escape?.child(0x5b);
  return (escape?.key ?? -1) >= 0 || (csi !== undefined && conflicts(csi));
}

/** XOR with 0x30 turns a digit into its value, and these bytes into these. */
const SEMICOLON = 0x3b ^ 0x30, PRESS = 0x4d ^ 0x30, RELEASE = 0x6d ^ 0x30;
/** The most bytes that `takeMouse` looks at. */
const MOUSE_REACH = 18;

/** `CSI < button ; col ; line M`, from the first digit on. */
function takeMouse(queue: ByteQueue, bytes: Uint8Array, from: number): InputEvent | undefined {
  // Stale bytes past the end may be read, and the last check discards whatever was made of them.
  let at = from, code = 0, col = 0, line = 0, digit: number;
  while ((digit = bytes[at++] ^ 0x30) < 10 && at - from < 4) code = code * 10 + digit | 0;
  const colStart = at;
  if (digit !== SEMICOLON || at === from + 1 || code > 255) return undefined;
  while ((digit = bytes[at++] ^ 0x30) < 10 && at - colStart < 7) col = col * 10 + digit | 0;
  const lineStart = at;
  if (digit !== SEMICOLON || at === colStart + 1) return undefined;
  while ((digit = bytes[at++] ^ 0x30) < 10 && at - lineStart < 7) line = line * 10 + digit | 0;
  if ((digit !== PRESS && digit !== RELEASE) || at === lineStart + 1 || at > queue.end) return undefined;
  queue.start = at;
  return mouseEvent(code, col, line, digit === RELEASE);
}

/** Takes one event from the front of the queue if it is of the common kinds. */
export function takeCommonCsi(queue: ByteQueue, scan: Scan): InputEvent | undefined {
  const { bytes, start } = queue;
  if (start + 6 > queue.end || bytes[start] !== 0x1b || bytes[start + 1] !== 0x5b) return undefined;
  if (bytes[start + 2] === 0x3c) {
    return start + 3 + MOUSE_REACH > bytes.length ? undefined : takeMouse(queue, bytes, start + 3);
  }
  // CSI number ; modifiers final, with a number of one or two digits and modifiers of one.
  let at = start + 3, number = bytes[start + 2] - 0x30;
  if (number < 1 || number > 9) return undefined;
  if (bytes[at] >= 0x30 && bytes[at] <= 0x39) number = number * 10 + bytes[at++] - 0x30;
  const modifiers = bytes[at + 1] - 0x31, final = bytes[at + 2];
  if (at + 3 > queue.end || bytes[at] !== 0x3b || modifiers < 0 || modifiers > 7) return undefined;
  // R may be a position.
  const key = final === 0x7e ? scan.tildeKeys[number] : final === 0x52 ? undefined : LETTER_KEYS[final];
  return key === undefined ? undefined : (queue.start = at + 3, eventOf(key | modifiers));
}
