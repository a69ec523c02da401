import type { InputEvent } from "../../keys/events.ts";
import type { KeyDecoder } from "../../keys/key_decoder.ts";
import type { Question } from "./_questions.ts";

/**
 * The request for the primary device attributes. Every terminal answers it, and answers in order, so when it is sent
 * after a question its answer means that no other is coming.
 */
export const FENCE = "\x1b[c";

/** How long after giving up on a question its answer is still expected. */
const LATE_ANSWER_MS = 5000;
/** How much longer than the one before an answer may take to travel. */
const JITTER_MS = 250;

/** A question that has been sent. */
export interface Asked<T = unknown> {
  readonly question: Question<T>;
  readonly sentAt: number;
  /** How long after the fence its answer may yet come. */
  readonly graceMs: number;
  answer?: T | null;
  /** The primary device attributes, once its fence has been answered. */
  attributes?: readonly number[];
  /** When its asker has no more to wait for. It is `Infinity` until that is known. */
  doneAt: number;
}

/** All that came for one question: its answers, and last the answer to its fence. */
interface Reply {
  readonly events: InputEvent[];
  readonly cameAt: number;
}

export function isFenceAnswer(event: InputEvent): event is InputEvent & { type: "deviceAttributes" } {
  return event.type === "deviceAttributes" && event.level === 1;
}

export function isDone(asked: Asked): boolean {
  return asked.doneAt <= performance.now();
}

function isFor({ question }: Asked, event: InputEvent): boolean {
  return question.read(event) !== undefined || question.alsoBrings?.(event) === true;
}

/**
 * Matches answers to the questions that have been sent.
 *
 * Replies come in the order of the questions. A question that was given up stays in line for a while, because its reply
 * may be late and must not be taken for another's. But it may also never come. So a reply that could be for either is
 * kept until a second one shows that the first was late, or until it is plain that no second is coming.
 */
export class OpenQuestions {
  readonly #decoder: KeyDecoder;
  readonly #onChange: () => void;
  /** Those whose fence has not been answered, oldest first. */
  readonly #line: Asked[] = [];
  /** Those whose fence has been answered, and whose answer may follow it. */
  #overtaken: Asked[] = [];
  /** The whole replies that have not been matched yet. */
  readonly #replies: Reply[] = [];
  /** The reply that is still coming. */
  #events: InputEvent[] = [];

  /** `onChange` is called when an event may have finished a question. */
  constructor(decoder: KeyDecoder, onChange: () => void) {
    this.#decoder = decoder;
    this.#onChange = onChange;
  }

  /** Whether anyone is waiting for an answer. */
  get isAnswerDue(): boolean {
    return this.#line.some((asked) => !isDone(asked));
  }

  /** How many fences the terminal has yet to answer. */
  get fencesDue(): number {
    this.#forgetAbandoned();
    return Math.max(this.#line.length - this.#replies.length, 0);
  }

  /** When the replies in doubt are to be matched as they stand, or `Infinity` if there are none. */
  get doubtEndsAt(): number {
    const lastReply = this.#replies.at(-1);
    const awaited = lastReply && this.#line.find((asked) => !isDone(asked));
    if (!lastReply || !awaited) return Infinity;
    // If the reply was a late one, the next is behind it by as much as the questions were apart.
    return lastReply.cameAt + (awaited.sentAt - this.#line[0].sentAt) + JITTER_MS;
  }

  /** Takes note of a question that has just been sent. */
  add<T>(question: Question<T>, graceMs: number): Asked<T> {
    const asked = { question, sentAt: performance.now(), graceMs, doneAt: Infinity };
    this.#forgetAbandoned();
    this.#line.push(asked);
    if (question.isPosition) this.#decoder.positionsExpected++;
    return asked;
  }

  /** Takes an event if it is part of a reply, and says whether it was. */
  take(event: InputEvent): boolean {
    if (this.#line.length === 0 && this.#overtaken.length === 0) return false;
    this.#forgetAbandoned();
    if (this.#takeOvertakenAnswer(event)) return true;
    if (this.#line.length === 0) return false;
    if (!isFenceAnswer(event)) return this.#takeAnswer(event);
    this.#replies.push({ events: [...this.#events, event], cameAt: performance.now() });
    this.#events = [];
    this.#match();
    this.#onChange();
    return true;
  }

  /** Takes the replies in doubt to be for the questions that are awaited, and the earlier questions to be lost. */
  endDoubt(): void {
    while (this.#replies.length > 0 && this.#line.length > this.#replies.length && isDone(this.#line[0])) {
      this.#line.shift();
    }
    this.#match();
    this.#onChange();
  }

  /** Takes note that a question's asker no longer waits. It gets an answer that has come without its fence. */
  abandon(asked: Asked): void {
    if (isDone(asked)) return;
    if (this.#line[0] === asked) this.#read(asked, this.#events);
    if (asked.question.isPosition && asked.answer === undefined) this.#decoder.positionsExpected--;
    asked.doneAt = performance.now();
    this.#match();
  }

  /** Ends every question, because the replies have been taken by other means. */
  clear(): void {
    for (const asked of this.#line.splice(0)) this.abandon(asked);
    this.#replies.length = 0;
    this.#events = [];
    this.#onChange();
  }

  #takeAnswer(event: InputEvent): boolean {
    // It can be for the question whose turn it is, and for a later one only if those between were given up.
    const turn = this.#replies.length;
    const abandoned = this.#line.findIndex((asked) => !isDone(asked));
    const last = abandoned < 0 ? this.#line.length - 1 : turn + abandoned;
    const place = this.#line.findIndex((asked, i) => i >= turn && i <= last && isFor(asked, event));
    if (place < 0) return false;
    // The questions that it has passed over will get no reply.
    this.#line.splice(0, place - turn);
    this.#events.push(event);
    this.#match();
    return true;
  }

  #takeOvertakenAnswer(event: InputEvent): boolean {
    const asked = this.#overtaken.find((each) => isFor(each, event));
    if (!asked) return false;
    this.#overtaken = this.#overtaken.filter((each) => each !== asked);
    this.#read(asked, [event]);
    asked.doneAt = Math.min(asked.doneAt, performance.now());
    this.#onChange();
    return true;
  }

  /** Gives each reply to its question, as far as there is no doubt. */
  #match(): void {
    while (this.#replies.length > 0 && this.#line.length > 0) {
      const isInDoubt = isDone(this.#line[0]) && this.#replies.length < this.#line.length && this.isAnswerDue;
      if (isInDoubt) return;
      this.#finish(this.#line.shift()!, this.#replies.shift()!);
    }
  }

  #finish(asked: Asked, { events }: Reply): void {
    this.#read(asked, events);
    asked.attributes = events.findLast(isFenceAnswer)?.attributes;
    const isOvertaken = asked.answer === undefined && asked.graceMs > 0;
    if (isOvertaken) this.#overtaken.push(asked);
    if (isDone(asked)) return;
    if (asked.question.isPosition && asked.answer === undefined) this.#decoder.positionsExpected--;
    asked.doneAt = performance.now() + (isOvertaken ? asked.graceMs : 0);
  }

  #read(asked: Asked, events: readonly InputEvent[]): void {
    asked.answer = events.map((event) => asked.question.read(event)).find((answer) => answer !== undefined);
  }

  #forgetAbandoned(): void {
    const before = performance.now() - LATE_ANSWER_MS;
    while (this.#replies.length === 0 && this.#line[0]?.doneAt < before) this.#line.shift();
    this.#overtaken = this.#overtaken.filter(({ doneAt }) => doneAt >= before);
  }
}
