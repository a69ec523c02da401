/** Tries the parsers in their order: the entry's keys, the standard sequences, ESC as Alt, and one character. */

import type { KeyEvent } from "../events.ts";
import { ALT, char, keyOf } from "../model/_key.ts";
import { eventOf } from "../model/_key_event.ts";
import { originalOf } from "../model/_origin.ts";
import { C1_OFFSET, CONTROL_MASK, ESC, FIRST_NON_ASCII, isC1, LEFT_BRACKET } from "../protocols/_ascii.ts";
import { openString, STRING_TYPES } from "../protocols/_control_strings.ts";
import { parseCsi } from "../protocols/_csi.ts";
import { parseSs3 } from "../protocols/_ss3.ts";
import { parseUtf8 } from "../protocols/_utf8.ts";
import { parseWrapped } from "../protocols/_win32_wrapped.ts";
import { type Answer, MORE, type Scan } from "./_scan.ts";
import { matchTrie, type Trie } from "./_trie.ts";

const SS3_LETTER = 0x4f; // O
const POSITION_FINAL = 0x52; // R

function parseCharacter(scan: Scan, at: number): Answer {
  const byte = scan.bytes[at];
  if (byte < FIRST_NON_ASCII) return scan.key(scan.asciiKey(byte), at + 1);
  if (scan.flags.utf8) return parseUtf8(scan, at);
  // An 8-bit terminal sets the top bit of a control character for Alt.
  if (isC1(byte)) return scan.key(scan.asciiKey(byte & CONTROL_MASK) | ALT, at + 1);
  return scan.key(char(byte), at + 1);
}

/** What follows an introducer, which runs from `start` to `from` and is or stands for ESC and `letter`. */
function parseIntroduced(scan: Scan, letter: number, start: number, from: number): Answer {
  if (letter === LEFT_BRACKET) return parseCsi(scan, start, from);
  if (letter === SS3_LETTER) return parseSs3(scan, from);
  const type = STRING_TYPES[String.fromCharCode(letter)];
  return type === undefined ? undefined : openString(scan, type, from, isC1(scan.bytes[start]));
}

/** A sequence that starts with ESC and a letter, or with the one 8-bit control that stands for those two. */
export function parseStandard(scan: Scan, at: number): Answer {
  const byte = scan.bytes[at];
  if (scan.hasC1 && isC1(byte)) return parseIntroduced(scan, byte - C1_OFFSET, at, at + 1);
  if (byte !== ESC) return undefined;
  return at + 1 < scan.end ? parseIntroduced(scan, scan.bytes[at + 1], at, at + 2) : scan.more();
}

/** The entry decides first, except that a position that was asked for is not the key with the same bytes. */
function parseSequence(scan: Scan, trie: Trie, at: number): Answer {
  const entryKey = matchTrie(trie, scan, at);
  if (entryKey === undefined) return parseWrapped(scan, trie, at, parseSequence) ?? parseStandard(scan, at);
  if (entryKey === MORE) return MORE;
  const keyEnd = scan.next;
  if (scan.positionsExpected === 0 || scan.bytes[keyEnd - 1] !== POSITION_FINAL) return entryKey;
  const standard = parseStandard(scan, at);
  if (typeof standard === "object" && standard.type === "position") return standard;
  scan.next = keyEnd;
  return entryKey;
}

/** ESC can stand for Alt only before a single, plain press that does not have Alt already. */
function takesAltPrefix(scan: Scan, answer: Answer): answer is KeyEvent {
  if (typeof answer !== "object" || answer.type !== "key") return false;
  const isPlainPress = originalOf(answer) === eventOf(keyOf(answer));
  return isPlainPress && !answer.alt && scan.repeats === 0;
}

/** ESC and then a key is that key with Alt. ESC before anything else is the Escape key. */
function parseEscape(scan: Scan, trie: Trie, at: number): Answer {
  if (scan.flags.altPrefix && at + 1 < scan.end) {
    const { positionsExpected } = scan;
    const following = parseSequence(scan, trie, at + 1) ?? parseCharacter(scan, at + 1);
    if (following === MORE) return MORE;
    if (takesAltPrefix(scan, following)) return eventOf(keyOf(following) | ALT);
    // What follows is parsed again in its turn, so undo what parsing it has changed.
    scan.positionsExpected = positionsExpected;
    scan.repeats = 0;
  }
  return scan.key(scan.asciiKey(ESC), at + 1);
}

/** Reads whatever starts at `at`. It never answers "not mine". */
export function parse(scan: Scan, trie: Trie, at: number): Answer {
  const sequence = parseSequence(scan, trie, at);
  if (sequence !== undefined) return sequence;
  return scan.bytes[at] === ESC ? parseEscape(scan, trie, at) : parseCharacter(scan, at);
}
