import type { Key } from "../model/_key.ts";
import { NUL } from "../protocols/_ascii.ts";
import { type Answer, MORE, type Scan } from "./_scan.ts";

/** Terminfo's strings cannot hold NUL, and have this byte in its place. */
const TERMINFO_NUL = 0x80;

/** The byte sequences of one terminal's keys, as a tree with a branch for each next byte. */
export class Trie {
  /** The key whose sequence ends here. */
  key: Key | undefined = undefined;
  /** The byte of each branch, and at the same index the node it leads to. Few nodes have more than a handful. */
  readonly bytes: number[] = [];
  readonly nodes: Trie[] = [];

  child(byte: number): Trie | undefined {
    const { bytes } = this;
    for (let index = 0; index < bytes.length; index++) {
      if (bytes[index] === byte) return this.nodes[index];
    }
    return undefined;
  }

  branch(byte: number, node: Trie): Trie {
    this.bytes.push(byte);
    this.nodes.push(node);
    return node;
  }
}

/**
 * Adds a sequence whose characters are bytes, unless it has a key already. In a sequence from terminfo, 0x80 matches
 * NUL as well as itself.
 */
export function addSequence(root: Trie, sequence: string, key: Key, isFromTerminfo: boolean): void {
  let node = root;
  for (let at = 0; at < sequence.length; at++) {
    const byte = sequence.charCodeAt(at) & 0xff;
    const next = node.child(byte) ?? node.branch(byte, new Trie());
    if (isFromTerminfo && byte === TERMINFO_NUL && !node.child(NUL)) node.branch(NUL, next);
    node = next;
  }
  node.key ??= key;
}

/** The longest key that starts at `start`. */
export function matchTrie(root: Trie, scan: Scan, start: number): Answer {
  const { bytes, end } = scan;
  let key: Key | undefined;
  let keyEnd = start;
  let node: Trie | undefined = root;
  for (let at = start; at < end && node !== undefined; at++) {
    node = node.child(bytes[at]);
    if (node?.key === undefined) continue;
    key = node.key;
    keyEnd = at + 1;
  }
  const couldGoOn = node !== undefined && node.bytes.length > 0;
  if (couldGoOn && !scan.isForced) return MORE;
  return key === undefined ? undefined : scan.key(key, keyEnd);
}
