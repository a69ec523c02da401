/**
 * In win32-input-mode, the Windows console also turns what is not a key into key records: a mouse report, a reply or a
 * paste's marker comes as one record for each of its characters, with the virtual key 0.
 */

import { type Answer, MORE, OPENED, Scan } from "../decoder/_scan.ts";
import type { Trie } from "../decoder/_trie.ts";
import { ESC, SEMICOLON, ZERO } from "./_ascii.ts";
import { VIRTUAL_KEY } from "./_virtual_keys.ts";
import { readRecord } from "./_win32_record.ts";

/** Enough for any report, and for a string to show that it is one. */
const MAX_WRAPPED_RECORDS = 320;
const MAX_BYTE = 0xff;

type Parser = (scan: Scan, trie: Trie, at: number) => Answer;

/** The characters that a run of records holds. */
interface Unwrapped {
  readonly bytes: number[];
  /** For each of them, where its record ends. */
  readonly ends: number[];
  /** Whether the input ended where more of them could come. */
  isOpen: boolean;
}

/** Unwraps one sequence. It stops one character after a second ESC, which is enough to see a string's terminator. */
function unwrapSequence(scan: Scan, start: number): Unwrapped {
  const run: Unwrapped = { bytes: [], ends: [], isOpen: false };
  let at = start;
  for (let count = 0; count < MAX_WRAPPED_RECORDS; count++) {
    const record = readRecord(scan.bytes, at, scan.end);
    run.isOpen = record === MORE;
    if (record === MORE || record?.virtualKey !== VIRTUAL_KEY.none) break;
    at = record.next;
    if (!record.isDown) continue;
    const followsSecondEscape = run.bytes.length > 1 && run.bytes.at(-1) === ESC;
    run.bytes.push(Math.min(record.unit, MAX_BYTE));
    run.ends.push(at);
    if (followsSecondEscape) break;
  }
  return run;
}

function startsWithWrappedEscape({ bytes, end }: Scan, at: number): boolean {
  // The virtual key comes first, as 0 or left out. Checking that spares other sequences a second reading.
  if (at + 2 >= end || (bytes[at + 2] !== ZERO && bytes[at + 2] !== SEMICOLON)) return false;
  const record = readRecord(bytes, at, end);
  return typeof record === "object" && record.virtualKey === VIRTUAL_KEY.none && record.unit === ESC && record.isDown;
}

/** Reads a sequence that is wrapped in key records, by handing its own bytes to `parseInner`. */
export function parseWrapped(scan: Scan, trie: Trie, at: number, parseInner: Parser): Answer {
  if (!startsWithWrappedEscape(scan, at)) return undefined;
  const { bytes, ends, isOpen } = unwrapSequence(scan, at);
  const inner = Object.assign(new Scan(), scan);
  inner.flags = { ...scan.flags, utf8: true };
  inner.bytes = Uint8Array.from(bytes);
  inner.end = bytes.length;
  inner.isForced = scan.isForced || !isOpen;

  const answer = parseInner(inner, trie, 0);
  if (answer === undefined || answer === MORE) return answer;
  scan.next = ends[inner.next - 1];
  scan.repeats = inner.repeats;
  scan.positionsExpected = inner.positionsExpected;
  if (answer === OPENED) scan.opened = { ...inner.opened, isWrapped: true };
  return answer;
}
