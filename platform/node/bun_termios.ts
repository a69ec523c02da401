import { KeycapsError } from "../../internal/error.ts";
import { nodeModule } from "../node_api/modules.ts";
import { TCSANOW, type TermiosBytes, unixSystem } from "../systems/termios.ts";
import type { TermiosCalls } from "../driver/termios_settings.ts";

interface Symbols {
  tcdrain(fd: number): number;
  tcgetattr(fd: number, termios: TermiosBytes): number;
  tcsetattr(fd: number, action: number, termios: TermiosBytes): number;
}

const SIGNATURES = {
  tcdrain: { args: ["i32"], returns: "i32" },
  tcgetattr: { args: ["i32", "ptr"], returns: "i32" },
  tcsetattr: { args: ["i32", "i32", "ptr"], returns: "i32" },
};

/** It is `null` once the library has failed to load, as where the C library is musl. */
let symbols: Symbols | null | undefined;

function load(library: string): Symbols | null {
  try {
    return nodeModule("bun:ffi").dlopen<Symbols>(library, SIGNATURES).symbols;
  } catch {
    return null;
  }
}

/** A descriptor's settings through Bun's FFI, which takes a tenth of the time of one run of stty. */
export function bunTermios(fd: number): TermiosCalls | undefined {
  const system = unixSystem();
  if (system && symbols === undefined) symbols = load(system.library);
  const c = symbols;
  if (!system || !c) return undefined;
  // This stops a job that is in the background until `fg`. Until then the settings are the shell's.
  c.tcdrain(fd);
  return {
    fd,
    system,
    getTermios(): TermiosBytes | undefined {
      const termios = new Uint8Array(system.termiosSize);
      return c.tcgetattr(fd, termios) === 0 ? termios : undefined;
    },
    setTermios(termios: TermiosBytes): void {
      if (c.tcsetattr(fd, TCSANOW, termios) === 0) return;
      throw new KeycapsError("io", `cannot set up the terminal on descriptor ${fd}`);
    },
  };
}
