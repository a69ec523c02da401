/**
 * Shortcuts for what comes in floods: text that is not ASCII, a key with modifiers, and the SGR mouse. They avoid the
 * trie, the parameter arrays and the dispatch of the full parser, and leave anything at all unusual to it.
 */

import type { ByteQueue } from "../../internal/byte_queue.ts";
import type { InputEvent, KeyEvent } from "../events.ts";
import { char, isCodepoint } from "../model/_key.ts";
import { eventOf } from "../model/_key_event.ts";
import { isDigit } from "../protocols/_ascii.ts";
import { mouseEvent } from "../protocols/_mouse.ts";
import type { Scan } from "./_scan.ts";
import type { Trie } from "./_trie.ts";

// These are not imported, because V8 folds a module's own constants into its code and loads imported ones each time.
const ESC = 0x1b;
const ZERO = 0x30;
const SEMICOLON = 0x3b;
const LESS_THAN = 0x3c;
const MOUSE_PRESS = 0x4d; // M
const POSITION = 0x52; // R
const LEFT_BRACKET = 0x5b;
const MOUSE_RELEASE = 0x6d; // m
const TILDE = 0x7e;
const MAX_MOUSE_CODE = 255;
const SHIFT_ALT_CTRL = 7;

// UTF-8.
const FIRST_LEAD_OF_TWO = 0xc2;
const FIRST_LEAD_OF_THREE = 0xe0;
const FIRST_LEAD_OF_FOUR = 0xf0;
const CONTINUATION = 0x80;
const PAYLOAD_BITS = 6;
/** The bits that a first byte of two or three adds to the code point. */
const LEAD_PAYLOAD = 0x1f;
/**
 * How many values the payload of a continuation byte has, and so how many characters differ only in their last byte.
 */
const PAGE_SIZE = 64;
const FIRST_OF_THREE_BYTES = 0x800;
/** The pages of the Basic Multilingual Plane, whose characters have at most three bytes. */
const PAGE_COUNT = 1024;

/** The length of `ESC [ 1 ; 5 A`. No sequence that has a shortcut is shorter. */
const SHORTEST_SEQUENCE = 6;
const MAX_CODE_DIGITS = 3;
const MAX_PLACE_DIGITS = 6;
/** The most bytes that `takeMouse` looks at: three numbers, and one byte after each. */
const MOUSE_REACH = MAX_CODE_DIGITS + 2 * MAX_PLACE_DIGITS + 3;

/** Whether a key ends at this node, or further digits lead from it to a key, a `;` or a `<`. */
function hasKeyAmongParameters(node: Trie): boolean {
  if (node.key !== undefined) return true;
  return node.bytes.some((byte, index) => {
    if (byte === SEMICOLON || byte === LESS_THAN) return true;
    return isDigit(byte) && hasKeyAmongParameters(node.nodes[index]);
  });
}

/** Whether the trie has a key that is, starts with, or is the start of `CSI digits ;` or `CSI <`. */
export function conflictsWithCommonCsi(root: Trie): boolean {
  const escape = root.child(ESC);
  const csi = escape?.child(LEFT_BRACKET);
  return escape?.key !== undefined || (csi !== undefined && hasKeyAmongParameters(csi));
}

/**
 * `CSI < code ; col ; line M`, from the first digit on. To save a check for each byte, it may read stale bytes past the
 * queue's end; the last check discards whatever it made of them. The three loops are written out because a function
 * could not return both a number and its end. In each, XOR with `0` gives a digit's value, and 10 or more for the rest.
 */
function takeMouse(queue: ByteQueue, bytes: Uint8Array, from: number): InputEvent | undefined {
  let at = from;
  let byte = bytes[at];
  let code = 0;
  for (; (byte ^ ZERO) < 10 && at - from < MAX_CODE_DIGITS; byte = bytes[++at]) code = (code * 10 + (byte ^ ZERO)) | 0;
  if (byte !== SEMICOLON || at === from || code > MAX_MOUSE_CODE) return undefined;

  const colStart = ++at;
  let col = 0;
  for (byte = bytes[at]; (byte ^ ZERO) < 10 && at - colStart < MAX_PLACE_DIGITS; byte = bytes[++at]) {
    col = (col * 10 + (byte ^ ZERO)) | 0;
  }
  if (byte !== SEMICOLON || at === colStart) return undefined;

  const lineStart = ++at;
  let line = 0;
  for (byte = bytes[at]; (byte ^ ZERO) < 10 && at - lineStart < MAX_PLACE_DIGITS; byte = bytes[++at]) {
    line = (line * 10 + (byte ^ ZERO)) | 0;
  }
  if ((byte !== MOUSE_PRESS && byte !== MOUSE_RELEASE) || at === lineStart || at >= queue.end) return undefined;

  queue.start = at + 1;
  return mouseEvent(code, col, line, byte === MOUSE_RELEASE);
}

/** `CSI number ; modifiers final`, from the number on. The number has one or two digits, and the modifiers one. */
function takeModifiedKey(queue: ByteQueue, bytes: Uint8Array, from: number, scan: Scan): InputEvent | undefined {
  let number = bytes[from] - ZERO;
  if (number < 1 || number > 9) return undefined;
  let at = from + 1;
  if ((bytes[at] ^ ZERO) < 10) number = number * 10 + (bytes[at++] ^ ZERO);
  if (at + 3 > queue.end || bytes[at] !== SEMICOLON) return undefined;
  const modifiers = bytes[at + 1] - ZERO - 1;
  const final = bytes[at + 2];
  if (modifiers < 0 || modifiers > SHIFT_ALT_CTRL || final === POSITION) return undefined;
  const key = final === TILDE ? scan.tildeKeys[number] : scan.standardKeys.csi[final];
  if (key === undefined) return undefined;
  queue.start = at + 3;
  return eventOf(key | modifiers);
}

/** Takes one event from the front of the queue if it is a control sequence of the common kinds. */
export function takeCommonCsi(queue: ByteQueue, scan: Scan): InputEvent | undefined {
  const { bytes, start } = queue;
  if (start + SHORTEST_SEQUENCE > queue.end || bytes[start] !== ESC || bytes[start + 1] !== LEFT_BRACKET) {
    return undefined;
  }
  if (bytes[start + 2] !== LESS_THAN) return takeModifiedKey(queue, bytes, start + 2, scan);
  const from = start + 3;
  return from + MOUSE_REACH > bytes.length ? undefined : takeMouse(queue, bytes, from);
}

/** Whether the trie has a key that starts as a character of several bytes does. */
export function conflictsWithCharacters(root: Trie): boolean {
  return root.bytes.some((byte) => byte >= FIRST_LEAD_OF_TWO);
}

/** The events of the characters seen so far, by page and then by last byte. Two indexes are faster than a Map. */
const characterEvents: ((KeyEvent | undefined)[] | undefined)[] = /* @__PURE__ */ new Array(PAGE_COUNT).fill(undefined);

function learnCharacter(page: number, last: number): KeyEvent | undefined {
  const codepoint = page * PAGE_SIZE + last;
  if (!isCodepoint(codepoint)) return undefined;
  const events = characterEvents[page] ?? new Array(PAGE_SIZE).fill(undefined);
  characterEvents[page] = events;
  events[last] = eventOf(char(codepoint));
  return events[last];
}

/**
 * Takes a well-formed UTF-8 character of two or three bytes from the front of the queue. XOR with 0x80 gives a
 * continuation byte's payload, and 64 or more for any other byte.
 */
export function takeCharacter(queue: ByteQueue): KeyEvent | undefined {
  const { bytes, start, end } = queue;
  const lead = bytes[start];
  if (lead < FIRST_LEAD_OF_TWO || lead >= FIRST_LEAD_OF_FOUR) return undefined;
  const next = start + (lead < FIRST_LEAD_OF_THREE ? 2 : 3);
  if (next > end) return undefined;
  const last = bytes[next - 1] ^ CONTINUATION;
  if (last >= PAGE_SIZE) return undefined;
  let page = lead & LEAD_PAYLOAD;
  if (lead >= FIRST_LEAD_OF_THREE) {
    const middle = bytes[start + 1] ^ CONTINUATION;
    page = (page << PAYLOAD_BITS) | middle;
    if (middle >= PAGE_SIZE || page * PAGE_SIZE < FIRST_OF_THREE_BYTES) return undefined;
  }
  const event = characterEvents[page]?.[last] ?? learnCharacter(page, last);
  if (event !== undefined) queue.start = next;
  return event;
}
