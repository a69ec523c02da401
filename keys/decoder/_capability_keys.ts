import { ALL_MODIFIERS, functionKey, type Key, named, SHIFT, TAB } from "../names/_key.ts";

/** Where two capabilities have the same bytes, the lower rank names them. */
export const enum Rank {
  Everyday,
  Named,
  Numbered,
  Rare,
  Keypad,
}

export interface CapabilityKey {
  readonly key: Key;
  readonly rank: Rank;
}

const EVERYDAY =
  "kcuu1:Up kcud1:Down kcub1:Left kcuf1:Right khome:Home kend:End kpp:PageUp knp:PageDown kich1:Insert kdch1:Delete";

const NAMED =
  `kbs:Backspace kent:KPEnter kbeg:Begin kfnd:Find kslt:Select khlp:Help krdo:Redo kund:Undo kclr:Clear kprt:Print
kcan:Cancel kclo:Close kcmd:Command kcpy:Copy kcrt:Create kext:Exit kmrk:Mark kmsg:Message kmov:Move knxt:PageDown
kprv:PageUp kopn:Open kopt:Options kref:Reference krfr:Refresh krpl:Replace krst:Restart kres:Resume ksav:Save kspd:Suspend`;

/** These have Shift, and with a digit after the name the modifiers that xterm gives that digit. */
const SHIFTED = `kUP:Up kDN:Down kLFT:Left kRIT:Right kHOM:Home kEND:End kPRV:PageUp kNXT:PageDown kIC:Insert kDC:Delete
kBEG:Begin kCAN:Cancel kCMD:Command kCPY:Copy kCRT:Create kDL:DeleteLine kEOL:ClearToEndOfLine kEXT:Exit kFND:Find
kHLP:Help kMSG:Message kMOV:Move kOPT:Options kPRT:Print kRDO:Redo kRPL:Replace kRES:Resume kSAV:Save kSPD:Suspend kUND:Undo`;

const RARE = `kil1:InsertLine kdl1:DeleteLine krmir:ExitInsert kel:ClearToEndOfLine ked:ClearToEndOfScreen kll:HomeDown
kind:ScrollForward kri:ScrollBackward khts:SetTab kctab:ClearTab ktbc:ClearAllTabs`;

const KEYPAD =
  `ka1:KP7 ka2:KP8 ka3:KP9 kb1:KP4 kb2:KP5 kb3:KP6 kc1:KP1 kc2:KP2 kc3:KP3 kpZRO:KP0 kp1:KP1 kp2:KP2 kp3:KP3
kp4:KP4 kp5:KP5 kp6:KP6 kp7:KP7 kp8:KP8 kp9:KP9 kpADD:KPPlus kpSUB:KPMinus kpMUL:KPMult kpDIV:KPDiv kpCMA:KPComma
kpDOT:KPPeriod kpNUM:NumLock`;

let table: Map<string, CapabilityKey & { order: number }> | undefined;

function buildTable(): NonNullable<typeof table> {
  const built: NonNullable<typeof table> = new Map();
  const add = (name: string, key: Key, rank: Rank): void => void built.set(name, { key, rank, order: built.size });
  const pairs = (list: string): [string, Key][] =>
    list.split(/\s/).map((pair) => [pair.split(":")[0], named(pair.split(":")[1])]);
  for (const [name, key] of pairs(EVERYDAY)) add(name, key, Rank.Everyday);
  for (let n = 1; n <= 12; n++) add(`kf${n}`, functionKey(n), Rank.Everyday);
  for (const name of ["kcbt", "kcbt2"]) add(name, TAB | SHIFT, Rank.Named);
  for (const [name, key] of pairs(NAMED)) add(name, key, Rank.Named);
  for (const [name, key] of pairs(SHIFTED)) {
    add(name, key | SHIFT, Rank.Named);
    for (let n = 2; n <= 16; n++) add(`${name}${n}`, key | n - 1 & ALL_MODIFIERS, Rank.Named);
  }
  for (let n = 13; n <= 64; n++) add(`kf${n % 64}`, functionKey(n % 64), Rank.Numbered);
  for (let n = 1; n <= 63; n++) add(`kF${n}`, functionKey(n) | SHIFT, Rank.Rare);
  for (const [name, key] of pairs(RARE)) add(name, key, Rank.Rare);
  for (const [name, key] of pairs(KEYPAD)) add(name, key, Rank.Keypad);
  return built;
}

/** The key that a capability describes, with its place in the order of precedence. */
export function capabilityKey(name: string): CapabilityKey & { order: number } | undefined {
  return name.charCodeAt(0) === 0x6b ? (table ??= buildTable()).get(name) : undefined;
}
