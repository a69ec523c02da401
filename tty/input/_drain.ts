/**
 * Draining takes what a terminal has sent, or is about to send, only because keycaps asked: the release of the key that
 * quit the program, the rest of a drag, a late answer. On a slow link these arrive after the program has gone, and the
 * shell shows them as typing.
 */

import { KeycapsError } from "../../internal/error.ts";
import { encodeKey } from "../../keys/encode_key.ts";
import type { InputEvent } from "../../keys/events.ts";
import { KeyDecoder } from "../../keys/key_decoder.ts";
import type { DecoderOptions } from "../../keys/options.ts";
import { isSentinelAnswer, SENTINEL } from "../questions/_open_questions.ts";
import type { Silence } from "../questions/_silence.ts";
import type { Descriptor } from "./_descriptor.ts";

/** The longest that giving a terminal back waits for it. One that will never answer gives no sign of that. */
const MAX_WAIT_MS = 750;
const ESC = 0x1b;

/** Something that the user typed or pasted. */
interface Typed {
  /** As it came. */
  readonly bytes: Uint8Array;
  /** What it is, unless its bytes stop short. */
  readonly event?: InputEvent;
}

function isTyped(event: InputEvent): boolean {
  return event.type === "paste" || (event.type === "key" && event.action !== "release");
}

/** Sorts bytes, one at a time, into reports and what the user typed. */
class Sorter {
  /** How many answers to a sentinel are still to come. */
  sentinelsDue: number;
  readonly #decoder: KeyDecoder;
  readonly #silence: Silence;
  readonly #typed: Typed[] = [];
  #unfinished: number[] = [];

  constructor(decoder: KeyDecoder, silence: Silence, sentinelsDue: number) {
    this.#silence = silence;
    this.#decoder = decoder;
    this.sentinelsDue = sentinelsDue;
  }

  push(byte: number): void {
    this.#unfinished.push(byte);
    this.#decoder.pushBytes(Uint8Array.of(byte));
    for (let event = this.#decoder.getKey(); event; event = this.#decoder.getKey()) {
      const undecoded = this.#decoder.bufferSize - this.#decoder.bufferRemaining;
      const bytes = Uint8Array.from(this.#unfinished.splice(0, this.#unfinished.length - undecoded));
      if (isTyped(event)) this.#typed.push({ bytes, event });
      if (isSentinelAnswer(event)) this.sentinelsDue--;
      this.#silence.noteEvent(event);
    }
  }

  get typed(): Typed[] {
    return this.#unfinished.length > 0 ? [...this.#typed, { bytes: Uint8Array.from(this.#unfinished) }] : this.#typed;
  }
}

/** The bytes for a program that has no keyboard protocol on. A key that it could not have been sent gives none. */
function plainBytes({ bytes, event }: Typed): Uint8Array {
  if (event?.type === "paste") return new TextEncoder().encode(event.text);
  if (!event || bytes[0] !== ESC) return bytes;
  try {
    return encodeKey(event, { protocol: "legacy" });
  } catch (error) {
    if (error instanceof KeycapsError) return new Uint8Array();
    throw error;
  }
}

/** Leaves what was typed in the tty, for whichever program reads next. Says `false` if the system does not allow it. */
function leaveInTty({ source, device }: Descriptor, typed: readonly Typed[]): boolean {
  const bytes = Uint8Array.from(typed.flatMap((each) => [...plainBytes(each)]));
  // Bytes can only be added at the end, so if more are waiting the order would be wrong. A paste must stay a paste.
  const canBeLeft = device.countWaiting?.() === 0 && !typed.some(({ event }) => event?.type === "paste");
  const count = canBeLeft ? device.unread?.(bytes) : 0;
  if (count) source.queue.push(bytes.subarray(count));
  return Boolean(count);
}

/**
 * Reads up to the terminal's answer to a sentinel, and drops the reports on the way. It reads a byte at a time, so that
 * all that is typed after that answer stays in the tty.
 *
 * @param sentinelsDue How many sentinels of earlier questions have not been answered.
 * @param mayAsk Whether it may send one more, for the reports that came of no question.
 */
export function drainReports(
  descriptor: Descriptor,
  decoderOptions: DecoderOptions,
  sentinelsDue: number,
  mayAsk: boolean,
): void {
  const { source } = descriptor;
  const { queue, reader, clock, silence } = source;
  const sorter = new Sorter(new KeyDecoder({ ...decoderOptions, guessPaste: false }), silence, sentinelsDue);
  const sortQueued = (): void => queue.take().forEach((byte) => sorter.push(byte));
  sortQueued();
  const hadReadAhead = sorter.typed.length > 0;
  if (mayAsk && silence.timeLeft > 0) {
    descriptor.write(SENTINEL);
    silence.noteRequest();
    sorter.sentinelsDue++;
  }
  const deadline = clock.now() + MAX_WAIT_MS;
  while (sorter.sentinelsDue > 0 && clock.now() < deadline && !source.hasEnded) {
    reader.readSync({ timeout: Math.min(Math.max(deadline - clock.now(), 0), silence.timeLeft), maxBytes: 1 });
    // A silent terminal is not waited for, but a late answer may have arrived.
    if (queue.length === 0 && silence.timeLeft === 0) break;
    sortQueued();
  }
  silence.giveUp();
  // What had been read ahead is for keycaps' next read, so what followed it must be too.
  if (!hadReadAhead && leaveInTty(descriptor, sorter.typed)) return;
  for (const { bytes } of sorter.typed) queue.push(bytes);
}
