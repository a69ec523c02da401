/** Choosing the current terminal, and the variables that X/Open has for it. */

import { KeycapsError, quote } from "../../internal/error.ts";
import { speedToCode } from "../../internal/speeds.ts";
import { host } from "../../platform/host.ts";
import { hasDatabase } from "../database/_not_found.ts";
import { speedOf } from "../drawing/_pacer.ts";
import { asEntry, type Entry } from "../entry/_entry.ts";
import { type LoadOptions, loadTerminfo } from "../load_terminfo.ts";
import type { Terminfo } from "../terminfo.ts";
import { current } from "./_current.ts";

/** Options of {@linkcode setupterm} and {@linkcode tgetent}. */
export interface SetupOptions extends LoadOptions {
  /** The line's speed for padding: bits a second, or what `getSpeed()` returns. Default `$KEYCAPS_BAUDRATE`. */
  speed?: number | { readonly output: number } | null;
  /** The window's size, as `getTerminalSize()` returns it. Default: that of the process's own terminal. */
  size?: { readonly columns: number; readonly rows: number } | null;
  /** Whether `tputs` takes digits at the start of a string as a delay, as BSD's did. Default `false`. */
  bsdDelays?: boolean;
  /** Overrides {@linkcode useEnv} for this call. */
  useEnv?: boolean;
  /** Receives the cause when the call fails. */
  onError?: (error: KeycapsError) => void;
}

// How a selection ends, in the numbers that `tgetent` returns.
export const FOUND = 1;
const NO_SUCH_ENTRY = 0;
const NO_DATABASE = -1;
type Status = typeof FOUND | typeof NO_SUCH_ENTRY | typeof NO_DATABASE;

const DEFAULT_COLUMNS = 80;
const DEFAULT_LINES = 24;

/** The current terminal's pad character, or `""` when it pads with NUL. */
export let PC: string = "";
/** The current terminal's `cuu1`. */
export let UP: string | null = null;
/** How the current terminal moves left, when that is not a backspace. */
export let BC: string | null = null;
/** The current speed as Linux's termios codes it (13 is 9600), or 0. */
export let ospeed: number = 0;
/** The current speed in bits a second, or 0 when it is not known. */
export let baudrate: number = 0;

/** What holds for a selection whose options do not say otherwise. */
export const defaults = { useEnv: true };

function firstUsableSize(...choices: (number | undefined)[]): number | undefined {
  return choices.find((size) => size !== undefined && Number.isInteger(size) && size > 0);
}

function sizeOf(entry: Entry, options: SetupOptions): Map<string, number> | undefined {
  if (!(options.useEnv ?? defaults.useEnv)) return undefined;
  const window = options.size ?? host.consoleSize();
  const columns = firstUsableSize(Number(host.getEnv("COLUMNS")), window?.columns, entry.number("cols"));
  const lines = firstUsableSize(Number(host.getEnv("LINES")), window?.rows, entry.number("lines"));
  return new Map([["cols", columns ?? DEFAULT_COLUMNS], ["lines", lines ?? DEFAULT_LINES]]);
}

function entryFor(term: string | Terminfo | null | undefined, options: SetupOptions): Entry {
  const isEntry = typeof term === "object" && term !== null;
  const entry = asEntry(isEntry ? term : loadTerminfo(term ?? undefined, options));
  const isGeneric = entry.flag("gn") && !entry.string("cup");
  if (isGeneric) throw new KeycapsError("not-found", `${quote(entry.name)} is a generic type; name a real terminal`);
  return entry;
}

function statusOf(error: KeycapsError, options: SetupOptions): Status {
  const isUnknownName = error.code === "not-found" || error.code === "invalid-argument";
  const wasDenied = error.cause instanceof KeycapsError && error.cause.code === "permission";
  if (!isUnknownName || wasDenied) return NO_DATABASE;
  return options.builtin !== false || hasDatabase(options) ? NO_SUCH_ENTRY : NO_DATABASE;
}

function makeCurrent(entry: Entry, speed: number, options: SetupOptions): void {
  current.entry = entry;
  current.size = sizeOf(entry, options);
  current.speed = speed;
  current.variables = entry.variables;
  current.bsdDelays = options.bsdDelays ?? false;
  const left = entry.string("cub1");
  const leftUnlessBackspace = left === "\b" ? undefined : left;
  PC = entry.string("pad")?.[0] ?? "";
  UP = entry.string("cuu1") ?? null;
  BC = leftUnlessBackspace ?? entry.string("OTbc") ?? null;
  ospeed = speedToCode(speed);
  baudrate = speed;
}

/** Makes a terminal the current one. A failure goes to `onError`, and changes nothing. */
export function selectTerminal(term: string | Terminfo | null | undefined, options: SetupOptions): Status {
  const speed = speedOf(options.speed);
  try {
    makeCurrent(entryFor(term, options), speed, options);
    return FOUND;
  } catch (error) {
    if (!(error instanceof KeycapsError)) throw error;
    options.onError?.(error);
    return statusOf(error, options);
  }
}

/** The current terminal. If none was set up, `$TERM` is tried first. */
export function currentEntry(): Entry | undefined {
  if (!current.entry) selectTerminal(undefined, {});
  return current.entry;
}
