/** Turning a capability's `$<...>` marks into pad bytes or pauses. `tputs` and `TerminfoWriter` both do it here. */

import { DELAY } from "../../internal/delays.ts";
import { KeycapsError, quote } from "../../internal/error.ts";
import { MAX_SPEED } from "../../internal/speeds.ts";
import { host } from "../../platform/host.ts";
import { MAX_DELAY } from "../entry/_limits.ts";
import type { Terminfo } from "../terminfo.ts";

/** How long a byte is on the line, as ncurses reckons it. */
const BITS_PER_BYTE = 9;

/** A terminal, and the bits a second of its line, or 0 when they are not known. */
export interface Link {
  readonly entry: Terminfo | undefined;
  readonly speed: number;
}

/** Where a capability goes. */
export interface Destination {
  write(text: string): void;
  /** Takes the pad bytes of one delay. */
  pad(padding: string): void;
  pause(milliseconds: number): void;
}

/** The bits a second that a `speed` option gives, or else `$KEYCAPS_BAUDRATE`, or else 0. */
export function speedOf(speed: number | { readonly output: number } | null | undefined): number {
  const option = typeof speed === "object" ? speed?.output : speed;
  const given = option ?? (host.getEnv("KEYCAPS_BAUDRATE") || 0);
  const bitsPerSecond = Number(given);
  if (bitsPerSecond >= 0 && bitsPerSecond <= MAX_SPEED) return bitsPerSecond;
  throw new KeycapsError("invalid-argument", `the speed ${quote(given)} is not a number from 0 to ${MAX_SPEED}`);
}

/** A delay with `/` always applies. Another does not with flow control (`xon`), or below the speed `pb`. */
export function isDue({ entry, speed }: Link, flags: string): boolean {
  if (flags.includes("/")) return true;
  return speed > 0 && !entry?.flag("xon") && speed >= (entry?.number("pb") ?? 0);
}

/** The length of a delay. Only its first decimal counts, and `*` multiplies it before it is cut to milliseconds. */
export function millisecondsOf(number: string, flags: string, linesAffected: number): number {
  const [whole, fraction] = number.split(".");
  const tenths = Number(whole) * 10 + Number(fraction?.[0] ?? 0);
  const times = flags.includes("*") ? linesAffected : 1;
  return Math.floor(tenths * times / 10);
}

/** Sends one capability with its delays, which together may last {@linkcode MAX_DELAY}. */
export class Pacer {
  readonly #link: Link;
  readonly #destination: Destination;
  #budget = MAX_DELAY;

  constructor(link: Link, destination: Destination) {
    this.#link = link;
    this.#destination = destination;
  }

  /** Sends `text`. The marks are looked for in `marked`: a copy in which what only looks like a mark is blotted out. */
  send(text: string, linesAffected: number, marked: string = text): void {
    let from = 0;
    for (const { 0: mark, 1: number, 2: flags, index } of marked.matchAll(DELAY)) {
      this.#destination.write(text.slice(from, index));
      from = index + mark.length;
      if (isDue(this.#link, flags)) this.delay(millisecondsOf(number, flags, linesAffected));
    }
    this.#destination.write(text.slice(from));
  }

  /** Pads where the speed is known and the terminal takes pad bytes, and otherwise pauses. */
  delay(milliseconds: number): void {
    const isLongEnough = milliseconds >= 1;
    if (!isLongEnough) return;
    const time = Math.min(Math.floor(milliseconds), this.#budget);
    this.#budget -= time;
    const { entry, speed } = this.#link;
    if (speed === 0 || entry?.flag("npc")) return this.#destination.pause(time);
    const padByte = entry?.string("pad")?.[0] ?? "\0";
    this.#destination.pad(padByte.repeat(Math.floor(time * speed / (BITS_PER_BYTE * 1000))));
  }
}
