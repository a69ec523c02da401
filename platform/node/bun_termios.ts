import { KeycapsError } from "../../internal/error.ts";
import { nodeModule } from "../node_api/modules.ts";
import { nameOfError, retryInterrupted } from "../system_errors.ts";
import { TCSANOW, type TermiosBytes, unixSystem } from "../systems/termios.ts";
import type { UnixSystem } from "../systems/unix.ts";
import type { TermiosCalls } from "../driver/termios_settings.ts";

interface Symbols {
  tcdrain(fd: number): number;
  tcgetattr(fd: number, termios: TermiosBytes): number;
  tcsetattr(fd: number, action: number, termios: TermiosBytes): number;
  /** The address of errno. */
  errno(): number;
}

const SIGNATURES = {
  tcdrain: { args: ["i32"], returns: "i32" },
  tcgetattr: { args: ["i32", "ptr"], returns: "i32" },
  tcsetattr: { args: ["i32", "i32", "ptr"], returns: "i32" },
};

/** It is `null` once the library has failed to load, as where the C library is musl. */
let symbols: Symbols | null | undefined;

function load({ library, errnoFunction }: UnixSystem): Symbols | null {
  try {
    const signatures = { ...SIGNATURES, [errnoFunction]: { args: [], returns: "ptr" } };
    const loaded = nodeModule("bun:ffi").dlopen<Symbols & Record<string, () => number>>(library, signatures).symbols;
    return { ...loaded, errno: loaded[errnoFunction] };
  } catch {
    return null;
  }
}

/** A descriptor's settings through Bun's FFI, which takes a tenth of the time of one run of stty. */
export function bunTermios(fd: number): TermiosCalls | undefined {
  const system = unixSystem();
  if (system && symbols === undefined) symbols = load(system);
  const c = symbols;
  if (!system || !c) return undefined;
  const { read } = nodeModule("bun:ffi");
  const errnoAddress = c.errno();
  const change = (call: () => number): void =>
    retryInterrupted(() => {
      if (call() === 0) return;
      const reason = nameOfError(read.i32(errnoAddress));
      throw new KeycapsError("io", `cannot set up the terminal on descriptor ${fd}: ${reason}`);
    });
  // This stops a job that is in the background until `fg`. Until then the settings are the shell's.
  change(() => c.tcdrain(fd));
  return {
    fd,
    system,
    getTermios(): TermiosBytes | undefined {
      const termios = new Uint8Array(system.termiosSize);
      return c.tcgetattr(fd, termios) === 0 ? termios : undefined;
    },
    setTermios: (termios) => change(() => c.tcsetattr(fd, TCSANOW, termios)),
  };
}
