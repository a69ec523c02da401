/** Tells bytes that a person could have pressed from a sequence that is clearly under way and has stalled. */

import type { InputEvent } from "../events.ts";
import { C1_OFFSET, isInitial, latin1 } from "../protocols/_ascii.ts";
import { STRING_TYPES, type StringType } from "../protocols/_control_strings.ts";
import { readParams } from "../protocols/_params.ts";
import { unknownCsi } from "../protocols/_reports.ts";
import { unfinishedLength } from "../protocols/_utf8.ts";
import type { Scan } from "./_scan.ts";
import type { Trie } from "./_trie.ts";

/** This is longer than any key's sequence, so that many bytes are enough to tell a key from a stalled sequence. */
const SAMPLE_BYTES = 160;

/** An introducer, perhaps after the ESC of Alt, and what follows it. */
const INTRODUCED = /^(\x1b?)(?:\x1b([[O\]P_])|([\x9b\x8f\x9d\x90\x9f]))([^]*)$/;

/** The first bytes of replies, before there are enough of them for the string to be opened. */
const REPLY_PREFIXES: Readonly<Record<StringType, RegExp>> = {
  osc: /^\d+$/,
  dcs: /^(?:[\d;]+[!$+]?|[!$+>]|@k?i?t?t?)$/,
  apc: /^G[A-Za-z]?$/,
};

/** The first part of one of the entry's keys, where it is more than one press could send. */
const SEVERAL_PRESSES = /^\x1b[^]{2}|^[\0-\x1a\x1c-\x1f\x80-\xff][^]/;

/** The first part of a standard sequence. */
interface Introduced {
  readonly followsEscape: boolean;
  /** The kind of string, or `undefined` after CSI and SS3. */
  readonly type: StringType | undefined;
  readonly body: string;
}

function introducedIn(text: string): Introduced | undefined {
  const found = INTRODUCED.exec(text);
  if (!found) return undefined;
  const [, escape, letter, c1, body] = found;
  const type = STRING_TYPES[letter ?? String.fromCharCode(c1.charCodeAt(0) - C1_OFFSET)];
  return { followsEscape: escape !== "", type, body };
}

/** Whether the bytes are all of one key, and wait only because a longer key starts the same way. */
function isWholeKey(trie: Trie, bytes: Uint8Array): boolean {
  let node: Trie | undefined = trie;
  for (const byte of bytes) node = node?.child(byte);
  return node?.key !== undefined;
}

/** Whether bytes that wait for more are something that no person could have pressed. */
export function isUnderWay(waiting: Uint8Array, scan: Scan, trie: Trie): boolean {
  const sample = waiting.subarray(0, SAMPLE_BYTES);
  if (isWholeKey(trie, sample)) return false;
  const text = latin1(sample, 0, sample.length);
  const introduced = introducedIn(text);
  if (introduced?.type) return REPLY_PREFIXES[introduced.type].test(introduced.body);
  if (introduced) return introduced.body !== "" || introduced.followsEscape;
  return (scan.flags.utf8 && unfinishedLength(sample) > 0) || SEVERAL_PRESSES.test(text);
}

/** The one event for a standard sequence that was under way and never finished. Anything else has none. */
export function brokenOffEvent(waiting: Uint8Array): InputEvent | undefined {
  const text = latin1(waiting, 0, SAMPLE_BYTES);
  const introduced = introducedIn(text);
  if (!introduced || introduced.body === "") return undefined;
  const { type, body } = introduced;
  if (type) return { type, data: body, incomplete: true };
  const initial = isInitial(body.charCodeAt(0)) ? body[0] : "";
  readParams(waiting, text.length - body.length + initial.length, text.length);
  return { ...unknownCsi(initial), incomplete: true };
}
