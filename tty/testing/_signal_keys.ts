/** The keys that end or suspend an app on a real terminal. */

import { toBytes } from "../../internal/bytes.ts";
import { decodeKeys } from "../../keys/decode_keys.ts";
import { matchKey } from "../../keys/match_key.ts";
import type { Terminfo } from "../../terminfo/terminfo.ts";

export type KeySignal = "SIGINT" | "SIGQUIT" | "SIGTSTP";

const SIGNAL_KEYS = [
  { name: "^C", byte: 0x03, signal: "SIGINT" },
  { name: "^\\", byte: 0x1c, signal: "SIGQUIT" },
  { name: "^Z", byte: 0x1a, signal: "SIGTSTP" },
] as const;

/**
 * The signal that some input stands for. A tty acts on the control character wherever it comes, even after an ESC or in
 * a paste, and a `TermKey` acts on the key in the forms of the newer protocols.
 */
export function signalOf(input: Uint8Array | string, terminfo: Terminfo): KeySignal | undefined {
  const bytes = typeof input === "string" ? toBytes(input) : input;
  const events = [...decodeKeys(bytes, { terminfo })];
  const found = SIGNAL_KEYS.find(({ name, byte }) => {
    return bytes.includes(byte) || events.some((event) => matchKey(event, name));
  });
  return found?.signal;
}
