import { host } from "../../platform/host.ts";
import type { Connection } from "../input/_connection.ts";
import type { EventReader } from "../input/_event_reader.ts";
import type { Read } from "../input/_reads.ts";
import { withPrintingUndone } from "../modes/_traceless.ts";
import { type Asked, FENCE, isDone } from "./_open_questions.ts";
import { mode, POSITION, type Question, type Syntax, VERSION } from "./_questions.ts";

/** How long an answer that may follow its fence is waited for, and how long under GNU screen, where it does. */
const GRACE_MS = 250;
const SCREEN_GRACE_MS = 1000;

/** The first of the device attributes of a VT220, which is the oldest model whose parser knows every syntax. */
const VT220_LEVEL = 62;

/** Any mode would do for the probe. This one is the cursor keys'. */
const PROBED_MODE = /* @__PURE__ */ mode(1, true);

/**
 * For each syntax, a sequence that does nothing, and of which a terminal that does not know it prints one character.
 */
const PROBES: Readonly<Record<Syntax, string>> = { modeRequest: "\x1b[?1$p", controlString: "\x1bP \x1b\\" };

/** A question whose answer is the cursor's column after a probe has been sent at the start of the line. */
function columnAfter(probe: string): Question<number> {
  return {
    request: withPrintingUndone(probe + POSITION.request),
    read: (event) => POSITION.read(event)?.col,
    isPosition: true,
    alsoBrings: (event) => PROBED_MODE.read(event) !== undefined,
  };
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
  #version: Asked | undefined;

  constructor(connection: Connection, reader: EventReader) {
    this.#connection = connection;
    this.#reader = reader;
  }

  /** Asks a question. It gives `null` if there is no answer, or if it is not safe to ask. */
  *ask<T>(question: Question<T>): Read<T | null> {
    const call = {};
    this.#unsent.push(call);
    let asked: Asked<T>;
    try {
      const isTurn = yield* this.#reader.holdEventsUntil(() => this.#unsent[0] === call);
      if (!isTurn) return null;
      if (question.syntax && !(yield* this.#canParse(question.syntax))) return null;
      asked = this.#send(question);
    } finally {
      this.#unsent.splice(this.#unsent.indexOf(call), 1);
      if (this.#unsent.length > 0) this.#connection.source.wake();
    }
    yield* this.#await(asked);
    return asked.answer ?? null;
  }

  #send<T>(question: Question<T>): Asked<T> {
    this.#connection.write!(question.request + FENCE);
    const isScreen = this.#connection.decoderOptions.terminfo?.name.startsWith("screen");
    const graceMs = isScreen ? SCREEN_GRACE_MS : GRACE_MS;
    return this.#reader.questions.add(question, question.mayFollowFence ? graceMs : 0);
  }

  *#await(...all: Asked[]): Read<void> {
    const { questions } = this.#reader;
    const last = all.at(-1)!;
    try {
      const isAnswered = yield* this.#reader.holdEventsUntil(() => isDone(last), () => last.doneAt);
      if (!isAnswered) questions.endDoubt();
    } finally {
      for (const asked of all) questions.abandon(asked);
    }
  }

  *#canParse(syntax: Syntax): Read<boolean> {
    const parses = this.#parses.get(syntax) ?? (yield* this.#findOut(syntax));
    if (parses !== undefined) this.#parses.set(syntax, parses);
    return parses ?? false;
  }

  /** Whether the terminal parses a syntax, or `undefined` if it did not answer in time. */
  *#findOut(syntax: Syntax): Read<boolean | undefined> {
    // It is known to print both, so it is spared even the probes.
    if (!this.#connection.isStream && host.getEnv("TERM_PROGRAM") === "Apple_Terminal") return false;
    if (!this.#version?.attributes) {
      this.#version = this.#send(VERSION);
      yield* this.#await(this.#version);
    }
    const { answer: version, attributes } = this.#version;
    if (!attributes) return undefined;
    if (version) return true;
    const isVt220 = attributes[0] >= VT220_LEVEL;
    if (syntax === "controlString" && !isVt220) return false;

    const before = this.#send(columnAfter(""));
    const after = this.#send(columnAfter(PROBES[syntax]));
    yield* this.#await(before, after);
    if (!after.attributes) return undefined;
    return after.answer === undefined ? isVt220 : after.answer === before.answer;
  }
}
