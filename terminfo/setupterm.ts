import { current } from "./xopen/_current.ts";
import { asEntry, type Entry } from "./entry/_entry.ts";
import { host } from "../platform/host.ts";
import { hasDatabase } from "./database/_search.ts";
import { MAX_SPEED, speedToCode } from "../internal/speeds.ts";
import { KeycapsError, quote } from "../internal/error.ts";
import { type LoadOptions, loadTerminfo } from "./load_terminfo.ts";
import type { Terminfo } from "./terminfo.ts";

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

let usesEnv = true;

/**
 * Says whether later calls of {@linkcode setupterm} take the size from `$LINES`, `$COLUMNS` and the window (the
 * default) or from the entry alone. With no argument it changes nothing.
 *
 * @returns The setting now in force.
 *
 * @example
 * ```ts
 * import { setupterm, tigetnum, useEnv } from "@keycaps/keycaps";
 *
 * useEnv(false);
 * setupterm("vt100");
 * tigetnum("cols"); // 80, whatever the window's width
 * ```
 */
export function useEnv(value?: boolean): boolean {
  return usesEnv = value ?? usesEnv;
}

function speedOf({ speed }: SetupOptions): number {
  const given = (typeof speed === "object" ? speed?.output : speed) ?? (host.getEnv("KEYCAPS_BAUDRATE") || 0);
  if (Number(given) >= 0 && Number(given) <= MAX_SPEED) return Number(given);
  throw new KeycapsError("invalid-argument", `the speed ${quote(given)} is not a number from 0 to ${MAX_SPEED}`);
}

function sizeOf(entry: Entry, options: SetupOptions): Map<string, number> {
  if (!(options.useEnv ?? usesEnv)) return new Map();
  const window = options.size ?? host.consoleSize();
  const pick = (name: string, variable: string, measured: number | undefined, fallback: number): [string, number] => {
    const choices = [Number(host.getEnv(variable)), measured, entry.number(name)];
    return [name, choices.find((size) => Number.isInteger(size) && size! > 0) ?? fallback];
  };
  return new Map([pick("cols", "COLUMNS", window?.columns, 80), pick("lines", "LINES", window?.rows, 24)]);
}

/** Makes an entry current, and gives X/Open's status: 1 found, 0 no such entry, -1 no database. */
function select(term: string | Terminfo | null | undefined, options: SetupOptions): 1 | 0 | -1 {
  const speed = speedOf(options);
  let entry: Entry;
  try {
    entry = asEntry(typeof term === "object" && term ? term : loadTerminfo(term ?? undefined, options));
    if (entry.flag("gn") && !entry.string("cup")) {
      throw new KeycapsError("not-found", `${quote(entry.name)} is a generic type; name a real terminal`);
    }
  } catch (error) {
    if (!(error instanceof KeycapsError)) throw error;
    options.onError?.(error);
    const isUnknownName = error.code === "not-found" || error.code === "invalid-argument";
    return isUnknownName && (options.builtin !== false || hasDatabase(options)) ? 0 : -1;
  }
  const left = entry.string("cub1");
  const size = sizeOf(entry, options);
  Object.assign(current, { entry, size, speed, variables: entry.variables, bsdDelays: options.bsdDelays ?? false });
  PC = entry.string("pad")?.[0] ?? "";
  UP = entry.string("cuu1") ?? null;
  BC = (left === "\b" ? undefined : left) ?? entry.string("OTbc") ?? null;
  ospeed = speedToCode(speed);
  baudrate = speed;
  return 1;
}

/**
 * Makes a terminal, `$TERM` by default, the one that the `tiget*`, `tget*` and `tvget*` functions, `tparm` and `tputs`
 * work on. On failure the current terminal stays as it was.
 *
 * @returns 0 (X/Open's `OK`) or -1 (`ERR`).
 *
 * @example
 * ```ts
 * import { setupterm } from "@keycaps/keycaps";
 *
 * setupterm("xterm", { onError: (error) => console.error(error.message) });
 * ```
 */
export function setupterm(term?: string | Terminfo | null, options: SetupOptions = {}): 0 | -1 {
  return select(term, options) === 1 ? 0 : -1;
}

/**
 * The same as {@linkcode setupterm}, with termcap's return values.
 *
 * @returns 1 on success, 0 if there is no such entry or it is a generic type such as `unknown`, -1 if the database is
 * missing or cannot be read.
 *
 * @example
 * ```ts
 * import { tgetent, tgetnum } from "@keycaps/keycaps";
 *
 * if (tgetent("vt100") === 1) tgetnum("co");
 * ```
 */
export function tgetent(term?: string | Terminfo | null, options: SetupOptions = {}): 1 | 0 | -1 {
  return select(term, options);
}

/** The current terminal. If none was set up, `$TERM` is tried first. */
export function currentEntry(): Entry | undefined {
  if (!current.entry) select(undefined, {});
  return current.entry;
}
