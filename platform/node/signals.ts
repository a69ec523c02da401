import type { Signal, Signals } from "../interfaces/tty.ts";
import { afterPoll } from "../io.ts";
import { nodeProcess } from "../node_api/modules.ts";
import { SignalListeners } from "../driver/signal_listeners.ts";
import { lacksSignals, OWN_GROUP, statusOfSignal } from "../systems/signals.ts";

/**
 * Node drops a signal that it has caught if the listener is removed, and cannot be asked whether it has caught one. But
 * nobody presses Ctrl+C this soon after another key. So within this time of a key, the listeners for the typed signals
 * can go at once, and Ctrl+C then ends whatever sync work follows.
 */
const KEYSTROKE_GAP_MS = 10;
const TYPED_SIGNALS: readonly Signal[] = ["SIGINT", "SIGQUIT", "SIGTSTP"];

function kill(signal: string, isWholeJob: boolean): void {
  nodeProcess().kill(isWholeJob ? OWN_GROUP : nodeProcess().pid, signal);
}

/** Signals in Node and Bun, where only the main thread hears them, and one with no listener acts as it is sent. */
export class NodeSignals extends SignalListeners implements Signals {
  readonly isHeardWhileBlocked = false;
  readonly cannotSend = lacksSignals;
  protected readonly afterDelivery = afterPoll;
  #keystrokeAt = -Infinity;

  protected get keepsCaught(): boolean {
    return nodeProcess().versions.bun !== undefined;
  }

  override unlisten(drains: boolean): void {
    if (performance.now() - this.#keystrokeAt < KEYSTROKE_GAP_MS) {
      this.setListeners(this.listened.filter((signal) => !TYPED_SIGNALS.includes(signal)));
    }
    super.unlisten(drains);
  }

  hearWhileBlocked(): boolean {
    return false;
  }

  noteKeystroke(): void {
    this.#keystrokeAt = performance.now();
  }

  send(signal: Signal): boolean {
    if (lacksSignals(signal)) return this.emitToApp(signal);
    kill(signal, true);
    return true;
  }

  end(signal: Signal, isTyped: boolean, survived: () => void): void {
    // A listener such as signal-exit's ends the process only if it is the last one.
    super.unlisten(false);
    const hasReachedApp = !isTyped && this.isHeardByApp(signal);
    if (!hasReachedApp) this.#raise(signal, isTyped);
    this.drain(survived);
  }

  stop(isWholeJob: boolean): void {
    // A sync read goes on before any signal can be heard, and must not hear this stop's SIGCONT afterwards.
    this.setListeners(this.wanted.filter((signal) => signal !== "SIGTSTP" && signal !== "SIGCONT"));
    const isHeardByApp = this.isHeardByApp("SIGTSTP");
    if (isWholeJob || !isHeardByApp) kill("SIGTSTP", isWholeJob);
    // The kernel treats SIGTTIN in the same way.
    if (isHeardByApp) kill("SIGTTIN", false);
    this.setListeners(this.wanted);
  }

  protected isHeardByApp(signal: Signal): boolean {
    return nodeProcess().listenerCount(signal) > Number(this.listened.includes(signal));
  }

  /** Ours goes first, so that the terminal has been given back when another listener ends the process. */
  protected addListener(signal: Signal, listener: () => void): void {
    nodeProcess().prependListener(signal, listener);
  }

  protected removeListener(signal: Signal, listener: () => void): void {
    nodeProcess().off(signal, listener);
  }

  #raise(signal: Signal, isWholeJob: boolean): void {
    if (!lacksSignals(signal)) kill(signal, isWholeJob);
    else if (!this.emitToApp(signal)) nodeProcess().exit(statusOfSignal(signal));
  }
}
