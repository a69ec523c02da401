import { ShownSwitches } from "./_switches.ts";
import type { Claim } from "./_terminal.ts";

/** A terminal at the far end of a stream. Its features can be switched, but its mode is someone else's business. */
export class RemoteTerminal {
  readonly #write: (text: string) => void;
  readonly #claims = new Set<Claim>();
  readonly #shown = new ShownSwitches();

  constructor(write: (text: string) => void) {
    this.#write = write;
  }

  claim(claim: Claim): void {
    this.#claims.add(claim);
    this.#apply();
  }

  release(claim: Claim): void {
    this.#claims.delete(claim);
    this.#apply();
  }

  #apply(): void {
    const { off, on } = this.#shown.changeTo([...this.#claims].flatMap((claim) => claim.switches));
    if (off || on) this.#write(off + on);
  }
}
