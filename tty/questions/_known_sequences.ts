import type { KeyDecoder } from "../../keys/key_decoder.ts";
import type { DecoderOptions } from "../../keys/options.ts";

type Sequences = DecoderOptions["sequences"];

/** Konsole and qterminal send this for Shift+Enter, and other terminals for the keypad's Enter. */
const KONSOLE_SHIFT_ENTER = "\x1bOM";

/** The sequences that a TermKey's decoder has beside its entry's: the app's own, and Konsole's Shift+Enter. */
export class KnownSequences {
  readonly #decoder: KeyDecoder;
  readonly #appsOwn: Sequences;
  #isKonsole = false;

  constructor(decoder: KeyDecoder, appsOwn: Sequences) {
    this.#decoder = decoder;
    this.#appsOwn = appsOwn;
  }

  /** It is `undefined` if there are none. */
  get all(): Sequences {
    return this.#isKonsole ? { [KONSOLE_SHIFT_ENTER]: "Shift+Enter", ...this.#appsOwn } : this.#appsOwn;
  }

  /** The environment says this first, and may be inherited. The terminal's own answer corrects it. */
  set isKonsole(isKonsole: boolean) {
    if (isKonsole === this.#isKonsole || this.#appsOwn?.[KONSOLE_SHIFT_ENTER]) return;
    this.#isKonsole = isKonsole;
    this.#decoder.define(KONSOLE_SHIFT_ENTER, isKonsole ? "Shift+Enter" : "KPEnter");
  }
}
