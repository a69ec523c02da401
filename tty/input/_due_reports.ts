import { fromBytes } from "../../internal/bytes.ts";
import type { MouseEvent } from "../../keys/events.ts";
import { reportsReleases } from "../modes/_features.ts";
import type { TermKeyOptions } from "../term_key_options.ts";

/** A record of win32-input-mode is `ESC [`, six numbers and `_`. None is longer than this. */
const KEY_RECORD_LENGTH = 48;
const KEY_RECORD_AT_END = /\x1b\[[\d;]*_$/;

/** Follows the input, to tell whether the terminal has more to report: the release of a key, or the rest of a drag. */
export class DueReports {
  /** Whether releases may come though the app has not asked for them, as win32-input-mode's do under `enhancedKeys`. */
  readonly hasUnwantedReleases: boolean;
  readonly #wantsReleases: boolean;
  #isReleaseDue = false;
  #isMouseBusy = false;

  constructor(options: TermKeyOptions) {
    this.#wantsReleases = reportsReleases(options) && !options.noTermios;
    this.hasUnwantedReleases = Boolean(options.enhancedKeys) && !reportsReleases(options);
  }

  get isAnyDue(): boolean {
    return this.#isReleaseDue || this.#isMouseBusy;
  }

  noteBytes(bytes: Uint8Array | string): void {
    const mayBeRecord = this.hasUnwantedReleases && typeof bytes !== "string";
    const isRecord = mayBeRecord && KEY_RECORD_AT_END.test(fromBytes(bytes.subarray(-KEY_RECORD_LENGTH)));
    this.#isReleaseDue = this.#wantsReleases || isRecord;
  }

  noteMouse({ action }: MouseEvent): void {
    this.#isMouseBusy = action !== "release";
  }
}
