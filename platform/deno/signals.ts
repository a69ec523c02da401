import { KeycapsError } from "../../internal/error.ts";
import { sleep } from "../../internal/sleep.ts";
import { host } from "../host.ts";
import type { Signal, Signals } from "../interfaces/tty.ts";
import { afterPoll, keepAlive, PAUSE_MS } from "../io.ts";
import { nodeProcess } from "../node_api/modules.ts";
import { SignalListeners } from "../driver/signal_listeners.ts";
import { lacksSignals, OWN_GROUP, signalNumber, statusOfSignal, terminalSignals } from "../systems/signals.ts";
import { type Libc, libc } from "./ffi/libc.ts";
import { hasProcess } from "./process_stdin.ts";
import { SyncWorker } from "./sync_worker.ts";
import { SENTINEL } from "./sync_worker_program.ts";
import { FREE_SELF_SIGNALS, isDenoAtLeast, KEEPS_CAUGHT_SIGNALS, WATCH_SENDS_SIGTERM } from "./version.ts";

/**
 * Before `--watch` restarts a program it hands the listeners a SIGTERM that no process sent, and a real one in reply
 * would end the watcher too. Nothing tells the two apart, except that the watcher drops the program after 500 ms, and
 * only once the event loop is idle. This is a little more than that time.
 */
const WATCHER_GRACE_MS = 540;

function mayCallKill(): boolean {
  if (isDenoAtLeast(FREE_SELF_SIGNALS)) return true;
  const { state, partial } = Deno.permissions.querySync({ name: "run" });
  return state === "granted" && !partial;
}

function sendToSelf(signal: Deno.Signal): void {
  if (mayCallKill()) Deno.kill(Deno.pid, signal);
  else libc()?.kill(Deno.pid, signalNumber(signal));
}

/** Outside `deno test`, `Deno.test` is an empty function that takes nothing. */
function isUnderDenoTest(): boolean {
  return Deno.test?.length > 0;
}

/** Says whether it could. */
function sendToJob(signal: Signal): boolean {
  return libc()?.kill(OWN_GROUP, signalNumber(signal)) === 0;
}

/**
 * Hears signals on this thread until something has to block it, and from then on in a worker.
 *
 * Deno passes signals on, and gives them their usual effect, from a thread of its own and in order. So once a sentinel
 * signal has come back, every earlier one has been heard or has ended the process.
 */
class DenoSignals extends SignalListeners implements Signals {
  #worker: SyncWorker | undefined;
  #stopsAtOnce = false;
  #hasListenedForStops = false;
  #isFlushing = false;
  /** Those that wait for the sentinel that is on its way, and those that need a later one. */
  #awaitingSentinel: (() => void)[] = [];
  #awaitingNext: (() => void)[] = [];

  get isHeardWhileBlocked(): boolean {
    return this.#worker !== undefined;
  }

  protected get keepsCaught(): boolean {
    return isDenoAtLeast(KEEPS_CAUGHT_SIGNALS);
  }

  cannotSend(what: string): KeycapsError | undefined {
    const refusal = lacksSignals(what);
    if (refusal || mayCallKill() || libc()) return refusal;
    return new KeycapsError("permission", `${what} needs --allow-ffi or --allow-run before Deno ${FREE_SELF_SIGNALS}`);
  }

  override listen(handler: (signal: Signal) => void, except: readonly Signal[]): void {
    const stopsAtOnce = except.includes("SIGTSTP");
    // Once SIGTSTP has had a listener, Deno turns it into SIGSTOP, which would freeze a process that no shell can
    // continue. The kernel discards SIGTTIN for such a process, as it would SIGTSTP. So the worker sends that.
    this.#stopsAtOnce = stopsAtOnce && this.#hasListenedForStops && mayCallKill() && host.os !== "windows";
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
  worker(): SyncWorker {
    if (this.#worker) return this.#worker;
    this.#worker = new SyncWorker(terminalSignals(), () => this.#hearWorker());
    this.#worker.watch(this.wanted, this.#stopsAtOnce);
    this.removeAfterDelivery();
    return this.#worker;
  }

  send(signal: Signal): void {
    if (!sendToJob(signal)) sendToSelf(signal);
  }

  end(signal: Signal, isTyped: boolean, survived: () => void): void {
    this.wanted = [];
    this.setListeners([]);
    this.#worker?.watch([], false);
    this.#worker?.takeSignals();
    // A listener such as signal-exit's sends the signal once more, and that takes a second drain.
    const awaitListeners = (): void => this.drain(() => this.drain(survived));
    const raise = (): void => {
      if (this.cannotSend(signal)) Deno.exit(statusOfSignal(signal));
      if (isTyped) this.send(signal);
      else sendToSelf(signal);
      // No code of the app's may run while the signal is on its way to end the process.
      this.#drainSync();
      awaitListeners();
    };
    if (isTyped || this.#isFlushing) return raise();
    // Deno tells nothing of the listeners that `Deno.addSignalListener` has added, so those hear it twice.
    if (hasProcess() && nodeProcess().listenerCount(signal) > 0) return awaitListeners();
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
    if (this.cannotSend(SENTINEL)) return afterPoll(done);
    this.#awaitingNext.push(done);
    if (this.#awaitingSentinel.length === 0) this.#sendSentinel();
  }

  #sendSentinel(): void {
    this.#awaitingSentinel = this.#awaitingNext.splice(0);
    // A listener does not keep the process alive.
    const letExit = keepAlive();
    const onSentinel = async (): Promise<void> => {
      letExit();
      Deno.removeSignalListener(SENTINEL, onSentinel);
      // Deno would call a listener that is added during this call too, as if the next sentinel had come.
      await undefined;
      if (this.#worker) this.#drainSync();
      const awaiting = this.#awaitingSentinel.splice(0);
      if (this.#awaitingNext.length > 0) this.#sendSentinel();
      for (const done of awaiting) done();
    };
    Deno.addSignalListener(SENTINEL, onSentinel);
    sendToSelf(SENTINEL);
  }

  #drainSync(): void {
    if (this.cannotSend(SENTINEL)) return;
    this.worker().awaitSentinel(() => sendToSelf(SENTINEL));
    this.#hearWorker();
  }

  #hearWorker(): void {
    for (const signal of this.#worker?.takeSignals() ?? []) this.handler(signal);
  }
}

export const signals: DenoSignals = /* @__PURE__ */ new DenoSignals();
