import type { Key } from "../names/_key.ts";
import { type Answer, MORE, type Scan } from "./_scan.ts";

/** The byte sequences of one terminal's keys. */
export class Trie {
  /** The key that ends here, or -1. */
  key: Key = -1;
  /** The byte of each branch, and beside it the node it leads to. Few nodes have more than a handful. */
  readonly bytes: number[] = [];
  readonly nodes: Trie[] = [];

  child(byte: number): Trie | undefined {
    const { bytes } = this;
    for (let i = 0; i < bytes.length; i++) if (bytes[i] === byte) return this.nodes[i];
  }

  /**
   * Adds a sequence whose characters are bytes, unless it has a key already. Terminfo writes NUL as 0x80, so with
   * `isTerminfo` 0x80 matches both.
   */
  add(sequence: string, key: Key, isTerminfo: boolean, at = 0): void {
    if (at === sequence.length) return void (this.key < 0 && (this.key = key));
    const byte = sequence.charCodeAt(at) & 0xff;
    let next = this.child(byte);
    if (next === undefined) this.bytes.push(byte), this.nodes.push(next = new Trie());
    if (isTerminfo && byte === 0x80 && !this.child(0)) this.bytes.push(0), this.nodes.push(next);
    next.add(sequence, key, isTerminfo, at + 1);
  }
}

/** The longest key that starts at `at`. */
export function matchTrie(root: Trie, scan: Scan, at: number): Answer {
  const { bytes, end } = scan;
  let key = -1, next = at, node: Trie | undefined = root;
  while (at < end && (node = node!.child(bytes[at++])) !== undefined) {
    if (node.key >= 0) key = node.key, next = at;
  }
  if (node !== undefined && node.bytes.length > 0 && !scan.isForced) return MORE;
  return key < 0 ? undefined : scan.key(key, next);
}
