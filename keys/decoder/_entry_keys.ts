import { withoutDelays } from "../../internal/delays.ts";
import type { Terminfo } from "../../terminfo/terminfo.ts";
import { capabilityKey, Rank } from "./_capability_keys.ts";
import { ALL_MODIFIERS, type Key, keyOf, named } from "../names/_key.ts";
import { parseStandard } from "./_parse.ts";
import { Scan } from "./_scan.ts";
import { TILDE_KEYS } from "../protocols/_standard_keys.ts";

/** The most bytes in the sequence of one key. */
export const MAX_KEY_BYTES = 128;

export interface EntryKey {
  /** One character a byte. */
  readonly sequence: string;
  readonly key: Key;
  readonly rank: Rank;
  readonly order: number;
}

/** What an entry adds to the standard parsers. */
export interface EntryKeys {
  /** In order of precedence. */
  readonly keys: readonly EntryKey[];
  readonly tildeKeys: readonly (Key | undefined)[];
  readonly hasC1: boolean;
}

const SUSPEND = named("Suspend");
const XTERM_MODIFIED = /^(?:\x1b\[|\udc9b)\d+;\d+[~A-Z]$|^(?:\x1bO|\udc8f)(?:1;)?\d+[A-Z]$/;
const RXVT_SUFFIXED = /^\x1b\[\d+[$^@]$/, RXVT_ARROW = /^\x1b[[O][a-d]$/;

const probe = new Scan();
probe.bytes = new Uint8Array(MAX_KEY_BYTES);
probe.isForced = probe.hasC1 = true;

/** The key that the standard parsers take the whole of a sequence for. */
function standardKey(sequence: string, tildeKeys: EntryKeys["tildeKeys"]): Key | undefined {
  for (let i = 0; i < sequence.length; i++) probe.bytes[i] = sequence.charCodeAt(i);
  probe.end = sequence.length;
  probe.tildeKeys = tildeKeys;
  const answer = parseStandard(probe, 0);
  return typeof answer === "object" && answer.type === "key" && probe.next === probe.end ? keyOf(answer) : undefined;
}

/** A byte that every keyboard has a key for keeps its meaning: Tab, Enter, Escape, erase, a character, and Ctrl+Z. */
function isOrdinaryByte({ sequence, key }: EntryKey): boolean {
  return sequence.length === 1 && (/[\b\t\r\x1b -\x7f]/.test(sequence) || (key === SUSPEND && sequence === "\x1a"));
}

function listKeys(term: Terminfo): EntryKey[] {
  const keys: EntryKey[] = [];
  term.capabilities().strings.forEach((value, name) => {
    const found = capabilityKey(name), sequence = found && withoutDelays(value);
    if (sequence && sequence.length <= MAX_KEY_BYTES) {
      keys.push({ sequence, key: found.key, rank: found.rank, order: found.order });
    }
  });
  return keys.sort((a, b) => a.order - b.order);
}

/** `CSI number ; modifiers ~` is a modified form of whatever the entry says `CSI number ~` is. */
function tildeKeysOf(keys: EntryKey[]): EntryKeys["tildeKeys"] {
  const table = TILDE_KEYS.slice();
  for (const { sequence, key, rank } of keys.toReversed()) {
    if (rank > Rank.Numbered || key & ALL_MODIFIERS || sequence.length > 5 || !sequence.endsWith("~")) continue;
    const number = Number(/^(?:\x1b\[|\udc9b)(\d+)~$/.exec(sequence)?.[1]);
    if (table[number] !== undefined) table[number] = key;
  }
  return table;
}

/**
 * Chooses the capabilities that go in the trie. The others are left to the standard parsers, which name them better.
 */
export function entryKeys(term: Terminfo, numberedFunctionKeys: boolean): EntryKeys {
  const all = listKeys(term), tildeKeys = tildeKeysOf(all);
  const isXterm = /^(?:\x1b[[O]|\udc9b|\udc8f)A$/.test(term.string("kcuu1") ?? "\x1b[A");
  const isRxvt = all.some(({ sequence }) => RXVT_SUFFIXED.test(sequence));
  const keys = all.filter((entry) => {
    const { sequence, key, rank } = entry;
    if (rank === Rank.Everyday || (rank === Rank.Numbered && numberedFunctionKeys)) return true;
    if (isOrdinaryByte(entry)) return false;
    const isFamily = (isXterm && XTERM_MODIFIED.test(sequence)) ||
      (isRxvt && (RXVT_SUFFIXED.test(sequence) || RXVT_ARROW.test(sequence)));
    // Entries place the keypad's capabilities freely (ka1 is KP1 on a VT100), while the bytes say which key it is.
    const standard = isFamily || rank === Rank.Keypad ? standardKey(sequence, tildeKeys) : undefined;
    // Terminals disagree on the modifiers past Ctrl, so there an entry that names the modifiers is believed.
    return standard === undefined || ((standard & ALL_MODIFIERS) > 7 && (key & ALL_MODIFIERS) !== 0);
  });
  return {
    keys,
    tildeKeys,
    hasC1: all.some(({ sequence }) => sequence.length > 1 && (sequence[0] === "\udc9b" || sequence[0] === "\udc8f")),
  };
}
