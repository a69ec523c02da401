import { STDERR, STDIN, STDOUT } from "../host.ts";
import type { Device, ExitHooks, Tty } from "../tty.ts";
import { LibcDevice } from "./ffi/device.ts";
import { libc, needsFfi } from "./ffi/libc.ts";
import { signals } from "./signals.ts";
import { StandardDevice } from "./standard_device.ts";

function device(fd: number): Device {
  const c = libc();
  if (c) return new LibcDevice(c, fd);
  if (fd === STDIN || fd === STDOUT || fd === STDERR) return new StandardDevice(fd);
  throw needsFfi("a descriptor other than stdin");
}

function addExitHooks({ onExit, onUncaught }: ExitHooks): () => void {
  // Deno fires no `unload` after an uncaught error.
  const onError = (event: Event): void => {
    if (!event.defaultPrevented) onUncaught();
  };
  const listeners = Object.entries({ unload: onExit, error: onError, unhandledrejection: onError });
  for (const [type, listener] of listeners) globalThis.addEventListener(type, listener);
  return () => {
    for (const [type, listener] of listeners) globalThis.removeEventListener(type, listener);
  };
}

/** Deno's answers: through the C library where `--allow-ffi` is granted, and otherwise with no permission. */
export const denoTty: Tty = {
  signals,
  device,
  isStdin: (value) => value === Deno.stdin,
  lacksTermios: needsFfi,
  addExitHooks,
};
