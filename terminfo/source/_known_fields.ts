import type { Kind } from "../entry/_kinds.ts";
import type { Value } from "../entry/_values.ts";

const MAX_KNOWN_FIELDS = 20_000;

/** What a field comes to: one capability's value. */
export interface Setting {
  readonly kind: Kind;
  /** The terminfo name, whichever name was written. */
  readonly name: string;
  readonly value: Value;
}

/**
 * The terminfo fields of one file that have been read without a warning, by their text. Entries repeat each other: in
 * the source of a whole database, nine fields in ten have come before. Looking those up saves most of the time, and
 * sharing their strings most of the memory.
 */
export class KnownFields {
  readonly #settings = new Map<string, Setting>();

  get(text: string): Setting | undefined {
    return this.#settings.get(text);
  }

  add(text: string, setting: Setting): void {
    if (this.#settings.size < MAX_KNOWN_FIELDS) this.#settings.set(text, setting);
  }
}
