import { decodeKeys, formatKey, matchKey, printable, readKey, type Terminfo } from "../../mod.ts";
import { print, styled } from "../io/_output.ts";

/** A key to ask for, and the capability that says what it sends. */
interface TestKey {
  readonly name: string;
  readonly capability: string;
}

const TEST_KEYS: readonly TestKey[] = [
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

function isExpected(key: TestKey, sent: string, entry: Terminfo | undefined): boolean {
  const listed = entry?.string(key.capability);
  if (listed !== undefined) return listed === sent;
  const events = decodeKeys(sent, { terminfo: entry });
  return events.length === 1 && matchKey(events[0], key.name);
}

function describePress({ capability }: TestKey, sent: string, entry: Terminfo | undefined): string {
  const listed = entry?.string(capability);
  const names = decodeKeys(sent, { terminfo: entry }).map((event) => formatKey(event)).join(" ");
  if (listed === undefined) return `${sent}, the entry has no ${capability}; read as ${names}`;
  if (listed === sent) return `${sent}, as the entry says; read as ${names}`;
  return `${sent}, but ${capability} is ${listed}; read as ${names}`;
}

/** Asks for a few keys, and returns the names of those that do not send what the entry says. */
export async function tryKeys(entry: Terminfo | undefined): Promise<string[]> {
  const wrongKeys: string[] = [];
  print(`${styled("bold", "Keys")} (Enter skips one, Ctrl+C skips the rest)\n`);
  for (const key of TEST_KEYS) {
    print(`  Press ${`${key.name}:`.padEnd(PROMPT_WIDTH)}`);
    const sent = await readPress();
    if (sent === null || sent === CTRL_C) {
      print("skipped\n");
      break;
    }
    if (ENTER.test(sent)) {
      print("skipped\n");
      continue;
    }
    const isRight = isExpected(key, sent, entry);
    print(`${styled(isRight ? "green" : "red", printable(describePress(key, sent, entry)))}\n`);
    if (!isRight) wrongKeys.push(key.name);
  }
  print("\n");
  return wrongKeys;
}
