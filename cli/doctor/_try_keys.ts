import { decodeKeys, formatKey, matchKey, printable, readKey, type Terminfo } from "../../mod.ts";
import { out } from "../io/_style.ts";

/** A key to ask for, and the capability that says what it sends. */
export interface TestKey {
  readonly name: string;
  readonly capability: string;
}

/** What arrived when the user was asked for a key. */
export interface Press extends TestKey {
  readonly sent: string;
  /** Whether that is what the entry lists or, if it lists nothing, a usual sequence for the key. */
  readonly isExpected: boolean;
  /** Whether it decodes as the key that was asked for. If not, the user may have pressed another. */
  readonly readsAsKey: boolean;
}

/** The keys in which terminals differ most. */
export const TEST_KEYS: readonly TestKey[] = [
  { name: "Up", capability: "kcuu1" },
  { name: "Home", capability: "khome" },
  { name: "End", capability: "kend" },
  { name: "Backspace", capability: "kbs" },
  { name: "Delete", capability: "kdch1" },
  { name: "F1", capability: "kf1" },
  { name: "Ctrl+Right", capability: "kRIT5" },
];
const PRESS_TIMEOUT = 30_000;
/** The milliseconds of silence that end the characters of one press. */
const SEQUENCE_TIMEOUT = 100;
const PROMPT_WIDTH = 12;
const CTRL_C = "\x03";
const ENTER = /^[\r\n]$/;

/** The characters of one press, or `null` if none comes. */
async function readPress(): Promise<string | null> {
  let sent = await readKey({ timeout: PRESS_TIMEOUT });
  while (sent !== null) {
    const more = await readKey({ timeout: SEQUENCE_TIMEOUT });
    if (more === null) break;
    sent += more;
  }
  return sent;
}

function judgePress(key: TestKey, sent: string, entry: Terminfo | undefined): Press {
  const listed = entry?.string(key.capability);
  const events = decodeKeys(sent, { terminfo: entry });
  const readsAsKey = events.length === 1 && matchKey(events[0], key.name);
  return { ...key, sent, readsAsKey, isExpected: listed === undefined ? readsAsKey : listed === sent };
}

function describePress({ capability, sent }: Press, entry: Terminfo | undefined): string {
  const listed = entry?.string(capability);
  const names = decodeKeys(sent, { terminfo: entry }).map((event) => formatKey(event)).join(" ");
  if (listed === undefined) return `${sent}, the entry has no ${capability}; read as ${names}`;
  if (listed === sent) return `${sent}, as the entry says; read as ${names}`;
  return `${sent}, but ${capability} is ${listed}; read as ${names}`;
}

/** Asks for a few keys, and gives the presses that were not skipped. */
export async function tryKeys(show: (text: string) => void, entry: Terminfo | undefined): Promise<Press[]> {
  const presses: Press[] = [];
  show(`${out().style("Keys", { bold: true })} (Enter skips one, Ctrl+C skips the rest)\n`);
  for (const key of TEST_KEYS) {
    show(`  Press ${`${key.name}:`.padEnd(PROMPT_WIDTH)}`);
    const sent = await readPress();
    if (sent === null || sent === CTRL_C) {
      show("skipped\n");
      break;
    }
    if (ENTER.test(sent)) {
      show("skipped\n");
      continue;
    }
    const press = judgePress(key, sent, entry);
    presses.push(press);
    const verdict = printable(describePress(press, entry));
    show(`${out().style(verdict, { fg: press.isExpected ? "green" : "red" })}\n`);
  }
  show("\n");
  return presses;
}
