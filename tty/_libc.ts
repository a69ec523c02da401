import { KeycapsError, reasonOf } from "../internal/error.ts";
import { DARWIN, type Layout, LINUX } from "./_layout.ts";

export const EINTR = 4, EIO = 5;

// deno-lint-ignore explicit-function-return-type -- the type is the symbol table below
function open(layout: Layout) {
  const fdAndBuffer = { parameters: ["i32", "buffer"], result: "i32" } as const;
  const transfer = { parameters: ["i32", "buffer", "usize"], result: "isize" } as const;
  const poll = { name: "poll", parameters: ["buffer", "u32", "i32"], result: "i32" } as const;
  return Deno.dlopen(layout.library, {
    tcgetattr: fdAndBuffer,
    tcsetattr: { parameters: ["i32", "i32", "buffer"], result: "i32" },
    cfgetispeed: { parameters: ["buffer"], result: "u32" },
    cfgetospeed: { parameters: ["buffer"], result: "u32" },
    // ioctl is variadic. Most systems pass its third argument in a register, and Apple's arm64 on the stack, where the
    // ninth of a fixed list goes. Passing it in both places suits both.
    ioctl: { parameters: ["i32", "usize", "buffer", "i32", "i32", "i32", "i32", "i32", "buffer"], result: "i32" },
    isatty: { parameters: ["i32"], result: "i32" },
    read: transfer,
    write: transfer,
    close: { parameters: ["i32"], result: "i32" },
    pipe: { name: layout.pipe[0], parameters: ["buffer", "i32"], result: "i32" },
    poll,
    pollAsync: { ...poll, nonblocking: true },
    kill: { parameters: ["i32", "i32"], result: "i32" },
    errno: { name: layout.errno, parameters: [], result: "pointer" },
    strerror: { parameters: ["i32"], result: "pointer" },
  }).symbols;
}

/** The C library, with what is needed to call it on this system. */
export type Libc = ReturnType<typeof open> & { readonly layout: Layout; lastError(): number };

let loaded: Libc | undefined;
/** Why the library could not be loaded. */
let failure: string | undefined;

function layoutHere(): Layout | undefined {
  return Deno.build.os === "linux" ? LINUX : Deno.build.os === "darwin" ? DARWIN : undefined;
}

/** The C library, if this system has a layout and `--allow-ffi` is granted. It never prompts. */
export function libc(): Libc | undefined {
  const layout = layoutHere();
  if (loaded || !layout || failure) return loaded;
  // Under a partial grant, Deno would look for the library in the working folder.
  const { state, partial } = Deno.permissions.querySync({ name: "ffi" });
  if (state !== "granted" || partial) return undefined;
  try {
    const symbols = open(layout), errno = new Deno.UnsafePointerView(symbols.errno()!);
    loaded = { ...symbols, layout, lastError: () => errno.getInt32() };
  } catch (error) {
    failure = reasonOf(error);
  }
  return loaded;
}

export function needsFfi(what: string): KeycapsError {
  if (failure) return new KeycapsError("unsupported", `${what} needs the C library: ${failure}`);
  return layoutHere()
    ? new KeycapsError("permission", `${what} needs --allow-ffi`)
    : new KeycapsError("unsupported", `${what} needs termios, which keycaps has only on Linux and macOS`);
}

export function requireLibc(what: string): Libc {
  const found = libc();
  if (found) return found;
  throw needsFfi(what);
}

/** The error for the call that has just failed. */
export function systemError(c: Libc, what: string, errno = c.lastError()): KeycapsError {
  return new KeycapsError("io", `${what}: ${Deno.UnsafePointerView.getCString(c.strerror(errno)!)}`);
}
