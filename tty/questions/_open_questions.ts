import type { InputEvent } from "../../keys/events.ts";
import type { KeyDecoder } from "../../keys/key_decoder.ts";
import { POSITION, type Question } from "./_questions.ts";

/**
 * The request for the primary device attributes. Every terminal answers it, and answers in order, so when it is sent
 * after a question its answer means that no other is coming.
 */
export const FENCE = "\x1b[c";

/** How long after giving up on a question its answer is still expected. */
const LATE_ANSWER_MS = 5000;

/** A question that has been sent. */
export interface Asked<T = unknown> {
  readonly question: Question<T>;
  answer?: T | null;
  /** Whether its asker has no more to wait for. */
  isDone: boolean;
  /** When its asker gave up. It stays in line for a while, so that a late answer is not taken for another's. */
  abandonedAt?: number;
}

export function isFenceAnswer(event: InputEvent): boolean {
  return event.type === "deviceAttributes" && event.level === 1;
}

/** The questions that have been sent and whose fence has not been answered. It matches answers to them. */
export class OpenQuestions {
  readonly #decoder: KeyDecoder;
  readonly #onDone: () => void;
  /** Oldest first. */
  readonly #line: Asked[] = [];

  /** `onDone` is called when an event has finished a question. */
  constructor(decoder: KeyDecoder, onDone: () => void) {
    this.#decoder = decoder;
    this.#onDone = onDone;
  }

  /** Whether anyone is waiting for an answer. */
  get isAnswerDue(): boolean {
    return this.#line.some(({ isDone }) => !isDone);
  }

  /** Takes note of a question that has just been sent. */
  add<T>(question: Question<T>): Asked<T> {
    const asked = { question, isDone: false };
    this.#forgetAbandoned();
    this.#line.push(asked);
    if (question === POSITION) this.#decoder.positionsExpected++;
    return asked;
  }

  /** Takes note that a question's asker no longer waits. */
  abandon(asked: Asked): void {
    this.#finish(asked);
    asked.abandonedAt = performance.now();
  }

  /** Takes an event if it is an answer, and says whether it was. */
  take(event: InputEvent): boolean {
    this.#forgetAbandoned();
    const [asked] = this.#line;
    if (!asked) return false;
    const answer = asked.answer === undefined ? asked.question.read(event) : undefined;
    if (answer !== undefined) asked.answer = answer;
    if (!isFenceAnswer(event)) return answer !== undefined;
    this.#line.shift();
    this.#finish(asked);
    this.#onDone();
    return true;
  }

  #finish(asked: Asked): void {
    if (!asked.isDone && asked.question === POSITION && asked.answer === undefined) this.#decoder.positionsExpected--;
    asked.isDone = true;
  }

  #forgetAbandoned(): void {
    const before = performance.now() - LATE_ANSWER_MS;
    while ((this.#line[0]?.abandonedAt ?? Infinity) < before) this.#line.shift();
  }
}
