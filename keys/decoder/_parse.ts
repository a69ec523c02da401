import { parseCsi, parseSs3 } from "./_csi.ts";
import { ALT, char, eventOf, keyOf } from "../names/_key.ts";
import { type Answer, ESC, MORE, type Scan } from "./_scan.ts";
import { openString } from "../protocols/_control_strings.ts";
import { matchTrie, type Trie } from "./_trie.ts";
import type { KeyEvent } from "../events.ts";

const REPLACEMENT = char(0xfffd);

/** One character. A malformed one is U+FFFD and ends before the byte that broke it, as in `TextDecoder`. */
function parseUtf8(scan: Scan, at: number): Answer {
  const { bytes, end } = scan, lead = bytes[at++];
  if (lead < 0xc2 || lead > 0xf4) return scan.key(REPLACEMENT, at);
  const following = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
  let codepoint = lead & 0x3f >> following;
  let low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80,
    high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let i = 0; i < following; i++, low = 0x80, high = 0xbf) {
    if (at >= end && !scan.isForced) return MORE;
    if (at >= end || bytes[at] < low || bytes[at] > high) return scan.key(REPLACEMENT, at);
    codepoint = codepoint << 6 | bytes[at++] & 0x3f;
  }
  scan.next = at;
  return eventOf(char(codepoint));
}

function parseCharacter(scan: Scan, at: number): Answer {
  const byte = scan.bytes[at];
  if (byte < 0x80) return scan.key(scan.asciiKey(byte), at + 1);
  if (scan.flags.utf8) return parseUtf8(scan, at);
  return scan.key(byte < 0xa0 ? scan.asciiKey(byte & 0x1f) | ALT : char(byte), at + 1);
}

/** A sequence that starts with ESC and a letter, or with the one C1 byte that stands for those two. */
export function parseStandard(scan: Scan, at: number): Answer {
  const byte = scan.bytes[at], isC1 = byte !== ESC;
  if (isC1 && !(scan.hasC1 && byte >= 0x80 && byte < 0xa0)) return undefined;
  if (!isC1 && at + 1 >= scan.end) return scan.more();
  const from = isC1 ? at + 1 : at + 2, letter = isC1 ? byte - 0x40 : scan.bytes[at + 1];
  if (letter === 0x5b) return parseCsi(scan, at, from);
  if (letter === 0x4f) return parseSs3(scan, from);
  const type = letter === 0x5d ? "osc" : letter === 0x50 ? "dcs" : letter === 0x5f ? "apc" : undefined;
  return type && openString(scan, type, from, isC1);
}

/** The entry decides first, except that a position that was asked for is not the key with the same bytes. */
function parseSequence(scan: Scan, trie: Trie, at: number): Answer {
  const answer = matchTrie(trie, scan, at);
  if (answer === undefined) return parseStandard(scan, at);
  if (answer === MORE || scan.positionsExpected === 0 || scan.bytes[scan.next - 1] !== 0x52) return answer;
  const { next } = scan, standard = parseStandard(scan, at);
  return typeof standard === "object" && standard.type === "position" ? standard : (scan.next = next, answer);
}

/** ESC can stand for Alt only before a plain press that does not have Alt already. */
function takesAltPrefix(scan: Scan, answer: Answer): answer is KeyEvent {
  return typeof answer === "object" && answer.type === "key" && !answer.alt && answer === eventOf(keyOf(answer)) &&
    scan.repeats === 0;
}

/** ESC and then a key is that key with Alt. ESC before anything else is the Escape key. */
function parseAltPrefix(scan: Scan, trie: Trie, at: number): Answer {
  const { positionsExpected } = scan;
  const answer = at + 1 < scan.end ? parseSequence(scan, trie, at + 1) ?? parseCharacter(scan, at + 1) : undefined;
  if (answer === MORE) return MORE;
  if (takesAltPrefix(scan, answer)) return eventOf(keyOf(answer) | ALT);
  // What follows is parsed again in its turn, so nothing of this look at it may last.
  scan.positionsExpected = positionsExpected;
  scan.repeats = 0;
  return scan.key(scan.asciiKey(ESC), at + 1);
}

/** Reads whatever starts at `at`. It never answers "not mine". */
export function parse(scan: Scan, trie: Trie, at: number): Answer {
  return parseSequence(scan, trie, at) ??
    (scan.bytes[at] === ESC ? parseAltPrefix(scan, trie, at) : parseCharacter(scan, at));
}
