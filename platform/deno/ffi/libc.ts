/** The C library, through Deno's FFI. */

import { KeycapsError, reasonOf } from "../../../internal/error.ts";
import { EINTR } from "../../system_errors.ts";
import { unixSystem } from "../../systems/termios.ts";
import type { UnixSystem } from "../../systems/unix.ts";

const FUNCTIONS = {
  tcgetattr: { parameters: ["i32", "buffer"], result: "i32" },
  tcsetattr: { parameters: ["i32", "i32", "buffer"], result: "i32" },
  tcdrain: { parameters: ["i32"], result: "i32" },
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
  select: { parameters: ["i32", "buffer", "pointer", "pointer", "buffer"], result: "i32" },
  open: { parameters: ["buffer", "i32"], result: "i32" },
  fstat: { parameters: ["i32", "buffer"], result: "i32" },
  lseek: { parameters: ["i32", "i64", "i32"], result: "i64" },
  tcgetsid: { parameters: ["i32"], result: "i32" },
  getsid: { parameters: ["i32"], result: "i32" },
  kill: { parameters: ["i32", "i32"], result: "i32" },
  errno: { parameters: [], result: "pointer" },
  strerror: { parameters: ["i32"], result: "pointer" },
  dladdr: { parameters: ["pointer", "buffer"], result: "i32" },
  dlopen: { parameters: ["pointer", "i32"], result: "pointer" },
  __cxa_atexit: { parameters: ["pointer", "pointer", "pointer"], result: "i32" },
} as const;

type Name = keyof typeof FUNCTIONS;
type Functions = Deno.StaticForeignLibraryInterface<typeof FUNCTIONS>;

/** glibc has had these only since 2.34, or 2.33 for `fstat`. */
const NEWER_FUNCTIONS = ["fstat", "dladdr", "dlopen"] as const;
type NewerName = typeof NEWER_FUNCTIONS[number];

/** The C library's functions, with what is needed to call them on this system. */
export interface Libc extends Omit<Functions, NewerName>, Partial<Pick<Functions, NewerName>> {
  readonly system: UnixSystem;
  /** `poll` on another thread. */
  pollAsync(...parameters: Parameters<Functions["poll"]>): Promise<number>;
  /** `select` on another thread. */
  selectAsync(...parameters: Parameters<Functions["select"]>): Promise<number>;
  /** The address of `write`, for another thread. */
  readonly writeAddress: bigint;
  /** Has stdin closed as the process exits, before the exit handlers that were added earlier run. */
  closeStdinAtExit(): void;
  /** The value of errno. */
  lastError(): number;
}

const RTLD_LAZY = 1;

let loaded: Libc | undefined;
/** Why the library could not be loaded. */
let failure: string | undefined;

function functionAt(address: Deno.PointerValue, definition: Deno.ForeignFunction): unknown {
  if (!address) return undefined;
  const pointer = new Deno.UnsafeFnPointer(address as Deno.PointerObject<Deno.ForeignFunction>, definition);
  return pointer.call.bind(pointer);
}

/** Opens the library that holds `address` once more, so that it stays loaded when Deno's own handle is closed. */
function keepLoaded(c: Libc, address: Deno.PointerValue): void {
  // The first of the four fields of `Dl_info` is the library's path.
  const info = new BigUint64Array(4);
  if (c.dladdr?.(address, info)) c.dlopen?.(Deno.UnsafePointer.create(info[0]), RTLD_LAZY);
}

/**
 * A library that is left open is a resource, which fails the test of an app that uses `deno test`'s sanitizer. So this
 * takes the addresses of the functions, and closes the library again.
 */
function load(system: UnixSystem): Libc {
  const names = Object.keys(FUNCTIONS) as Name[];
  const realNames: Partial<Record<Name, string>> = { pipe: system.pipe.name, errno: system.errnoFunction };
  const symbols = names.map((name) => {
    const optional = NEWER_FUNCTIONS.some((newer) => newer === name);
    return [name, { name: realNames[name] ?? name, type: "pointer", optional }] as const;
  });
  const library = Deno.dlopen(system.library, Object.fromEntries(symbols));
  const addresses = library.symbols as Record<Name, Deno.PointerValue>;
  const c = {
    ...Object.fromEntries(names.map((name) => [name, functionAt(addresses[name], FUNCTIONS[name])])),
    system,
    pollAsync: functionAt(addresses.poll, { ...FUNCTIONS.poll, nonblocking: true }),
    selectAsync: functionAt(addresses.select, { ...FUNCTIONS.select, nonblocking: true }),
    writeAddress: Deno.UnsafePointer.value(addresses.write),
    // The handler's one argument is the null pointer, which `close` takes as descriptor 0.
    closeStdinAtExit: (): void => void c.__cxa_atexit(addresses.close, null, null),
    lastError: (): number => errno.getInt32(),
  } as Libc;
  const errno: Deno.UnsafePointerView = new Deno.UnsafePointerView(c.errno()!);
  keepLoaded(c, addresses.poll);
  library.close();
  return c;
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

/** Makes a call that gives 0 for success, and makes it again while it fails with EINTR. Says whether it succeeded. */
export function succeeds(c: Libc, call: () => number): boolean {
  while (call() !== 0) {
    if (c.lastError() !== EINTR) return false;
  }
  return true;
}

/** Makes a pipe, and gives the end to read and the end to write. */
export function openPipe(c: Libc): Int32Array {
  const ends = new Int32Array(2);
  if (c.pipe(ends, c.system.pipe.flags) !== 0) throw systemError(c, "cannot wait for input");
  return ends;
}

/** Calls ioctl(2) with a pointer to `argument`, and says whether that succeeded. */
export function ioctl(c: Libc, fd: number, request: keyof UnixSystem["requests"], argument: BufferSource): boolean {
  return succeeds(c, () => c.ioctl(fd, BigInt(c.system.requests[request]), argument, 0, 0, 0, 0, 0, argument));
}
