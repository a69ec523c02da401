/** Chooses which of an entry's key capabilities the decoder goes by. */

import { withoutDelays } from "../../internal/delays.ts";
import type { Terminfo } from "../../terminfo/terminfo.ts";
import { parseStandard } from "../decoder/_parse.ts";
import { Scan } from "../decoder/_scan.ts";
import { BASIC_MODIFIERS, BEGIN, ENTER, type Key, keyOf, modifiersOf, named, SHIFT } from "../model/_key.ts";
import { isPrintableAscii } from "../protocols/_ascii.ts";
import { type KeyTable, standardKeys } from "../protocols/_standard_keys.ts";
import { type CapabilityKey, capabilityKey } from "./_capability_keys.ts";

/** The most bytes in the sequence of one key. */
export const MAX_KEY_BYTES = 128;

export interface EntryKey extends CapabilityKey {
  /** One character a byte. */
  readonly sequence: string;
}

/** What an entry adds to the standard parsers. */
export interface EntryKeys {
  /** In order of precedence. */
  readonly keys: readonly EntryKey[];
  /** What `CSI number ~` means on this terminal. */
  readonly tildeKeys: KeyTable;
  /** Whether its keys start with 8-bit controls. */
  readonly hasC1: boolean;
  /** For a key that takes the place of one that the entry lacks, that other key. */
  readonly substitutes: ReadonlyMap<Key, Key>;
}

/** What is known of an entry as a whole while each of its keys is judged. */
interface Context {
  readonly isXtermLike: boolean;
  readonly isRxvtLike: boolean;
  readonly numberedFunctionKeys: boolean;
  /** A scan on which the standard parsers can be asked about a sequence. */
  readonly probe: Scan;
}

// In a capability, the 8-bit CSI is held as \udc9b and the 8-bit SS3 as \udc8f.
const STANDARD_UP = /^(?:\x1b[[O]|\udc9b|\udc8f)A$/;
const CSI_ARROW = /^\x1b\[[A-D]$/;
const SS3_ARROW = /^\x1bO[A-D]$/;
const XTERM_MODIFIED = /^(?:\x1b\[|\udc9b)\d+;\d+[~A-Z]$|^(?:\x1bO|\udc8f)(?:1;)?\d+[A-Z]$/;
const RXVT_SUFFIXED = /^\x1b\[\d+[$^@]$/;
const RXVT_ARROW = /^\x1b[[O][a-d]$/;
const TILDE_SEQUENCE = /^(?:\x1b\[|\udc9b)(\d{1,2})~$/;
/** Backspace, Tab, Enter, Escape and the characters. */
const ORDINARY_BYTE = /^[\b\t\r\x1b -\x7f]$/;
const CTRL_Z = "\x1a";

/** A VT220 has Find and Select where a PC has Home and End, so its emulators send those: `CSI 1 ~` and `CSI 4 ~`. */
const VT220_KEYS = [{ number: 1, name: "Find", onPc: "Home" }, { number: 4, name: "Select", onPc: "End" }];

function startsWithC1({ sequence }: EntryKey): boolean {
  return sequence.length > 1 && (sequence[0] === "\udc9b" || sequence[0] === "\udc8f");
}

function listKeys(term: Terminfo): EntryKey[] {
  const keys: EntryKey[] = [];
  term.capabilities().strings.forEach((value, name) => {
    const found = capabilityKey(name);
    if (found === undefined) return;
    const sequence = withoutDelays(value);
    if (sequence === "" || sequence.length > MAX_KEY_BYTES) return;
    keys.push({ sequence, key: found.key, group: found.group, order: found.order });
  });
  // Konsole's entries leave this one out. On other terminals these bytes are the keypad's Enter.
  if (term.name.startsWith("konsole")) keys.push({ sequence: "\x1bOM", key: ENTER | SHIFT, group: "named", order: -1 });
  return keys.sort((a, b) => a.order - b.order);
}

/** `CSI number ; modifiers ~` is a modified form of whatever the entry says `CSI number ~` is. */
function tildeKeysOf(keys: readonly EntryKey[]): KeyTable {
  const table = standardKeys().tilde.slice();
  // Backwards, so that the key with the highest precedence is written last.
  for (const { sequence, key, group } of keys.toReversed()) {
    if (group === "rare" || group === "keypad" || group === "keypadPlace" || modifiersOf(key) !== 0) continue;
    const found = TILDE_SEQUENCE.exec(sequence);
    if (found && table[Number(found[1])] !== undefined) table[Number(found[1])] = key;
  }
  return table;
}

function substitutesAmong(keys: readonly EntryKey[], tildeKeys: KeyTable): Map<Key, Key> {
  const substitutes = new Map<Key, Key>();
  for (const { number, name, onPc } of VT220_KEYS) {
    if (tildeKeys[number] !== named(name)) continue;
    if (!keys.some(({ key }) => key === named(onPc))) substitutes.set(named(name), named(onPc));
  }
  return substitutes;
}

function createProbe(tildeKeys: KeyTable): Scan {
  const probe = new Scan();
  probe.bytes = new Uint8Array(MAX_KEY_BYTES);
  probe.isForced = true;
  probe.hasC1 = true;
  probe.tildeKeys = tildeKeys;
  return probe;
}

/** The key that the standard parsers take the whole of a sequence for. */
function standardKey(sequence: string, probe: Scan): Key | undefined {
  for (let at = 0; at < sequence.length; at++) probe.bytes[at] = sequence.charCodeAt(at);
  probe.end = sequence.length;
  const answer = parseStandard(probe, 0);
  return typeof answer === "object" && answer.type === "key" && probe.next === probe.end ? keyOf(answer) : undefined;
}

/** Whether the sequence is one byte that every keyboard has a key for, and so keeps that meaning. */
function isOrdinaryByte({ sequence, key }: EntryKey): boolean {
  if (sequence.length > 1) return false;
  return sequence === CTRL_Z ? key === named("Suspend") : ORDINARY_BYTE.test(sequence);
}

/** Whether the sequence is how the entry's family of terminals sends a key with modifiers. */
function isModifiedForm(sequence: string, { isXtermLike, isRxvtLike }: Context): boolean {
  if (isXtermLike && XTERM_MODIFIED.test(sequence)) return true;
  return isRxvtLike && (RXVT_SUFFIXED.test(sequence) || RXVT_ARROW.test(sequence));
}

/**
 * Whether a capability has the bytes of a plain arrow. PuTTY's entries list the arrows of the other cursor mode as
 * scrolling keys or as arrows with Ctrl, which they are only while an app has switched the mode.
 */
function isPlainArrow({ sequence, group }: EntryKey): boolean {
  if (sequence.length !== 3) return false;
  if (group === "rare") return CSI_ARROW.test(sequence) || SS3_ARROW.test(sequence);
  return group === "named" && CSI_ARROW.test(sequence);
}

/** Whether the entry's name for a sequence is better than what the standard parsers would call it. */
function isBelieved(entryKey: EntryKey, context: Context): boolean {
  const { sequence, key, group } = entryKey;
  if (group === "everyday" || (group === "numbered" && context.numberedFunctionKeys)) return true;
  if (isOrdinaryByte(entryKey)) return false;
  if (context.isXtermLike && isPlainArrow(entryKey)) return false;
  // xterm's kp5 is that key with Num Lock off, which every other terminal calls Begin.
  if (group === "keypad") return standardKey(sequence, context.probe) !== BEGIN;
  // Entries fill the keypad's places freely (ka1 is KP1 on a VT100), while the bytes say which key it is.
  if (group !== "keypadPlace" && !isModifiedForm(sequence, context)) return true;
  const standard = standardKey(sequence, context.probe);
  if (standard === undefined) return true;
  // Terminals disagree on the modifiers past Ctrl, so there an entry that names the modifiers is believed.
  return modifiersOf(standard) > BASIC_MODIFIERS && modifiersOf(key) !== 0;
}

function chooseKeys(term: Terminfo, numberedFunctionKeys: boolean): EntryKeys {
  const all = listKeys(term);
  const tildeKeys = tildeKeysOf(all);
  const context: Context = {
    isXtermLike: STANDARD_UP.test(term.string("kcuu1") ?? "\x1b[A"),
    isRxvtLike: all.some(({ sequence }) => RXVT_SUFFIXED.test(sequence)),
    numberedFunctionKeys,
    probe: createProbe(tildeKeys),
  };
  return {
    keys: all.filter((entryKey) => isBelieved(entryKey, context)),
    tildeKeys,
    hasC1: all.some(startsWithC1),
    substitutes: substitutesAmong(all, tildeKeys),
  };
}

/** Entries never change, so the choice is made once for each, unless its function keys are to be numbered. */
const chosen = /* @__PURE__ */ new WeakMap<Terminfo, EntryKeys>();

/** The capabilities that go in the trie. The others are left to the standard parsers, which name them better. */
export function entryKeys(term: Terminfo, numberedFunctionKeys: boolean): EntryKeys {
  if (numberedFunctionKeys) return chooseKeys(term, true);
  const keys = chosen.get(term) ?? chooseKeys(term, false);
  chosen.set(term, keys);
  return keys;
}

/** Whether any of an entry's keys might start with a printable ASCII character. It is far quicker than `entryKeys`. */
export function mayHavePrintableKeys(term: Terminfo): boolean {
  let isFound = false;
  term.capabilities().strings.forEach((value, name) => {
    if (name[0] === "k" && isPrintableAscii(value.charCodeAt(0))) isFound = true;
  });
  return isFound;
}
