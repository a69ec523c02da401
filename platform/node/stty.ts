/** Node can only switch raw mode on and off. For all else about a terminal's settings it runs stty(1). */

import { KeycapsError, reasonOf } from "../../internal/error.ts";
import { host } from "../host.ts";
import type { Device, Termios, WindowSize } from "../interfaces/tty.ts";
import { codeOf, nodeModule } from "../node_api/modules.ts";
import { isChangedByModes } from "../systems/modes.ts";
import { isTerminal } from "./host.ts";
import { withReopened } from "./reopen.ts";
import { mayNotSpawn } from "./shell.ts";

/** Only the system's own folders are searched, so that a project's `node_modules/.bin` cannot stand in for it. */
const STTY_PATHS = [
  "/bin/stty",
  "/usr/bin/stty",
  "/run/current-system/sw/bin/stty",
  "/data/data/com.termux/files/usr/bin/stty",
];

/** What stty calls each control character, on Linux and then, where that differs, on macOS and the BSDs. */
const CONTROL_CHARS: Readonly<Record<string, readonly string[]>> = {
  DISCARD: ["discard", "flush"],
  DSUSPEND: ["dsusp"],
  EOF: ["eof"],
  EOL: ["eol"],
  EOL2: ["eol2"],
  ERASE: ["erase"],
  ERASEWORD: ["werase"],
  INTERRUPT: ["intr"],
  KILL: ["kill"],
  MIN: ["min"],
  QUIT: ["quit"],
  QUOTENEXT: ["lnext"],
  REPRINT: ["rprnt", "reprint"],
  START: ["start"],
  STATUS: ["status"],
  STOP: ["stop"],
  SUSPEND: ["susp"],
  SWITCH: ["swtch"],
  TIME: ["time"],
};

/** These two are counts, and stty shows them as numbers. */
const COUNTS = ["min", "time"];
const SWITCHED_OFF = 0;
const META_BIT = 0x80;
/** The bit in which a control character differs from the one that names it, as 0x03 does from the C of `^C`. */
const CARET_BIT = 0x40;

let sttyPath: string | null | undefined;
/** Whether stty takes back what `stty -g` prints. That of uutils before 0.5 does not. */
let takesOwnState: boolean | undefined;

export function hasStty(): boolean {
  if (sttyPath !== undefined) return sttyPath !== null;
  sttyPath = host.os === "windows" || mayNotSpawn("") ? null : STTY_PATHS.find(host.stat) ?? null;
  return sttyPath !== null;
}

/**
 * Runs stty on the terminal of a descriptor, and gives what it prints. It has a session of its own: in our job a Ctrl+Z
 * would stop it, and this thread would wait for ever.
 */
export function stty(fd: number, ...args: string[]): string {
  const options = { stdio: [fd, "pipe", "pipe"], env: { LC_ALL: "C" }, encoding: "latin1", detached: true };
  while (true) {
    const { status, signal, stdout, stderr, error } = nodeModule("node:child_process").spawnSync(
      sttyPath!,
      args,
      options,
    );
    if (status === 0) return stdout;
    // A key that was typed before it had left our job has ended it.
    if (signal === "SIGINT" || signal === "SIGQUIT") continue;
    throw new KeycapsError("io", `cannot set up the terminal on descriptor ${fd}: ${error?.message ?? stderr?.trim()}`);
  }
}

/**
 * Stops a job that is in the background until `fg`, as changing the settings would if stty were part of it. A read of
 * no bytes does that.
 */
export function awaitForeground(device: Device): void {
  try {
    withReopened(device, (fd) => nodeModule("node:fs").readvSync(fd, [new Uint8Array(0)]));
  } catch (cause) {
    if (codeOf(cause) !== "EAGAIN") {
      throw new KeycapsError("io", `cannot set up the terminal: ${reasonOf(cause)}`, { cause });
    }
  }
}

function isAccepted(fd: number, state: string): boolean {
  try {
    stty(fd, state);
    return true;
  } catch {
    return false;
  }
}

/** The arguments that put a terminal's present settings back. */
export function restoringArguments(fd: number): string[] {
  const state = stty(fd, "-g").trim();
  takesOwnState ??= isAccepted(fd, state);
  if (takesOwnState) return [state];
  // Such an stty is given each flag that a mode may change by name.
  const shown = stty(fd, "-a");
  const flags = shown.split(/\s+/).filter((word) => isChangedByModes(word.replace("-", "").toUpperCase()));
  const counts = Array.from(shown.matchAll(/\b(min|time) = (\d+)/g), ([, name, count]) => [name, count]);
  return [...flags, ...counts.flat()];
}

/** The byte that stty shows as `<undef>`, `^C`, `x` or `M-x`. */
function byteOf(shown: string): number {
  if (shown === "<undef>") return SWITCHED_OFF;
  if (shown.startsWith("M-")) return META_BIT | byteOf(shown.slice(2));
  return shown.length === 2 ? shown.charCodeAt(1) ^ CARET_BIT : shown.charCodeAt(0);
}

/** The argument that sets a control character to a byte. */
function argumentFor(sttyName: string, byte: number): string {
  if (COUNTS.includes(sttyName) || byte >= META_BIT) return `${byte}`;
  return byte === SWITCHED_OFF ? "undef" : String.fromCharCode(byte);
}

export function sizeWithStty(fd: number): { columns: number; rows: number } {
  const [rows, columns] = stty(fd, "size").split(" ").map(Number);
  return { columns, rows };
}

/** Full access to a terminal's settings, but for its size in pixels. */
export class SttyTermios implements Termios {
  readonly #fd: number;

  constructor(fd: number) {
    this.#fd = fd;
  }

  get controlCharNames(): readonly string[] {
    return isTerminal(this.#fd) ? [...this.#controlChars().keys()] : Object.keys(CONTROL_CHARS);
  }

  getControlChars(): Record<string, number> | undefined {
    if (!isTerminal(this.#fd)) return undefined;
    return Object.fromEntries([...this.#controlChars()].map(([name, { byte }]) => [name, byte]));
  }

  setControlChars(chars: Readonly<Record<string, number>>): void {
    const present = this.#controlChars();
    const args = Object.entries(chars).flatMap(([name, byte]) => {
      const { sttyName } = present.get(name)!;
      return [sttyName, argumentFor(sttyName, byte)];
    });
    stty(this.#fd, ...args);
  }

  getSpeed(): { input: number; output: number } | undefined {
    if (!isTerminal(this.#fd)) return undefined;
    // It shows one speed, or two if they differ.
    const [input, output = input] = stty(this.#fd, "-a").match(/(?<=speed )\d+/g)?.map(Number) ?? [0];
    return { input, output };
  }

  setSize({ rows, columns, pixelWidth, pixelHeight }: WindowSize): void {
    if (pixelWidth || pixelHeight) throw new KeycapsError("unsupported", `${host.runtime} cannot set a size in pixels`);
    stty(this.#fd, "rows", `${rows}`, "columns", `${columns}`);
  }

  /** The control characters that this system has, by Term::ReadKey's names. */
  #controlChars(): Map<string, { sttyName: string; byte: number }> {
    const pairs = stty(this.#fd, "-a").matchAll(/(\w+) = (<undef>|\d+|(?:M-)?\^?.);/g);
    const shown = new Map(Array.from(pairs, ([, sttyName, value]) => [sttyName, value]));
    const chars = new Map<string, { sttyName: string; byte: number }>();
    for (const [name, sttyNames] of Object.entries(CONTROL_CHARS)) {
      const sttyName = sttyNames.find((each) => shown.has(each));
      if (!sttyName) continue;
      const value = shown.get(sttyName)!;
      chars.set(name, { sttyName, byte: COUNTS.includes(sttyName) ? Number(value) : byteOf(value) });
    }
    return chars;
  }
}
