import type { KeycapsError } from "../../internal/error.ts";
import { host } from "../host.ts";
import { nodeProcess } from "../node_api/modules.ts";
import { statusOfSignal, terminalSignals } from "../systems/system.ts";
import { noSignalsOnWindows } from "../systems/windows.ts";
import type { Signal, Signals } from "../tty.ts";

/** To kill(2), the process 0 is every process of the caller's group. */
const OWN_GROUP = 0;

/** Signals in Node and Bun, where only the main thread hears them. */
export class NodeSignals implements Signals {
  readonly thread = undefined;
  readonly keepsPending = false;
  readonly #listeners = new Map<Signal, () => void>();
  #handler: ((signal: Signal) => void) | undefined;

  cannotSend(what: string): KeycapsError | undefined {
    return host.os === "windows" ? noSignalsOnWindows(what) : undefined;
  }

  listen(handler: (signal: Signal) => void): void {
    this.#handler = handler;
    for (const signal of terminalSignals()) {
      if (this.#listeners.has(signal)) continue;
      const listener = (): void => this.#handler?.(signal);
      // Ours goes first, so that the terminal has been given back when another listener ends the process.
      nodeProcess().prependListener(signal, listener);
      this.#listeners.set(signal, listener);
    }
  }

  stopListening(): void {
    for (const [signal, listener] of this.#listeners) nodeProcess().off(signal, listener);
    this.#listeners.clear();
  }

  hasOtherListener(signal: Signal): boolean {
    return nodeProcess().listenerCount(signal) > (this.#listeners.has(signal) ? 1 : 0);
  }

  whenReal(_: Signal, act: () => void): void {
    act();
  }

  sendToSelf(signal: Signal): void {
    if (this.cannotSend(signal)) nodeProcess().exit(statusOfSignal(signal));
    nodeProcess().kill(nodeProcess().pid, signal);
  }

  sendToJob(signal: Signal): boolean {
    if (this.cannotSend(signal)) return false;
    nodeProcess().kill(OWN_GROUP, signal);
    return true;
  }

  stopSelf(): void {
    const listener = this.#listeners.get("SIGTSTP");
    if (listener) nodeProcess().off("SIGTSTP", listener);
    // A listener of the app's would take SIGTSTP, and the kernel treats SIGTTIN in the same way.
    this.sendToSelf(nodeProcess().listenerCount("SIGTSTP") > 0 ? "SIGTTIN" as Signal : "SIGTSTP");
    if (listener) nodeProcess().prependListener("SIGTSTP", listener);
  }
}
