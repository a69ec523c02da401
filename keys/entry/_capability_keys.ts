/** The key that each of terminfo's key capabilities describes. */

import { functionKey, type Key, named, SHIFT, withoutModifiers } from "../model/_key.ts";
import { MAX_XTERM_PARAMETER } from "../protocols/_modifiers.ts";

/**
 * How far a capability is to be believed:
 *
 * - `everyday`: the arrows, the editing keys and F1 to F12.
 * - `named`: other keys that keyboards have, and keys with modifiers.
 * - `numbered`: F0 and F13 on, which are often other keys or keys with modifiers.
 * - `rare`: functions that entries put on whatever key is free.
 * - `keypadPlace`: a place on the keypad, such as its upper left, which entries give to different keys.
 * - `keypad`: a key of the keypad by what is printed on it.
 */
export type Group = "everyday" | "named" | "numbered" | "rare" | "keypadPlace" | "keypad";

export interface CapabilityKey {
  readonly key: Key;
  readonly group: Group;
  /** Where two capabilities have the same bytes, the one with the lower order names them. */
  readonly order: number;
}

/** The groups from the highest precedence to the lowest. Within a group, the order is that of the tables below. */
const PRECEDENCE = {
  everyday: 0,
  named: 1,
  numbered: 2,
  keypad: 3,
  kf0: 4,
  shiftedFunction: 5,
  rare: 6,
  keypadPlace: 7,
};
/** More than any group has capabilities. */
const GROUP_SIZE = 1024;

type Table = Readonly<Record<string, string>>;

// deno-fmt-ignore
const EVERYDAY: Table = {
  kcuu1: "Up", kcud1: "Down", kcub1: "Left", kcuf1: "Right", khome: "Home", kend: "End", kpp: "PageUp", knp: "PageDown",
  kich1: "Insert", kdch1: "Delete",
};

// deno-fmt-ignore
const NAMED: Table = {
  kbs: "Backspace", kent: "KPEnter", kbeg: "Begin", kfnd: "Find", kslt: "Select", khlp: "Help", krdo: "Redo",
  kund: "Undo", kclr: "Clear", kprt: "Print", kcan: "Cancel", kclo: "Close", kcmd: "Command", kcpy: "Copy",
  kcrt: "Create", kext: "Exit", kmrk: "Mark", kmsg: "Message", kmov: "Move", knxt: "PageDown", kprv: "PageUp",
  kopn: "Open", kopt: "Options", kref: "Reference", krfr: "Refresh", krpl: "Replace", krst: "Restart", kres: "Resume",
  ksav: "Save", kspd: "Suspend",
};

/** These have Shift. With a number after the name, they have the modifiers that xterm gives that number. */
// deno-fmt-ignore
const SHIFTED: Table = {
  kUP: "Up", kDN: "Down", kLFT: "Left", kRIT: "Right", kHOM: "Home", kEND: "End", kPRV: "PageUp", kNXT: "PageDown",
  kIC: "Insert", kDC: "Delete", kBEG: "Begin", kCAN: "Cancel", kCMD: "Command", kCPY: "Copy", kCRT: "Create",
  kDL: "DeleteLine", kEOL: "ClearToEndOfLine", kEXT: "Exit", kFND: "Find", kHLP: "Help", kMSG: "Message", kMOV: "Move",
  kOPT: "Options", kPRT: "Print", kRDO: "Redo", kRPL: "Replace", kRES: "Resume", kSAV: "Save", kSPD: "Suspend",
  kUND: "Undo",
};

// deno-fmt-ignore
const KEYPAD: Table = {
  kpZRO: "KP0", kp1: "KP1", kp2: "KP2", kp3: "KP3", kp4: "KP4", kp5: "KP5", kp6: "KP6", kp7: "KP7", kp8: "KP8",
  kp9: "KP9", kpADD: "KPPlus", kpSUB: "KPMinus", kpMUL: "KPMult", kpDIV: "KPDiv", kpCMA: "KPComma", kpDOT: "KPPeriod",
  kpNUM: "NumLock",
};

// deno-fmt-ignore
const RARE: Table = {
  kil1: "InsertLine", kdl1: "DeleteLine", krmir: "ExitInsert", kel: "ClearToEndOfLine", ked: "ClearToEndOfScreen",
  kll: "HomeDown", kind: "ScrollForward", kri: "ScrollBackward", khts: "SetTab", kctab: "ClearTab",
  ktbc: "ClearAllTabs",
};

// deno-fmt-ignore
const KEYPAD_PLACES: Table = {
  ka1: "KP7", ka2: "KP8", ka3: "KP9", kb1: "KP4", kb2: "KP5", kb3: "KP6", kc1: "KP1", kc2: "KP2", kc3: "KP3",
};

const LAST_EVERYDAY_FUNCTION_KEY = 12;
const LAST_FUNCTION_KEY = 63;

/** A name and the number after it, with no leading zero. */
const NUMBERED_NAME = /^(k[a-zA-Z]+)(0|[1-9]\d?)$/;

function ranked(key: Key, group: Group, precedence: number, place: number): CapabilityKey {
  return { key, group, order: precedence * GROUP_SIZE + place };
}

/** The capabilities whose names are not a stem and a number. */
function buildTable(): Map<string, CapabilityKey> {
  const built = new Map<string, CapabilityKey>();
  const add = (table: Table, group: Group, modifiers = 0, spacing = 1): void => {
    const first = built.size;
    Object.keys(table).forEach((capability, index) => {
      const key = named(table[capability]) | modifiers;
      built.set(capability, ranked(key, group, PRECEDENCE[group], first + index * spacing));
    });
  };
  add(EVERYDAY, "everyday");
  add({ kcbt: "Tab", kcbt2: "Tab" }, "named", SHIFT);
  add(NAMED, "named");
  // Each leaves room after it for its numbered forms.
  add(SHIFTED, "named", SHIFT, MAX_XTERM_PARAMETER);
  add(KEYPAD, "keypad");
  add(RARE, "rare");
  add(KEYPAD_PLACES, "keypadPlace");
  return built;
}

function functionKeyCapability(number: number): CapabilityKey {
  const key = functionKey(number);
  // A VT100 has kf0 on its keypad, so an entry that also names that key of the keypad is more exact.
  if (number === 0) return ranked(key, "numbered", PRECEDENCE.kf0, 0);
  const group = number <= LAST_EVERYDAY_FUNCTION_KEY ? "everyday" : "numbered";
  return ranked(key, group, PRECEDENCE[group], GROUP_SIZE / 2 + number);
}

/** `kf5`, `kF5` and `kUP5`. There are hundreds, so they are worked out when met and not listed at start-up. */
function numberedCapability(name: string, listed: Map<string, CapabilityKey>): CapabilityKey | undefined {
  const found = NUMBERED_NAME.exec(name);
  if (!found) return undefined;
  const stem = found[1];
  const number = Number(found[2]);
  if (number > LAST_FUNCTION_KEY) return undefined;
  if (stem === "kf") return functionKeyCapability(number);
  if (stem === "kF" && number > 0) {
    return ranked(functionKey(number) | SHIFT, "rare", PRECEDENCE.shiftedFunction, number);
  }
  const shifted = stem in SHIFTED ? listed.get(stem) : undefined;
  if (!shifted || number < 2 || number > MAX_XTERM_PARAMETER) return undefined;
  const modifiers = number - 1;
  return { key: withoutModifiers(shifted.key) | modifiers, group: "named", order: shifted.order + modifiers };
}

let table: Map<string, CapabilityKey> | undefined;

/** The key that a capability describes, if it describes one. */
export function capabilityKey(name: string): CapabilityKey | undefined {
  if (name[0] !== "k") return undefined;
  table ??= buildTable();
  return table.get(name) ?? numberedCapability(name, table);
}
