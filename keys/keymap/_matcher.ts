import { BACKSPACE, SHIFT } from "../model/_key.ts";
import { idsOfInput } from "../names/_input_ids.ts";
import { isIncidental, type Stroke } from "./_strokes.ts";
import { actionAt, type BindingTrie, follow, type Node } from "./_trie.ts";
import type { Match } from "./types.ts";

/** A match, and the strokes after it that are to be matched afresh. */
export interface Outcome<Action extends string> {
  readonly match: Match<Action>;
  readonly rest: Stroke[];
}

/**
 * One unfinished sequence. It settles one match at a time and hands the rest back, because that match may switch the
 * app to another key map.
 */
export class Matcher<Action extends string> {
  readonly trie: BindingTrie<Action>;
  pending: Stroke[] = [];
  /** Where the pending strokes lead. A key can answer to several names, so there may be several places. */
  nodes: readonly Node<Action>[];
  /** The action of the longest start of `pending` that is bound. With none, the first stroke goes out alone. */
  #action: Action | null = null;
  #length = 1;

  constructor(trie: BindingTrie<Action>) {
    this.trie = trie;
    this.nodes = [trie.root];
  }

  /**
   * Takes strokes until there is a match. It gives nothing if they run out while a sequence may go on.
   *
   * @param isLast Whether no more will come in time, so that the sequence ends as it stands.
   */
  takeUntilMatch(strokes: readonly Stroke[], isLast: boolean): Outcome<Action> | undefined {
    for (let i = 0; i < strokes.length; i++) {
      const outcome = this.#take(strokes[i]);
      if (outcome) return { match: outcome.match, rest: outcome.rest.concat(strokes.slice(i + 1)) };
    }
    return isLast && this.pending.length > 0 ? this.#settle() : undefined;
  }

  /** The same for every match that the strokes settle. */
  takeAll(strokes: readonly Stroke[], isLast: boolean): Match<Action>[] {
    const matches: Match<Action>[] = [];
    let outcome = this.takeUntilMatch(strokes, isLast);
    while (outcome) {
      matches.push(outcome.match);
      outcome = this.takeUntilMatch(outcome.rest, isLast);
    }
    return matches;
  }

  /** Gives the pending strokes up, unmatched. */
  reset(): Stroke[] {
    const { pending } = this;
    this.pending = [];
    this.nodes = [this.trie.root];
    this.#action = null;
    this.#length = 1;
    return pending;
  }

  /** Takes a stroke. It gives nothing if the sequence may go on. */
  #take(stroke: Stroke): Outcome<Action> | undefined {
    const { root, clickCycle } = this.trie;
    const ids = idsOfInput(stroke.event, (stroke.clicks - 1) % clickCycle + 1);
    const exact = follow(this.nodes, ids);
    // Shift is often still down when someone erases a capital, and only the newer protocols report that.
    const reached = exact.length === 0 && ids[0] === (BACKSPACE | SHIFT) ? follow(this.nodes, [BACKSPACE]) : exact;
    if (reached.length === 0 && isIncidental(stroke.event)) {
      return { match: { action: actionAt(follow([root], ids)), events: [stroke.event] }, rest: [] };
    }
    this.pending.push(stroke);
    this.nodes = reached;
    const action = actionAt(reached);
    if (action !== null) {
      this.#action = action;
      this.#length = this.pending.length;
    }
    return reached.some(({ children }) => children.length > 0) ? undefined : this.#settle();
  }

  /** Ends the sequence as it stands. There must be one. */
  #settle(): Outcome<Action> {
    const events = this.pending.splice(0, this.#length).map(({ event }) => event);
    const match = { action: this.#action, events };
    return { match, rest: this.reset() };
  }
}
