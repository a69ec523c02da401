/** The key that each of terminfo's key capabilities describes. */

import { functionKey, type Key, named, SHIFT, TAB } from "../model/_key.ts";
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

// Each list pairs capabilities with the names of their keys, in order of precedence.

const EVERYDAY = `kcuu1:Up kcud1:Down kcub1:Left kcuf1:Right khome:Home kend:End kpp:PageUp knp:PageDown kich1:Insert
kdch1:Delete`;

const NAMED = `kbs:Backspace kent:KPEnter kbeg:Begin kfnd:Find kslt:Select khlp:Help krdo:Redo kund:Undo kclr:Clear
kprt:Print kcan:Cancel kclo:Close kcmd:Command kcpy:Copy kcrt:Create kext:Exit kmrk:Mark kmsg:Message kmov:Move
knxt:PageDown kprv:PageUp kopn:Open kopt:Options kref:Reference krfr:Refresh krpl:Replace krst:Restart kres:Resume
ksav:Save kspd:Suspend`;

/** These have Shift. With a number after the name, they have the modifiers that xterm gives that number. */
const SHIFTED = `kUP:Up kDN:Down kLFT:Left kRIT:Right kHOM:Home kEND:End kPRV:PageUp kNXT:PageDown kIC:Insert kDC:Delete
kBEG:Begin kCAN:Cancel kCMD:Command kCPY:Copy kCRT:Create kDL:DeleteLine kEOL:ClearToEndOfLine kEXT:Exit kFND:Find
kHLP:Help kMSG:Message kMOV:Move kOPT:Options kPRT:Print kRDO:Redo kRPL:Replace kRES:Resume kSAV:Save kSPD:Suspend
kUND:Undo`;

const RARE = `kil1:InsertLine kdl1:DeleteLine krmir:ExitInsert kel:ClearToEndOfLine ked:ClearToEndOfScreen kll:HomeDown
kind:ScrollForward kri:ScrollBackward khts:SetTab kctab:ClearTab ktbc:ClearAllTabs`;

const KEYPAD_PLACES = "ka1:KP7 ka2:KP8 ka3:KP9 kb1:KP4 kb2:KP5 kb3:KP6 kc1:KP1 kc2:KP2 kc3:KP3";

const KEYPAD = `kpZRO:KP0 kp1:KP1 kp2:KP2
kp3:KP3 kp4:KP4 kp5:KP5 kp6:KP6 kp7:KP7 kp8:KP8 kp9:KP9 kpADD:KPPlus kpSUB:KPMinus kpMUL:KPMult kpDIV:KPDiv
kpCMA:KPComma kpDOT:KPPeriod kpNUM:NumLock`;

const LAST_EVERYDAY_FUNCTION_KEY = 12;
const LAST_FUNCTION_KEY = 63;

function pairsOf(list: string): [capability: string, key: Key][] {
  return list.split(/\s/).map((pair) => {
    const [capability, name] = pair.split(":");
    return [capability, named(name)];
  });
}

function buildTable(): Map<string, CapabilityKey> {
  const built = new Map<string, CapabilityKey>();
  const add = (capability: string, key: Key, group: Group): void => {
    built.set(capability, { key, group, order: built.size });
  };
  for (const [capability, key] of pairsOf(EVERYDAY)) add(capability, key, "everyday");
  for (let n = 1; n <= LAST_EVERYDAY_FUNCTION_KEY; n++) add(`kf${n}`, functionKey(n), "everyday");
  add("kcbt", TAB | SHIFT, "named");
  add("kcbt2", TAB | SHIFT, "named");
  for (const [capability, key] of pairsOf(NAMED)) add(capability, key, "named");
  for (const [capability, key] of pairsOf(SHIFTED)) {
    add(capability, key | SHIFT, "named");
    for (let n = 2; n <= MAX_XTERM_PARAMETER; n++) add(`${capability}${n}`, key | (n - 1), "named");
  }
  for (let n = LAST_EVERYDAY_FUNCTION_KEY + 1; n <= LAST_FUNCTION_KEY; n++) add(`kf${n}`, functionKey(n), "numbered");
  // A VT100 has kf0 on its keypad, so an entry that also names that key is more exact.
  for (const [capability, key] of pairsOf(KEYPAD)) add(capability, key, "keypad");
  add("kf0", functionKey(0), "numbered");
  for (let n = 1; n <= LAST_FUNCTION_KEY; n++) add(`kF${n}`, functionKey(n) | SHIFT, "rare");
  for (const [capability, key] of pairsOf(RARE)) add(capability, key, "rare");
  for (const [capability, key] of pairsOf(KEYPAD_PLACES)) add(capability, key, "keypadPlace");
  return built;
}

let table: Map<string, CapabilityKey> | undefined;

/** The key that a capability describes, if it describes one. */
export function capabilityKey(name: string): CapabilityKey | undefined {
  if (!name.startsWith("k")) return undefined;
  table ??= buildTable();
  return table.get(name);
}
