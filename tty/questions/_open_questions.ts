import type { InputEvent } from "../../keys/events.ts";
import type { KeyDecoder } from "../../keys/key_decoder.ts";
import type { Clock } from "../input/_clock.ts";
import type { Question } from "./_questions.ts";

/**
 * The request for the primary device attributes. Nearly every terminal answers it, and answers in order, so when it is
 * sent after some questions its answer means that no other is coming.
 */
export const SENTINEL = "\x1b[c";

/** How long a reply is still expected after its asker has given up. Nothing tells a lost reply from a slow one. */
const LATE_REPLY_MS = 5000;
/** How far one answer may lag behind another. A link does not say how much its speed varies. */
export const JITTER_MS = 250;
/** A sentinel that is still unanswered this long after the position before it will never be answered. */
const IGNORED_SENTINEL_MS = 1000;

/** Questions that have been sent together, with one sentinel after them. */
export interface Request {
  readonly questions: readonly Question<unknown>[];
  readonly sentAt: number;
  /** The answer to each question, or `undefined` where there is none. */
  readonly answers: unknown[];
  /** The primary device attributes, once the sentinel has been answered. */
  attributes?: readonly number[];
  /** When it was answered or abandoned. It is `Infinity` while its asker waits. */
  endedAt: number;
  /** For a request that nobody waits for: called when a read comes to the reply, however late that is. */
  onReply?(): void;
}

export function hasEnded(request: Request): boolean {
  return request.endedAt < Infinity;
}

export function isSentinelAnswer(event: InputEvent): event is InputEvent & { type: "deviceAttributes" } {
  return event.type === "deviceAttributes" && event.level === 1;
}

function isFor({ questions }: Request, event: InputEvent): boolean {
  return questions.some((question) => question.read(event) !== undefined);
}

function unanswered({ questions, answers }: Request): Question<unknown>[] {
  return questions.filter((_, i) => answers[i] === undefined);
}

/** Gives each event to the first question that it answers, of those that have no answer yet. */
function readAnswers({ questions, answers }: Request, events: readonly InputEvent[]): void {
  for (const event of events) {
    const place = questions.findIndex((question, i) => answers[i] === undefined && question.read(event) !== undefined);
    if (place >= 0) answers[place] = questions[place].read(event);
  }
}

function countPositions(request: Request): number {
  return unanswered(request).filter(({ isPosition }) => isPosition).length;
}

/**
 * Matches replies to the requests that have been sent.
 *
 * Replies come in the order of the requests. A request that was abandoned stays pending for a while, because its reply
 * may be late and must not be taken for another's. But it may also never come. So a reply that could be for either is
 * ambiguous, and is kept until a second one shows that the first was late, or until no second can be coming.
 */
export class OpenQuestions {
  /**
   * Whether the terminal reports its cursor's position and ignores the sentinel, as Emacs does. Nothing else may then
   * be asked, and a reply ends with its last position.
   */
  answersOnlyPositions = false;
  readonly #decoder: KeyDecoder;
  readonly #clock: Clock;
  readonly #onChange: () => void;
  /** The requests whose sentinel has not been answered, oldest first. */
  readonly #pending: Request[] = [];
  /** GNU screen may answer a sentinel before the colour that was asked first. These requests still lack a colour. */
  #overtaken: Request[] = [];
  /** The whole replies that have not been matched yet. Each ends with the answer to a sentinel. */
  readonly #replies: InputEvent[][] = [];
  /** When the last part of a reply came. */
  #lastAnswerAt = 0;
  /** The reply that is still coming. */
  #events: InputEvent[] = [];

  /** `onChange` is called when an event may have finished a request. */
  constructor(decoder: KeyDecoder, clock: Clock, onChange: () => void) {
    this.#decoder = decoder;
    this.#clock = clock;
    this.#onChange = onChange;
  }

  /** Whether anyone is waiting for an answer. */
  get isAnswerDue(): boolean {
    return !this.#pending.every(hasEnded);
  }

  /** How many sentinels the terminal has yet to answer. */
  get sentinelsDue(): number {
    this.#forgetAbandoned();
    return Math.max(this.#pending.length - this.#replies.length, 0);
  }

  /** When the ambiguous replies are to be matched as they stand, or `Infinity` if there are none. */
  get resolveAt(): number {
    const awaited = this.#pending.find((request) => !hasEnded(request));
    if (this.#replies.length === 0 || !awaited) return Infinity;
    // If the reply was a late one, the next is behind it by as much as the requests were apart.
    return this.#lastAnswerAt + (awaited.sentAt - this.#pending[0].sentAt) + JITTER_MS;
  }

  /** Takes note of questions that have just been sent. */
  add(questions: readonly Question<unknown>[]): Request {
    const request = { questions, sentAt: this.#clock.now(), answers: [], endedAt: Infinity };
    this.#forgetAbandoned();
    this.#pending.push(request);
    this.#decoder.positionsExpected += countPositions(request);
    return request;
  }

  /** Takes an event if it is part of a reply, and says whether it was. */
  take(event: InputEvent): boolean {
    if (this.answersOnlyPositions && isSentinelAnswer(event)) {
      // The terminal does answer sentinels, and this one was only very late.
      this.answersOnlyPositions = false;
      return true;
    }
    if (this.#pending.length === 0 && this.#overtaken.length === 0) return false;
    this.#forgetAbandoned();
    if (this.#takeOvertakenAnswer(event)) return true;
    if (this.#pending.length === 0) return false;
    if (!isSentinelAnswer(event)) return this.#takeAnswer(event);
    this.#addToReply(event);
    this.#endReply();
    return true;
  }

  /** Takes the ambiguous replies to be for the requests that are awaited, and the earlier requests to be lost. */
  resolveAmbiguous(): void {
    const pending = this.#pending;
    while (this.#replies.length > 0 && pending.length > this.#replies.length && hasEnded(pending[0])) {
      pending.shift();
    }
    this.#match();
    this.#onChange();
  }

  /** Takes note that a request's asker no longer waits. It gets the answers that have come without the sentinel's. */
  end(request: Request): void {
    if (hasEnded(request)) return;
    const isItsTurn = this.#pending[0] === request;
    if (isItsTurn) readAnswers(request, this.#events);
    this.#release(request);
    const hasItsPositions = request.questions.every(({ isPosition }) => isPosition) && countPositions(request) === 0;
    if (isItsTurn && hasItsPositions && this.#clock.now() - this.#lastAnswerAt > IGNORED_SENTINEL_MS) {
      this.answersOnlyPositions = true;
      this.#endReply();
    }
    this.#match();
  }

  /** Ends every request. It is called after the drain at a stop, which has read their replies. */
  clear(): void {
    for (const request of this.#pending.splice(0)) this.#release(request);
    this.#replies.length = 0;
    this.#events = [];
    this.#onChange();
  }

  #takeAnswer(event: InputEvent): boolean {
    // It can be for the request whose turn it is, and for a later one only if those between were abandoned.
    const turn = this.#replies.length;
    const awaited = this.#pending.findIndex((request) => !hasEnded(request));
    const last = awaited < 0 ? this.#pending.length - 1 : turn + awaited;
    const place = this.#pending.findIndex((request, i) => i >= turn && i <= last && isFor(request, event));
    if (place < 0) return false;
    // The requests that it has passed over will get no reply.
    const { questions } = this.#pending[place];
    this.#pending.splice(0, place - turn);
    this.#addToReply(event);
    if (this.answersOnlyPositions && this.#events.length >= questions.length) this.#endReply();
    else this.#match();
    return true;
  }

  #addToReply(event: InputEvent): void {
    this.#events.push(event);
    this.#lastAnswerAt = this.#clock.now();
  }

  #endReply(): void {
    this.#replies.push(this.#events);
    this.#events = [];
    this.#match();
    this.#onChange();
  }

  #takeOvertakenAnswer(event: InputEvent): boolean {
    const isAnswered = (question: Question<unknown>): boolean =>
      question.mayFollowSentinel === true && question.read(event) !== undefined;
    const request = this.#overtaken.find((each) => unanswered(each).some(isAnswered));
    if (!request) return false;
    this.#overtaken = this.#overtaken.filter((each) => each !== request);
    readAnswers(request, [event]);
    this.#onChange();
    return true;
  }

  /** Gives each reply to its request, as far as none is ambiguous. */
  #match(): void {
    const pending = this.#pending;
    while (this.#replies.length > 0 && pending.length > 0) {
      const isAmbiguous = hasEnded(pending[0]) && this.#replies.length < pending.length && this.isAnswerDue;
      if (isAmbiguous) return;
      this.#finish(pending.shift()!, this.#replies.shift()!);
    }
  }

  #finish(request: Request, reply: readonly InputEvent[]): void {
    readAnswers(request, reply);
    request.attributes = reply.findLast(isSentinelAnswer)?.attributes;
    if (unanswered(request).some(({ mayFollowSentinel }) => mayFollowSentinel)) this.#overtaken.push(request);
    this.#release(request);
    request.onReply?.();
  }

  /** Lets the asker go. A position that has not come by now is no longer expected. */
  #release(request: Request): void {
    if (hasEnded(request)) return;
    this.#decoder.positionsExpected -= countPositions(request);
    request.endedAt = this.#clock.now();
  }

  #forgetAbandoned(): void {
    const before = this.#clock.now() - LATE_REPLY_MS;
    // An app may start to read long after a request that nobody waits for was answered.
    const isForgotten = ({ endedAt, onReply }: Request): boolean => endedAt < before && !onReply;
    const pending = this.#pending;
    while (this.#replies.length === 0 && pending.length > 0 && isForgotten(pending[0])) pending.shift();
    this.#overtaken = this.#overtaken.filter((request) => !isForgotten(request));
  }
}
