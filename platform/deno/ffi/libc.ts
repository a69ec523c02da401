/** The C library, through Deno's FFI. */

import { KeycapsError, reasonOf } from "../../../internal/error.ts";
import { type UnixSystem, unixSystem } from "../../systems/system.ts";

export const EINTR = 4;
export const EIO = 5;

const FUNCTIONS = {
  tcgetattr: { parameters: ["i32", "buffer"], result: "i32" },
  tcsetattr: { parameters: ["i32", "i32", "buffer"], result: "i32" },
  cfgetispeed: { parameters: ["buffer"], result: "u32" },
  cfgetospeed: { parameters: ["buffer"], result: "u32" },
  // ioctl is variadic. Most systems pass its third argument in a register, and Apple's arm64 on the stack, where the
  // ninth of a fixed list goes. Passing it in both places suits both.
  ioctl: { parameters: ["i32", "usize", "buffer", "i32", "i32", "i32", "i32", "i32", "buffer"], result: "i32" },
  isatty: { parameters: ["i32"], result: "i32" },
  read: { parameters: ["i32", "buffer", "usize"], result: "isize" },
  write: { parameters: ["i32", "buffer", "usize"], result: "isize" },
  close: { parameters: ["i32"], result: "i32" },
  pipe: { parameters: ["buffer", "i32"], result: "i32" },
  poll: { parameters: ["buffer", "u32", "i32"], result: "i32" },
  pollAsync: { name: "poll", parameters: ["buffer", "u32", "i32"], result: "i32", nonblocking: true },
  kill: { parameters: ["i32", "i32"], result: "i32" },
  errno: { parameters: [], result: "pointer" },
  strerror: { parameters: ["i32"], result: "pointer" },
} as const;

/** The C library's functions, with what is needed to call them on this system. */
export type Libc = Deno.StaticForeignLibraryInterface<typeof FUNCTIONS> & {
  readonly system: UnixSystem;
  /** The value of errno. */
  lastError(): number;
};

let loaded: Libc | undefined;
/** Why the library could not be loaded. */
let failure: string | undefined;

function load(system: UnixSystem): Libc {
  const { symbols } = Deno.dlopen(system.library, {
    ...FUNCTIONS,
    pipe: { ...FUNCTIONS.pipe, name: system.pipe.name },
    errno: { ...FUNCTIONS.errno, name: system.errnoFunction },
  });
  const errno = new Deno.UnsafePointerView(symbols.errno()!);
  return { ...symbols, system, lastError: () => errno.getInt32() };
}

/** The C library, if keycaps knows this system and `--allow-ffi` is granted. It never prompts. */
export function libc(): Libc | undefined {
  const system = unixSystem();
  if (loaded || !system || failure) return loaded;
  // Under a partial grant, Deno would look for the library in the working folder.
  const { state, partial } = Deno.permissions.querySync({ name: "ffi" });
  if (state !== "granted" || partial) return undefined;
  try {
    loaded = load(system);
  } catch (error) {
    failure = reasonOf(error);
  }
  return loaded;
}

/** The error that says why there is no C library, which `what` needs. */
export function needsFfi(what: string): KeycapsError {
  if (failure) return new KeycapsError("unsupported", `${what} needs the C library: ${failure}`);
  if (unixSystem()) return new KeycapsError("permission", `${what} needs --allow-ffi`);
  return new KeycapsError("unsupported", `${what} needs termios, which keycaps has only on Linux and macOS`);
}

/** The error for the call that has just failed. */
export function systemError(c: Libc, what: string, errno = c.lastError()): KeycapsError {
  return new KeycapsError("io", `${what}: ${Deno.UnsafePointerView.getCString(c.strerror(errno)!)}`);
}

/** Calls ioctl(2) with a pointer to `argument`, and says whether that succeeded. */
export function ioctl(c: Libc, fd: number, request: keyof UnixSystem["requests"], argument: BufferSource): boolean {
  return c.ioctl(fd, BigInt(c.system.requests[request]), argument, 0, 0, 0, 0, 0, argument) === 0;
}
