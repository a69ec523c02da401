import { libc } from "./_libc.ts";
import { getControlChars } from "./control_chars.ts";

const SIGNALS = [["INTERRUPT", 0x03, "SIGINT"], ["QUIT", 0x1c, "SIGQUIT"], ["SUSPEND", 0x1a, "SIGTSTP"]] as const;

/** The signal that each of stdin's signal characters stands for. Without FFI they are taken to be the usual ones. */
export function signalCharacters(): Map<number, Deno.Signal> {
  const chars = libc() && getControlChars();
  const pairs = SIGNALS.map(([name, usual, signal]) => [chars?.[name]?.charCodeAt(0) ?? usual, signal] as const);
  // 0 means that the character is switched off.
  return new Map(pairs.filter(([byte]) => byte !== 0));
}
