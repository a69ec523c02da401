/**
 * After a paste has been forced, the next input is either the rest of it or a person who has the keyboard back. A
 * person sends one key and then pauses, and a paste does not, so the next bytes are held for a moment to see which it
 * is.
 */

import type { ByteQueue } from "../../internal/byte_queue.ts";
import type { Opening, Scan } from "../decoder/_scan.ts";
import { ESC, latin1 } from "../protocols/_ascii.ts";
import { isContinuation, unfinishedLength } from "../protocols/_utf8.ts";
import type { Tail } from "./_collector.ts";
import { endMarker, PASTE_START } from "./_markers.ts";
import { restoreWhiteSpace } from "./_paste_collector.ts";
import { Unwrapper } from "./_wrapped_collector.ts";

/** The pause after which one character counts as typed. */
const KEY_PAUSE_MS = 50;
/** The same for a line end, where a mistake would run a command. */
const ENTER_PAUSE_MS = 250;
/** After this many typed keys, the rest of the paste is no longer expected. */
const KEYS_TO_GIVE_UP = 3;
/** Nobody types more characters than this without a pause. */
const MAX_TYPED_AT_ONCE = 16;
/** So many bytes of nothing but control sequences are a moving mouse, which may never pause. */
const MAX_HELD_SEQUENCE_BYTES = 64;
/** How much of the input is looked at. */
const SAMPLE_BYTES = 1024;

const SEQUENCES = /\x1b\[M[^]{3}|\x1b\[[ -?]*[@-~]|\x1bO[\d;]*[@-~]|\x1b/g;
const CONTINUATION_BYTES = /[\x80-\xbf]/g;
const LINE_END = /[\r\n]/;
const ENDS_IN_ESCAPE = /\x1b$/;
const RECORD_REST = /[[\d;_]/;
const MOUSE_OR_FOCUS = /^\x1b\[[<MIO]/;

const NO_TAIL: Tail = { bytes: /* @__PURE__ */ new Uint8Array(0), isGiven: true };

export type Verdict = "paste" | "keys" | "undecided";

/** The start of the input, with one character a byte. */
interface Sample {
  readonly text: string;
  /** Whether it ends inside a character or a key record, as no key does. */
  readonly isCut: boolean;
}

export class StalledPaste {
  readonly opening: Opening;
  /** Whether the rest of the paste is no longer expected. */
  isOver = false;
  /** How long to wait while the verdict is `"undecided"`. */
  pause = KEY_PAUSE_MS;
  /** A caller of `getKeyForce` may keep no timer, so for it a single character is given at once and not held. */
  readonly #holdsOneKey: boolean;
  #tail: Tail;
  #typedKeys = 0;

  constructor(opening: Opening, tail: Tail) {
    this.opening = opening;
    this.#tail = tail;
    this.#holdsOneKey = !tail.isGiven;
  }

  /** Says what the bytes in the queue are. If they are paste, it puts the tail back before them where they need it. */
  judge(scan: Scan, queue: ByteQueue): Verdict {
    const { bytes: tail, isGiven } = this.#tail;
    const fresh = queue.peek().subarray(0, SAMPLE_BYTES);
    const joined = this.#sample(scan, Uint8Array.of(...tail, ...fresh)).text;
    const marker = endMarker(this.opening.endsAtC1);
    const goesOnWithMarker = joined.length > 1 && marker.startsWith(joined.slice(0, marker.length));
    // The first bytes of the end marker are also those of a new paste, and of several keys.
    if (goesOnWithMarker && joined.length < marker.length && !scan.isForced) return "undecided";

    const sample = this.#sample(scan, fresh);
    const goesOn = goesOnWithMarker || this.#finishesTail(fresh, joined);
    const verdict = goesOn ? "paste" : this.#verdictOn(sample, scan.isForced);
    if (verdict === "paste" && (goesOnWithMarker || !isGiven)) queue.unshift(tail);
    if (verdict === "keys") this.#noteTyped(sample.text);
    return verdict;
  }

  #sample(scan: Scan, bytes: Uint8Array): Sample {
    if (!this.opening.isWrapped) {
      return { text: latin1(bytes, 0, bytes.length), isCut: scan.flags.utf8 && unfinishedLength(bytes) > 0 };
    }
    const unwrapper = new Unwrapper();
    let at = 0;
    while (unwrapper.output.length < SAMPLE_BYTES) {
      const next = unwrapper.step(bytes, at, bytes.length);
      if (next === at) break;
      at = next;
    }
    return { text: latin1(unwrapper.output.peek(), 0, SAMPLE_BYTES), isCut: at < bytes.length };
  }

  /** Whether the input starts with the rest of what is in the tail: a character, a key record or tmux's white space. */
  #finishesTail(fresh: Uint8Array, joined: string): boolean {
    const tail = this.#tail.bytes;
    if (tail.length === 0) return false;
    if (tail[0] !== ESC) return isContinuation(fresh[0]);
    if (this.opening.isWrapped) return RECORD_REST.test(latin1(fresh, 0, 1));
    return !restoreWhiteSpace(joined).startsWith("\x1b");
  }

  #verdictOn(sample: Sample, isQuiet: boolean): Verdict {
    const [text, newPaste] = restoreWhiteSpace(sample.text).split(PASTE_START);
    if (text.includes(endMarker(this.opening.endsAtC1))) return "paste";
    const characters = text.replace(SEQUENCES, "").replace(CONTINUATION_BYTES, "");
    const hasLineEnd = LINE_END.test(characters);
    if (characters.length > (hasLineEnd ? 1 : MAX_TYPED_AT_ONCE)) return "paste";
    if (newPaste !== undefined) {
      this.isOver = true;
      return "keys";
    }
    if (characters === "" && text.length > MAX_HELD_SEQUENCE_BYTES) return "keys";
    this.pause = hasLineEnd ? ENTER_PAUSE_MS : KEY_PAUSE_MS;
    const isOneKey = characters.length <= 1 && !hasLineEnd && !sample.isCut && !ENDS_IN_ESCAPE.test(text);
    if (isOneKey && !this.#holdsOneKey) return "keys";
    if (!isQuiet) return "undecided";
    // Once a key has been typed, a few characters at once are more likely fast typing.
    const isBurst = characters.length > 1 && this.#typedKeys === 0;
    return isBurst || sample.isCut ? "paste" : "keys";
  }

  #noteTyped(text: string): void {
    // What looks like the Escape key may yet be the first byte of the end marker.
    this.#tail = text === "\x1b" ? { bytes: Uint8Array.of(ESC), isGiven: true } : NO_TAIL;
    if (text !== "" && !MOUSE_OR_FOCUS.test(text)) this.#typedKeys++;
    if (this.#typedKeys >= KEYS_TO_GIVE_UP) this.isOver = true;
  }
}
