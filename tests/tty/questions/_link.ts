import { TermKey } from "../../../mod.ts";
import { inputs } from "../../../tty/input/_inputs.ts";
import { FakeClock } from "../../../tty/testing/_clock.ts";
import { bytesOf, latin1 } from "../../support/run.ts";

/** A terminal at the end of a stream, played by the test, on a clock that the test can skip. */
export class Link {
  /** All that it has been sent, one character a byte. */
  sent = "";
  #clock = new FakeClock();
  #controller;
  #input = new ReadableStream({ start: (controller) => void (this.#controller = controller) });

  constructor() {
    inputs.ofStream(this.#input, { clock: this.#clock, isLent: false, getSize: () => ({ columns: 80, rows: 24 }) });
  }

  open(options = {}) {
    const output = { write: (bytes) => void (this.sent += latin1(bytes)) };
    return new TermKey({ input: this.#input, output, ...options });
  }

  /** Sends bytes, and lets the app see them. */
  async send(text) {
    this.#controller.enqueue(bytesOf(text));
    await this.skip(0);
  }

  async skip(milliseconds) {
    await new Promise((resolve) => setTimeout(resolve, 0));
    await this.#clock.skip(milliseconds);
  }

  /** What a question has given after that many more milliseconds, or `"waiting"`. */
  async after(milliseconds, answer) {
    await this.skip(milliseconds);
    await this.skip(0);
    return await Promise.race([answer, "waiting"]);
  }
}
