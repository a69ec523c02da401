/** Splits a program's output into items as it comes. The items are the same however the bytes are split. */

import { withoutDelays } from "../../internal/delays.ts";
import { asEntry, type Entry } from "../entry/_entry.ts";
import type { Terminfo } from "../terminfo.ts";
import { commands, roleOf } from "./catalogue.ts";
import { Finder } from "./decode/_finder.ts";
import { BEL, ESC, Input, isControl } from "./decode/_input.ts";
import { type Match, Pattern } from "./decode/_pattern.ts";
import { unknownEnd } from "./decode/_unknown.ts";
import type { OutputItem } from "./items.ts";

/** Text is cut after this many bytes, so that a stream of nothing else is not held for ever. */
const MAX_TEXT_BYTES = 4096;
/** An unfinished sequence that is longer than this is not read again for each chunk. */
const LONG_SEQUENCE = 2 * MAX_TEXT_BYTES;
/** The capabilities whose text ends with fsl. */
const STATUS_STARTS = ["tsl", "TS", "Swd"];

interface Finders {
  readonly commands: Finder;
  /** For the capabilities that start with a character of text. They are looked for only where text ends. */
  readonly repeats: Finder;
}

interface Found {
  readonly item: OutputItem;
  readonly length: number;
  readonly statics?: readonly number[];
  /** The capability that comes next, if it was found on the way. */
  readonly next?: Match;
}

const findersByEntry = /* @__PURE__ */ new WeakMap<Entry, Finders>();

function findersOf(entry: Entry): Finders {
  let finders = findersByEntry.get(entry);
  if (finders) return finders;
  const { strings } = entry.capabilities();
  const patterns: Pattern[] = [];
  for (const name of commands().keys()) {
    if (strings.has(name)) patterns.push(new Pattern(name, strings.get(name)!));
  }
  for (const name of strings.keys()) {
    if (!commands().has(name) && roleOf(name) === "command") patterns.push(new Pattern(name, strings.get(name)!));
  }
  finders = {
    commands: new Finder(patterns.filter(({ startsWithText }) => !startsWithText)),
    repeats: new Finder(patterns.filter(({ startsWithText }) => startsWithText)),
  };
  findersByEntry.set(entry, finders);
  return finders;
}

function join(chunks: readonly Uint8Array[], length: number): Uint8Array {
  if (chunks.length === 1) return chunks[0];
  const joined = new Uint8Array(length);
  let at = 0;
  for (const chunk of chunks) {
    joined.set(chunk, at);
    at += chunk.length;
  }
  return joined;
}

export class OutputDecoder {
  readonly #emit: (item: OutputItem) => void;
  readonly #finders: Finders;
  readonly #statusEnd: string | undefined;
  /** The variables A to Z, as the capabilities so far have left them. The entry's own are never changed. */
  #statics: readonly number[];
  #isInStatusLine = false;
  /** The bytes that are not yet part of an item. */
  #pending: Uint8Array[] = [];
  #pendingLength = 0;
  /** How many bytes were left over when they were last read. */
  #leftOver = 0;

  /** @param emit Receives each item, as soon as no later byte can alter it. */
  constructor(term: Terminfo, emit: (item: OutputItem) => void) {
    this.#emit = emit;
    const entry = asEntry(term);
    const fsl = entry.string("fsl");
    this.#finders = findersOf(entry);
    this.#statusEnd = fsl && withoutDelays(fsl);
    this.#statics = [...entry.variables];
  }

  /** Takes more bytes, which must not be changed afterwards. */
  push(chunk: Uint8Array): void {
    this.#pending.push(chunk);
    this.#pendingLength += chunk.length;
    const isLong = this.#leftOver > LONG_SEQUENCE && this.#pendingLength < 2 * this.#leftOver;
    if (!isLong || chunk.includes(ESC) || chunk.includes(BEL)) this.#read(false);
  }

  /** Says that the input has ended, which settles the items that are left. */
  end(): void {
    this.#read(true);
  }

  #read(hasEnded: boolean): void {
    const input = new Input(join(this.#pending, this.#pendingLength));
    let at = 0;
    let found: Found | undefined;
    while (at < this.#pendingLength) {
      found = found?.next ?? this.#itemAt(input, at);
      const { item, length, statics } = found;
      if (input.reach > this.#pendingLength && !hasEnded) break;
      this.#emit(this.#inContext(item));
      this.#statics = statics ?? this.#statics;
      at += length;
    }
    this.#pending = [input.bytes.subarray(at)];
    this.#pendingLength -= at;
    this.#leftOver = this.#pendingLength;
  }

  #commandAt(input: Input, at: number): Match | undefined {
    return this.#finders.commands.find(input, at, this.#statics);
  }

  #itemAt(input: Input, start: number): Found {
    const command = this.#commandAt(input, start);
    if (command) return command;
    if (!isControl(input.peek(start))) return this.#textAt(input, start);
    const end = unknownEnd(input, start);
    return { item: { type: "unknown", text: input.text(start, end) }, length: end - start };
  }

  /** Reads text as far as a control or a capability. Its last character may turn out to be the start of `rep`. */
  #textAt(input: Input, start: number): Found {
    let last = start;
    let end = start;
    let next: Match | undefined;
    do {
      last = end;
      end += input.characterLength(end);
      next = this.#commandAt(input, end);
    } while (!next && !isControl(input.peek(end)) && end - start < MAX_TEXT_BYTES);
    const repeat = end - last === 1 ? this.#finders.repeats.find(input, last, this.#statics) : undefined;
    if (repeat && last === start) return repeat;
    if (repeat) end = last;
    return { item: { type: "text", text: input.text(start, end) }, length: end - start, next: repeat ?? next };
  }

  /** fsl is often a bell or a carriage return, and only its place after a title tells it from those. */
  #inContext(item: OutputItem): OutputItem {
    if (item.type === "text") return item;
    const endsStatus = this.#isInStatusLine && item.type === "capability" && item.text === this.#statusEnd;
    this.#isInStatusLine = item.type === "capability" && STATUS_STARTS.includes(item.name);
    return endsStatus ? { ...item, name: "fsl", parameters: [] } : item;
  }
}
