import { sleep } from "../../internal/sleep.ts";
import { SignalListeners } from "../driver/signal_listeners.ts";
import { host } from "../host.ts";
import type { Signal, Signals } from "../interfaces/tty.ts";
import { afterPoll, PAUSE_MS } from "../io.ts";
import { nodeProcess } from "../node_api/modules.ts";
import { statusOfSignal, terminalSignals } from "../systems/signals.ts";
import { Fence } from "./fence.ts";
import type { Libc } from "./ffi/libc.ts";
import { hasProcess } from "./process_stdin.ts";
import { cannotSend, mayKillSelf, sendToJob, sendToSelf } from "./send_signal.ts";
import { FENCE, SignalWorker } from "./signal_worker.ts";
import { isDenoAtLeast, KEEPS_CAUGHT_SIGNALS, WATCH_SENDS_SIGTERM } from "./version.ts";

/**
 * Before `--watch` restarts a program it hands the listeners a SIGTERM that no process sent, and a real one in reply
 * would end the watcher too. Nothing tells the two apart, except that the watcher drops the program after 500 ms, and
 * only once the event loop is idle. This is a little more than that time.
 */
const WATCHER_GRACE_MS = 540;

/** Outside `deno test`, `Deno.test` is an empty function that takes nothing. */
function isUnderDenoTest(): boolean {
  return Deno.test?.length > 0;
}

/** Hears signals on this thread until something has to block it, and from then on in a worker. */
class DenoSignals extends SignalListeners implements Signals {
  readonly cannotSend = cannotSend;
  readonly #fence = new Fence();
  #worker: SignalWorker | undefined;
  #stopsAtOnce = false;
  #hasListenedForStops = false;
  #isFlushing = false;

  get isHeardWhileBlocked(): boolean {
    return this.#worker !== undefined;
  }

  protected get keepsCaught(): boolean {
    return isDenoAtLeast(KEEPS_CAUGHT_SIGNALS);
  }

  override listen(handler: (signal: Signal) => void, except: readonly Signal[]): void {
    const stopsAtOnce = except.includes("SIGTSTP");
    // Once SIGTSTP has had a listener, Deno turns it into SIGSTOP, which would freeze a process that no shell can
    // continue. The kernel discards SIGTTIN for such a process, as it would SIGTSTP. So the worker sends that.
    this.#stopsAtOnce = stopsAtOnce && this.#hasListenedForStops && mayKillSelf() && host.os !== "windows";
    this.#hasListenedForStops ||= !stopsAtOnce;
    if (!this.#worker && !this.#stopsAtOnce) return super.listen(handler, except);
    this.want(handler, except);
    this.worker().watch(this.wanted, this.#stopsAtOnce);
  }

  override unlisten(drains: boolean): void {
    this.#stopsAtOnce = false;
    // A drain would outlast a test, whose sanitizers would take it for a leak.
    if (!this.#worker) return super.unlisten(drains && !isUnderDenoTest());
    this.wanted = [];
    // The worker keeps that time, so that the signals have their usual effect again even while this thread is blocked.
    this.#worker.watch([], false, this.countStop() ? PAUSE_MS : 0);
    this.#hearWorker();
  }

  override flush(): void {
    this.#isFlushing = true;
    this.#hearWorker();
    for (const end of this.drains) {
      this.#drainSync();
      end();
    }
    this.#isFlushing = false;
  }

  hearWhileBlocked(): boolean {
    if (this.wanted.length > 0) this.worker();
    return this.isHeardWhileBlocked;
  }

  /** For poll(2): a descriptor that is readable while a signal waits for `flush`, if any is listened for. */
  wakeDescriptors(c: Libc): number[] {
    return this.hearWhileBlocked() ? [this.worker().wakeDescriptor(c)] : [];
  }

  /** Starts the worker if it is not running, and hands the listening over to it. */
  worker(): SignalWorker {
    if (this.#worker) return this.#worker;
    this.#worker = new SignalWorker(terminalSignals(), () => this.#hearWorker());
    this.#worker.watch(this.wanted, this.#stopsAtOnce);
    this.removeAfterDelivery();
    return this.#worker;
  }

  send(signal: Signal): boolean {
    if (cannotSend(signal)) return this.emitToApp(signal);
    return sendToJob(signal) || sendToSelf(signal);
  }

  end(signal: Signal, isTyped: boolean, survived: () => void): void {
    this.wanted = [];
    this.setListeners([]);
    this.#worker?.watch([], false);
    this.#worker?.takeSignals();
    // A listener such as signal-exit's sends the signal once more, and that takes a second drain.
    const awaitListeners = (): void => this.drain(() => this.drain(survived));
    const raise = (): void => {
      const isSent = isTyped ? this.send(signal) : sendToSelf(signal);
      if (!isSent) Deno.exit(statusOfSignal(signal));
      // No code of the app's may run while the signal is on its way to end the process.
      this.#drainSync();
      awaitListeners();
    };
    if (isTyped || this.#isFlushing) return raise();
    // Deno tells nothing of the listeners that `Deno.addSignalListener` has added, so those hear it twice.
    if (this.isHeardByApp(signal)) return awaitListeners();
    if (signal !== "SIGTERM" || !isDenoAtLeast(WATCH_SENDS_SIGTERM)) return raise();
    sleep(WATCHER_GRACE_MS);
    // The watcher's timer is seen in the first poll, and may be acted on only after ours from the same poll.
    const raiseOnce = this.addDrain(raise);
    afterPoll(() => afterPoll(raiseOnce));
  }

  stop(isWholeJob: boolean): void {
    if (isWholeJob) sendToJob("SIGTSTP");
    sendToSelf("SIGTTIN");
  }

  protected isHeardByApp(signal: Signal): boolean {
    return hasProcess() && nodeProcess().listenerCount(signal) > 0;
  }

  protected addListener(signal: Signal, listener: () => void): void {
    Deno.addSignalListener(signal, listener);
  }

  protected removeListener(signal: Signal, listener: () => void): void {
    Deno.removeSignalListener(signal, listener);
  }

  /** While the listening is being handed over, both threads hear a signal. */
  protected override hear(signal: Signal): void {
    if (!this.#worker?.hasHeard(signal)) this.handler(signal);
  }

  protected afterDelivery(done: () => void): void {
    if (cannotSend(FENCE)) return afterPoll(done);
    this.#fence.pass(() => {
      if (this.#worker) this.#drainSync();
      done();
    });
  }

  #drainSync(): void {
    if (cannotSend(FENCE)) return;
    this.#fence.passSync(this.worker());
    this.#hearWorker();
  }

  #hearWorker(): void {
    for (const signal of this.#worker?.takeSignals() ?? []) this.handler(signal);
  }
}

export const signals: DenoSignals = /* @__PURE__ */ new DenoSignals();
