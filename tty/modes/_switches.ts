/** Some features of a terminal, with the sequences that switch them on and off. */
export interface Switch {
  /** Switches of one group can undo each other: two may both use mouse reports, for instance. */
  readonly group: "screen" | "keyboard";
  readonly on: string;
  readonly off: string;
}

/** The switches that are on in one terminal, in the order in which they were sent. */
export class ShownSwitches {
  #shown: readonly Switch[] = [];

  /** Takes note that `switches` are to be on, and gives what to send for that: first `off`, and then `on`. */
  changeTo(switches: readonly Switch[]): { off: string; on: string } {
    const shown = this.#shown;
    const wanted = switches.filter(({ on }) => on !== "");
    const dropped = shown.filter((each, i) => wanted[i] !== each);
    // Dropping a switch may undo an earlier one of its group, so everything from the earliest of those starts afresh.
    const firstUndone = shown.findIndex((each) => dropped.some(({ group }) => group === each.group));
    const kept = firstUndone < 0 ? shown.length : firstUndone;
    this.#shown = wanted;
    return {
      off: shown.slice(kept).reverse().map(({ off }) => off).join(""),
      on: wanted.slice(kept).map(({ on }) => on).join(""),
    };
  }
}
