import { decodeKeys, formatKey, matchKey, printable, readKey, type Terminfo } from "../mod.ts";
import { print, styled } from "./_io.ts";

const KEYS = [["Up", "kcuu1"], ["Home", "khome"], ["End", "kend"], ["Backspace", "kbs"], ["Delete", "kdch1"], [
  "F1",
  "kf1",
], ["Ctrl+Right", "kRIT5"]];
const PRESS_TIMEOUT = 30_000, ESCAPE_TIMEOUT = 100;

/** The characters of one press, or `null` if none comes. */
async function readPress(): Promise<string | null> {
  let text = await readKey({ timeout: PRESS_TIMEOUT });
  for (let more; text !== null && (more = await readKey({ timeout: ESCAPE_TIMEOUT })) !== null;) text += more;
  return text;
}

/** Asks for a few keys, and returns the names of those that do not send what the entry says. */
export async function tryKeys(entry: Terminfo | undefined): Promise<string[]> {
  const wrong: string[] = [];
  print(`\n${styled(1, "Keys")} (Enter skips one, Ctrl+C skips the rest)\n`);
  for (const [name, capability] of KEYS) {
    print(`  Press ${`${name}:`.padEnd(12)}`);
    const sent = await readPress();
    if (sent === null || /^[\r\n\x03]$/.test(sent)) {
      print("skipped\n");
      if (sent === null || sent === "\x03") break;
      continue;
    }
    const listed = entry?.string(capability), events = decodeKeys(sent, { terminfo: entry });
    const isRight = listed === undefined ? events.length === 1 && matchKey(events[0], name) : listed === sent;
    const comparison = listed === undefined
      ? `the entry has no ${capability}`
      : isRight
      ? "as the entry says"
      : `but ${capability} is ${listed}`;
    print(
      `${
        styled(
          isRight ? 32 : 31,
          printable(`${sent}, ${comparison}; read as ${events.map((event) => formatKey(event)).join(" ")}`),
        )
      }\n`,
    );
    if (!isRight) wrong.push(name);
  }
  return wrong;
}
