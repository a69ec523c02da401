import type { Connection } from "../input/_connection.ts";
import type { EventReader } from "../input/_event_reader.ts";
import type { Read } from "../input/_reads.ts";
import { withPrintingUndone } from "../modes/_traceless.ts";
import { hasEnded, JITTER_MS, type Request, SENTINEL } from "./_open_questions.ts";
import { deviceAttributes, mode, POSITION, type Question, type Syntax, VERSION } from "./_questions.ts";

/** For each question its answer, or `null`. */
type Answers<Questions> = {
  -readonly [Place in keyof Questions]: Questions[Place] extends Question<infer T> ? T | null : never;
};

/**
 * GNU screen answers the sentinel itself and passes a colour's question on, so nothing says that no answer will come.
 */
const SCREEN_GRACE_MS = 1000;

/** The first of the device attributes of a VT220, which is the oldest model whose parser knows every syntax. */
export const VT220_LEVEL = 62;

/** Any mode would do for the probe. This one is the cursor keys'. */
const PROBED_MODE = /* @__PURE__ */ mode(1, true);

/**
 * For each syntax, a sequence that does nothing, and of which a terminal that does not know it prints one character.
 */
const PROBES: Readonly<Record<Syntax, string>> = { modeRequest: "\x1b[?1$p", controlString: "\x1bP \x1b\\" };

/** A question whose answer is the cursor's position after a probe has been sent at the start of a line. */
function positionAfter(probe: string): typeof POSITION {
  return { ...POSITION, request: withPrintingUndone(probe + POSITION.request) };
}

/**
 * Sends a connection's questions in order, and only those that its terminal will not print.
 *
 * A terminal that gives its version is modern enough to parse anything. Any other is tried once with a probe that
 * leaves no trace, and is asked where its cursor is. But GNU screen passes a control string on to the outer terminal,
 * which no probe can see, so that syntax is tried only on a terminal that claims to be a VT220 or later.
 */
export class Asker {
  readonly #connection: Connection;
  readonly #reader: EventReader;
  readonly #parses = new Map<Syntax, boolean>();
  /** The calls that have not sent their question yet, oldest first. */
  readonly #unsent: object[] = [];
  #version: Request | undefined;

  constructor(connection: Connection, reader: EventReader) {
    this.#connection = connection;
    this.#reader = reader;
    reader.questions.answersOnlyPositions = connection.quirks.isEmacs;
  }

  /** Whether the terminal is known to parse every question, by its name or because it has given its version. */
  get isModern(): boolean {
    return this.#connection.quirks.isModern || Boolean(this.#version?.answers[0]);
  }

  get isScreen(): boolean {
    return this.#connection.decoderOptions.terminfo?.name.startsWith("screen") ?? false;
  }

  /** Whether it is known to print mode requests and control strings, or never to answer them. It is not probed. */
  get printsQuestions(): boolean {
    return this.#connection.quirks.isApple || this.#reader.questions.answersOnlyPositions;
  }

  /** Asks about a mode without waiting. `onAnswer` is called when a read comes to the reply. */
  askAboutMode(number: number, onAnswer: (state: number | null) => void): void {
    if (this.printsQuestions) return onAnswer(null);
    if (this.#connection.source.isPaused) return;
    const { request, read } = mode(number, true);
    const sent = this.#send([{ request: this.isModern ? request : withPrintingUndone(request), read }]);
    sent.onReply = () => onAnswer(sent.answers[0] as number | undefined ?? null);
    this.#reader.questions.end(sent);
  }

  /** Asks for the secondary device attributes without waiting. The reader keeps them when it comes to the reply. */
  askAboutModel(): void {
    const sent = this.#send([deviceAttributes(2)]);
    sent.onReply = () => {};
    this.#reader.questions.end(sent);
  }

  /** Asks a question. It gives `null` if there is no answer, or if it is not safe to ask. */
  *ask<T>(question: Question<T>): Read<T | null> {
    const request = yield* this.#sendInTurn([question]);
    if (!request) return null;
    yield* this.#await(request);
    if (question.mayFollowSentinel && request.attributes) yield* this.#awaitOvertaken(request);
    return request.answers[0] as T | undefined ?? null;
  }

  /** Asks several questions in one write and one round trip. If one of them is not safe to ask, none is asked. */
  *askAll<const Questions extends readonly Question<unknown>[]>(questions: Questions): Read<Answers<Questions>> {
    const request = yield* this.#sendInTurn(questions);
    if (request) yield* this.#await(request);
    return questions.map((_, i) => request?.answers[i] ?? null) as Answers<Questions>;
  }

  *#sendInTurn(questions: readonly Question<unknown>[]): Read<Request | undefined> {
    const call = {};
    this.#unsent.push(call);
    try {
      // While the terminal is restored for a stop or an ending, the shell would get the answer.
      const { source } = this.#connection;
      const isTurn = yield* this.#reader.holdEventsUntil(() => this.#unsent[0] === call && !source.isPaused);
      if (!isTurn) return undefined;
      for (const { syntax, isPosition } of questions) {
        if (!isPosition && this.#reader.questions.answersOnlyPositions) return undefined;
        if (syntax && !(yield* this.#canParse(syntax))) return undefined;
      }
      return this.#send(questions);
    } finally {
      this.#unsent.splice(this.#unsent.indexOf(call), 1);
      if (this.#unsent.length > 0) this.#connection.source.wake();
    }
  }

  #send(questions: readonly Question<unknown>[]): Request {
    const { quirks, source } = this.#connection;
    const harmless = quirks.isJediTerm ? questions.filter((question) => question !== VERSION) : questions;
    const sentinel = this.#reader.questions.answersOnlyPositions ? "" : SENTINEL;
    this.#connection.write(harmless.map(({ request }) => request).join("") + sentinel);
    source.silence.noteRequest();
    const request = this.#reader.questions.add(questions);
    if (questions[0] === VERSION) this.#version = request;
    return request;
  }

  *#await(request: Request): Read<void> {
    const { questions } = this.#reader;
    try {
      const isAnswered = yield* this.#reader.holdEventsUntil(() => hasEnded(request));
      if (!isAnswered) questions.resolveAmbiguous();
    } finally {
      questions.end(request);
    }
  }

  /** Waits a little for an answer that the sentinel's may have overtaken. */
  *#awaitOvertaken(request: Request): Read<void> {
    const { clock } = this.#connection.source;
    const giveUpAt = clock.now() + (this.isScreen ? SCREEN_GRACE_MS : JITTER_MS);
    const isOver = (): boolean => request.answers[0] !== undefined || clock.now() >= giveUpAt;
    yield* this.#reader.holdEventsUntil(isOver, () => giveUpAt);
  }

  *#canParse(syntax: Syntax): Read<boolean> {
    const parses = this.#parses.get(syntax) ?? (yield* this.#findOut(syntax));
    if (parses !== undefined) this.#parses.set(syntax, parses);
    return parses ?? false;
  }

  /** Whether the terminal parses a syntax, or `undefined` if it did not answer in time. */
  *#findOut(syntax: Syntax): Read<boolean | undefined> {
    if (this.printsQuestions) return false;
    if (this.isModern) return true;
    if (!this.#version?.attributes) yield* this.#await(this.#send([VERSION]));
    const { answers: [version], attributes } = this.#version!;
    if (!attributes) return undefined;
    if (version) return true;
    const isVt220 = attributes[0] >= VT220_LEVEL;
    if (syntax === "controlString" && !isVt220) return false;

    // The last question only takes the answer to the probe, which the app must not get.
    const probe = this.#send([positionAfter(""), positionAfter(PROBES[syntax]), { ...PROBED_MODE, request: "" }]);
    yield* this.#await(probe);
    if (!probe.attributes) return undefined;
    const [before, after] = probe.answers as ({ col: number } | undefined)[];
    return after === undefined ? isVt220 : after.col === before?.col;
  }
}
