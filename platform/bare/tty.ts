import { KeycapsError } from "../../internal/error.ts";
import type { Tty } from "../tty.ts";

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

/** Where there is no runtime, as in a browser, there are no descriptors and no signals. */
export const bareTty: Tty = {
  signals: {
    thread: undefined,
    keepsPending: true,
    cannotSend: noRuntime,
    listen: () => {},
    stopListening: () => {},
    hasOtherListener: () => false,
    whenReal: refuse,
    sendToSelf: refuse,
    sendToJob: refuse,
    stopSelf: refuse,
  },
  device: refuse,
  findTerminal: refuse,
  isStdin: () => false,
  lacksTermios: noRuntime,
  addExitHooks: () => () => {},
};
