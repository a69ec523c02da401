/** A sequence, or a function that makes it at the moment that it is sent. */
type Sequence = string | (() => string);

/** Some features of a terminal, with the sequences that switch them on and off. */
export interface Switch {
  /** Switches of one group can undo each other: two may both use mouse reports, for instance. */
  readonly group: "screen" | "keyboard" | "app";
  readonly on: Sequence;
  readonly off: Sequence;
}

function textOf(sequence: Sequence): string {
  return typeof sequence === "string" ? sequence : sequence();
}

/** The switches that are on in one terminal, in the order in which they were sent. */
export class ShownSwitches {
  #shown: readonly Switch[] = [];

  /** What would switch them all off, as far as that can be known in advance. */
  get fixedOff(): string {
    return this.#shown.toReversed().map(({ off }) => typeof off === "string" ? off : "").join("");
  }

  /**
   * Takes note that `switches` are to be on, and gives what to send for that: first `off`, and then `on`. A switch that
   * is listed twice is sent once.
   */
  changeTo(switches: readonly Switch[]): { off: string; on: string } {
    const wanted = [...new Set(switches)].filter(({ on, off }) => on !== "" || off !== "");
    const undone = this.#undoneBy(wanted);
    const kept = this.#shown.filter((each) => !undone.includes(each));
    const added = wanted.filter((each) => !kept.includes(each));
    this.#shown = [...kept, ...added];
    return {
      off: undone.toReversed().map(({ off }) => textOf(off)).join(""),
      on: added.map(({ on }) => textOf(on)).join(""),
    };
  }

  /** The switches that must go off. Dropping one may undo another of its group, so the whole group starts afresh. */
  #undoneBy(wanted: readonly Switch[]): Switch[] {
    const isDisturbed = (group: Switch["group"]): boolean => {
      const inGroup = (each: Switch): boolean => each.group === group;
      const wantedInGroup = wanted.filter(inGroup);
      return this.#shown.filter(inGroup).some((each, i) => each !== wantedInGroup[i]);
    };
    // The alternate screen has a keyboard mode of its own, so all that was switched on in it goes with it.
    const firstOnOldScreen = isDisturbed("screen")
      ? this.#shown.findIndex(({ group }) => group === "screen")
      : Infinity;
    return this.#shown.filter(({ group }, i) => i >= firstOnOldScreen || isDisturbed(group));
  }
}
