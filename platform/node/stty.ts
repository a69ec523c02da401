/** Node and Bun can only switch raw mode on and off. For all else about a terminal's settings they run stty(1). */

import { KeycapsError } from "../../internal/error.ts";
import { host } from "../host.ts";
import { nodeModule } from "../node_api/modules.ts";
import type { Termios, WindowSize } from "../tty.ts";
import { isTerminal } from "./host.ts";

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
/** A Ctrl+C that is typed while stty runs ends it too. */
const MAX_TRIES = 3;

let sttyPath: string | null | undefined;

export function hasStty(): boolean {
  if (sttyPath === undefined) sttyPath = host.os === "windows" ? null : STTY_PATHS.find(host.stat) ?? null;
  return sttyPath !== null;
}

/** Runs stty on the terminal of a descriptor, and gives what it prints. */
export function stty(fd: number, ...args: string[]): string {
  const { spawnSync } = nodeModule("node:child_process");
  const options = { stdio: [fd, "pipe", "pipe"], env: { LC_ALL: "C" }, encoding: "latin1" };
  for (let tries = 1;; tries++) {
    const { status, stdout, stderr, error } = spawnSync(sttyPath!, args, options);
    if (status === 0) return stdout;
    if (status === null && tries < MAX_TRIES) continue;
    throw new KeycapsError("io", `cannot set up the terminal on descriptor ${fd}: ${error?.message ?? stderr.trim()}`);
  }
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
