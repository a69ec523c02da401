import { KeycapsError } from "../../internal/error.ts";
import type { Tty } from "../interfaces/tty.ts";

function noRuntime(what: string): KeycapsError {
  const runtimes = "Deno, Node 22.3 or later, or Bun";
  return new KeycapsError(
    "unsupported",
    `${what} needs ${runtimes}; here a TermKey works only on input and output streams`,
  );
}

function refuse(): never {
  throw noRuntime("a terminal of this process");
}

function doNothing(): void {}

/** Where there is no runtime, as in a browser, there are no descriptors and no signals. */
export const bareTty: Tty = {
  signals: {
    isHeardWhileBlocked: false,
    cannotSend: noRuntime,
    listen: doNothing,
    unlisten: doNothing,
    drain: (done) => queueMicrotask(done),
    drainAfterStop: refuse,
    flush: doNothing,
    hearWhileBlocked: () => false,
    send: refuse,
    end: refuse,
    stop: refuse,
  },
  shell: { run: refuse, start: refuse },
  device: refuse,
  findTerminal: refuse,
  isStdin: () => false,
  watchStdin: () => undefined,
  lacksTermios: noRuntime,
  addExitHooks: () => doNothing,
};
