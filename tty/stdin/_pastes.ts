import { afterEachCall } from "../../platform/node_stream.ts";
import type { Connection } from "../input/_connection.ts";
import { MODE } from "../modes/_mode_numbers.ts";
import type { Switch } from "../modes/_switches.ts";

const PASTE_MODE: Switch = { group: "keyboard", on: `\x1b[?${MODE.paste}h`, off: `\x1b[?${MODE.paste}l` };
const MODE_CHANGE = /\x1b\[\?([\d;]+)([hl])/g;

/** Every control character but a tab and the ends of lines. A library would take it for a key, even between marks. */
const CONTROLS = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]/g;

/** Spells pastes for a library. One that wants them marked says so only to the terminal, so its output is watched. */
export class Pastes {
  readonly #connection: Connection;
  readonly #unwatch: () => void;
  /** It is set for as long as the library wants marks. */
  #release: (() => void) | undefined;

  constructor(connection: Connection, output: object) {
    this.#connection = connection;
    this.#unwatch = afterEachCall(output, "write", (chunk) => this.#noteOutput(chunk));
  }

  spell(pasted: string): string {
    const { paste, guessPaste } = this.#connection.options;
    // If the TermKey has not asked for pastes then the library has, wherever it wrote that.
    const isMarked = this.#release !== undefined || !(paste || guessPaste);
    const text = pasted.replace(CONTROLS, "");
    return isMarked ? `\x1b[200~${text}\x1b[201~` : text;
  }

  close(): void {
    this.#unwatch();
    this.#setMarked(false);
  }

  #noteOutput(chunk: unknown): void {
    const text = chunk instanceof Uint8Array ? new TextDecoder().decode(chunk) : String(chunk);
    for (const [, modes, change] of text.matchAll(MODE_CHANGE)) {
      if (modes.split(";").includes(`${MODE.paste}`)) this.#setMarked(change === "h");
    }
  }

  /** As a claim, the mode is given back with the rest, and the TermKey's own is sent again when it ends. */
  #setMarked(isMarked: boolean): void {
    if (isMarked) {
      this.#release ??= this.#connection.addClaim({ switches: [PASTE_MODE] });
      return;
    }
    this.#release?.();
    this.#release = undefined;
  }
}
