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

/** A switch that is listed twice is sent once. */
function distinct(switches: readonly Switch[]): Switch[] {
  return [...new Set(switches)].filter(({ on, off }) => on !== "" || off !== "");
}

/** The switches that are on in one terminal, in the order in which they were sent. */
export class ShownSwitches {
  #shown: readonly Switch[] = [];

  /** What would switch them all off, as far as that can be known in advance. */
  get fixedOff(): string {
    return this.#shown.toReversed().map(({ off }) => typeof off === "string" ? off : "").join("");
  }

  /** Gives what to send before `switches` can be the ones that are on, and takes note that it is sent. */
  turnOffFor(switches: readonly Switch[]): string {
    const undone = this.#undoneBy(distinct(switches));
    this.#shown = this.#shown.filter((each) => !undone.includes(each));
    return undone.toReversed().map(({ off }) => textOf(off)).join("");
  }

  /** Gives what switches on those of `switches` that are off, and takes note that it is sent. */
  turnOn(switches: readonly Switch[]): string {
    const added = distinct(switches).filter((each) => !this.#shown.includes(each));
    this.#shown = [...this.#shown, ...added];
    return added.map(({ on }) => textOf(on)).join("");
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
