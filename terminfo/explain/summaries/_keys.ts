/** What the capabilities of keys and their labels mean. There are hundreds, and most follow from a rule. */

// deno-fmt-ignore
const KEYS: Readonly<Record<string, string>> = {
  kcuu1: "Up", kcud1: "Down", kcub1: "Left", kcuf1: "Right", khome: "Home", kend: "End", kpp: "Page Up",
  knp: "Page Down", kich1: "Insert", kdch1: "Delete", kbs: "Backspace", kcbt: "Shift+Tab", kbeg: "Begin",
  kent: "Enter on the keypad", kll: "Home Down", kind: "Scroll Forward, or Shift+Down",
  kri: "Scroll Backward, or Shift+Up", kil1: "Insert Line", kdl1: "Delete Line", krmir: "End Insert Mode",
  kclr: "Clear", kel: "Clear to End of Line", ked: "Clear to End of Screen", khts: "Set Tab", kctab: "Clear Tab",
  ktbc: "Clear All Tabs", kcan: "Cancel", kclo: "Close", kcmd: "Command", kcpy: "Copy", kcrt: "Create", kext: "Exit",
  kfnd: "Find", khlp: "Help", kmrk: "Mark", kmsg: "Message", kmov: "Move", knxt: "Next", kopn: "Open",
  kopt: "Options", kprv: "Previous", kprt: "Print", krdo: "Redo", kref: "Reference", krfr: "Refresh",
  krpl: "Replace", krst: "Restart", kres: "Resume", ksav: "Save", kslt: "Select", kspd: "Suspend", kund: "Undo",
  kcbt2: "Shift+Tab, in a second form", kPause: "Pause", kScroll: "Scroll Lock", kPrint: "Print Screen",
  kpNUM: "Num Lock",
};

/** Each of these has Shift. With a number after its name, it has the modifiers that xterm gives that number. */
// deno-fmt-ignore
const SHIFTED: Readonly<Record<string, string>> = {
  kUP: "Up", kDN: "Down", kLFT: "Left", kRIT: "Right", kHOM: "Home", kEND: "End", kPRV: "Page Up", kNXT: "Page Down",
  kIC: "Insert", kDC: "Delete", kBEG: "Begin", kCAN: "Cancel", kCMD: "Command", kCPY: "Copy", kCRT: "Create",
  kDL: "Delete Line", kEOL: "Clear to End of Line", kEXT: "Exit", kFND: "Find", kHLP: "Help", kMSG: "Message",
  kMOV: "Move", kOPT: "Options", kPRT: "Print", kRDO: "Redo", kRPL: "Replace", kRES: "Resume", kSAV: "Save",
  kSPD: "Suspend", kUND: "Undo",
};

// deno-fmt-ignore
const KEYPAD: Readonly<Record<string, string>> = {
  ka1: "top left", ka2: "top middle", ka3: "top right", kb1: "middle left", kb2: "centre", kb3: "middle right",
  kc1: "bottom left", kc2: "bottom middle", kc3: "bottom right", kpZRO: "0", kp1: "1", kp2: "2", kp3: "3", kp4: "4",
  kp5: "5", kp6: "6", kp7: "7", kp8: "8", kp9: "9", kpADD: "plus", kpSUB: "minus", kpMUL: "multiply", kpDIV: "divide",
  kpCMA: "comma", kpDOT: "decimal point",
};

/** xterm's number is one more than the sum of these bits. */
const MODIFIER_BITS = [["Ctrl+", 4], ["Alt+", 2], ["Shift+", 1], ["Meta+", 8]] as const;
const LAST_MODIFIER_NUMBER = 16;
const LAST_FUNCTION_KEY = 63;
const LAST_LABEL = 10;
/** xterm numbers on past F12, through the same twelve keys with the modifiers of each of these numbers in turn. */
const FUNCTION_KEY_BANKS = [1, 2, 5, 6, 3, 4];
const BANK_SIZE = 12;

function modifiersOf(number: number): string {
  return MODIFIER_BITS.filter(([, bit]) => (number - 1) & bit).map(([name]) => name).join("");
}

function functionKey(number: number): string {
  if (number <= BANK_SIZE) return `the function key F${number}`;
  const modifiers = modifiersOf(FUNCTION_KEY_BANKS[Math.floor((number - 1) / BANK_SIZE)]);
  return `the function key F${number}, which in xterm is ${modifiers}F${(number - 1) % BANK_SIZE + 1}`;
}

function* keys(): Generator<[name: string, key: string]> {
  for (const [name, key] of Object.entries(KEYS)) yield [name, `the key ${key}`];
  for (const [name, key] of Object.entries(SHIFTED)) yield [name, `Shift+${key}`];
  for (const [name, key] of Object.entries(KEYPAD)) yield [name, `the ${key} key of the keypad`];
  for (let number = 0; number <= LAST_FUNCTION_KEY; number++) yield [`kf${number}`, functionKey(number)];
  for (let number = 1; number <= LAST_FUNCTION_KEY; number++) yield [`kF${number}`, `Shift+F${number}`];
  for (const [stem, key] of Object.entries({ ...SHIFTED, kPrint: KEYS.kPrint })) {
    for (let number = 2; number <= LAST_MODIFIER_NUMBER; number++) yield [stem + number, modifiersOf(number) + key];
  }
  for (const letter of "ABCDEFGHIJKLMNOPQRSTUVWXYZ") yield [`alt_${letter}`, `Alt+${letter}`];
}

/** The name and summary of every key's capability, standard or extended. */
export function keySummaries(): [name: string, summary: string][] {
  return [...keys()].map(([name, key]) => [name, `What the terminal sends for ${key}.`]);
}

/** The name and summary of each function key's label. */
export function labelSummaries(): [name: string, summary: string][] {
  return Array.from({ length: LAST_LABEL + 1 }, (_, n) => [`lf${n}`, `What is printed on the function key F${n}.`]);
}
