import type { InputEvent } from "../events.ts";
import { findStringStop, type StringType, terminatorLength } from "../protocols/_control_strings.ts";
import { type Stop, TextCollector } from "./_text_collector.ts";

/** Gathers an OSC, DCS or APC string. */
export class StringCollector extends TextCollector {
  readonly #type: StringType;
  readonly #endsAtC1: boolean;

  constructor(limit: number, type: StringType, endsAtC1: boolean) {
    super(limit);
    this.#type = type;
    this.#endsAtC1 = endsAtC1;
  }

  protected findStop(bytes: Uint8Array, from: number, end: number): Stop {
    const at = findStringStop(bytes, from, end, this.#endsAtC1);
    return { at, terminator: terminatorLength(bytes, at, end, this.#type) };
  }

  protected createEvent(data: string): InputEvent {
    return { type: this.#type, data };
  }
}
