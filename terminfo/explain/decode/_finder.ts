/** Finds which of many patterns some bytes start with, and remembers the answer for when the same bytes come again. */

import { END, type Input } from "./_input.ts";
import type { Match, Pattern } from "./_pattern.ts";

/** A tree starts afresh when it has this many nodes, which come to about ten megabytes. */
const MAX_NODES = 50_000;

/** What is known of all input that starts with the bytes on the way to this node. */
interface Node {
  /** The patterns that those bytes do not rule out. */
  readonly patterns: readonly Pattern[];
  /** Whether those bytes are enough to tell that `match` is the answer. */
  readonly isFinal: boolean;
  readonly match: Match | undefined;
  next: Map<number, Node> | undefined;
}

export class Finder {
  readonly #patterns: readonly Pattern[];
  /** The variables A to Z change what a capability sends, so each state of them has a tree of its own. */
  readonly #roots = new Map<string, Node>();
  #nodeCount = 0;
  #statics?: readonly number[];
  #root?: Node;
  /** 1 for each byte that the current tree knows to start nothing. It spares most text a look-up in a map. */
  readonly #isPlain = new Uint8Array(256);

  /** @param patterns Of two that match the same bytes, the earlier wins. */
  constructor(patterns: readonly Pattern[]) {
    this.#patterns = patterns;
  }

  /** The longest match at `start`. */
  find(input: Input, start: number, statics: readonly number[]): Match | undefined {
    let node = statics === this.#statics ? this.#root! : this.#selectRoot(statics);
    if (this.#isPlain[input.peek(start)] === 1) return undefined;
    let at = start;
    while (!node.isFinal) {
      const next = node.next?.get(input.peek(at));
      if (!next) return this.#search(input, start, statics, node, at);
      node = next;
      at++;
    }
    if (at === start + 1 && !node.match) this.#isPlain[input.peek(start)] = 1;
    return node.match;
  }

  #selectRoot(statics: readonly number[]): Node {
    const key = statics.join();
    this.#statics = statics;
    this.#isPlain.fill(0);
    this.#root = this.#roots.get(key) ?? this.#newNode(this.#patterns, this.#patterns.length === 0, undefined);
    this.#roots.set(key, this.#root);
    return this.#root;
  }

  #newNode(patterns: readonly Pattern[], isFinal: boolean, match: Match | undefined): Node {
    if (++this.#nodeCount > MAX_NODES) {
      this.#roots.clear();
      this.#statics = undefined;
      this.#nodeCount = 0;
    }
    return { patterns, isFinal, match, next: undefined };
  }

  /**
   * Tries the patterns of `node`, which stands for the bytes from `start` up to `at`. It adds a node for the next byte
   * only, so that the tree grows deep only for bytes that come often.
   */
  #search(input: Input, start: number, statics: readonly number[], node: Node, at: number): Match | undefined {
    const outerReach = input.reach;
    const remaining: Pattern[] = [];
    let best: Match | undefined;
    let reach = at + 1;
    for (const pattern of node.patterns) {
      input.reach = start;
      const match = pattern.match(input, start, statics);
      if (match && match.length > (best?.length ?? 0)) best = match;
      if (match || input.reach > at + 1) remaining.push(pattern);
      reach = Math.max(reach, input.reach);
    }
    input.reach = Math.max(outerReach, reach);

    if (input.peek(at) !== END) {
      const isFinal = reach === at + 1;
      const patterns = remaining.length === node.patterns.length ? node.patterns : remaining;
      node.next ??= new Map();
      node.next.set(input.peek(at), this.#newNode(patterns, isFinal, isFinal ? best : undefined));
    }
    return best;
  }
}
