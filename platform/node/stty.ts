/** Node can only switch raw mode on and off. For all else about a terminal's settings it runs stty(1). */

import { KeycapsError } from "../../internal/error.ts";
import { host } from "../host.ts";
import type { Termios, WindowSize } from "../interfaces/tty.ts";
import { isAllowed, isTerminal } from "./host.ts";
import { withNamedTerminal } from "./job.ts";
import { runDetached } from "./shell.ts";

/** Only the system's own folders are searched, so that a project's `node_modules/.bin` cannot stand in for it. */
const STTY_PATHS = [
  "/bin/stty",
  "/usr/bin/stty",
  "/run/current-system/sw/bin/stty",
  "/data/data/com.termux/files/usr/bin/stty",
];

/** What stty calls each control character, in GNU's and then, where that differs, in BusyBox's or the BSDs'. */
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
const CARET = 0x5e;
/** The bit in which a control character differs from the one that names it, as 0x03 does from the C of `^C`. */
const CARET_BIT = 0x40;

let sttyPath: string | undefined;

/** It need not be readable, so under `node --permission` the first place is tried unseen. */
export function hasStty(): boolean {
  if (host.os === "windows" || !isAllowed("child")) return false;
  sttyPath ??= STTY_PATHS.find((path) => !host.mayRead(path) || host.stat(path)?.kind === "file");
  return sttyPath !== undefined;
}

/** Runs stty on the terminal of a descriptor, and gives what it prints. */
export function stty(fd: number, ...args: string[]): string {
  const { status, stdout, stderr, error } = withNamedTerminal(
    fd,
    (terminal) => runDetached(sttyPath!, args, { stdio: [terminal, "pipe", "pipe"], env: { LC_ALL: "C" } }),
  );
  if (status === 0) return stdout!;
  throw new KeycapsError("io", `stty has failed on descriptor ${fd}: ${error?.message ?? stderr?.trim()}`);
}

/** The byte that stty shows as `<undef>`, `^C`, `x` or `M-x`. */
function byteOf(shown: string): number {
  if (shown === "<undef>") return SWITCHED_OFF;
  if (shown.startsWith("M-")) return META_BIT | byteOf(shown.slice(2));
  return shown.length === 2 ? shown.charCodeAt(1) ^ CARET_BIT : shown.charCodeAt(0);
}

/** The argument that sets a control character to a byte. The BSDs take no number, and no lone `^`. */
function argumentFor(sttyName: string, byte: number): string {
  if (COUNTS.includes(sttyName)) return `${byte}`;
  if (byte === SWITCHED_OFF) return "undef";
  if (byte < META_BIT && byte !== CARET) return String.fromCharCode(byte);
  if (host.os === "linux") return `${byte}`;
  throw new KeycapsError("unsupported", `this system's stty cannot set ${sttyName} to ${byte}`);
}

export function sizeWithStty(fd: number): { columns: number; rows: number } | undefined {
  try {
    const [rows, columns] = stty(fd, "size").split(" ").map(Number);
    return { columns, rows };
  } catch {
    // That of BusyBox fails where the size is 0, and that of uutils before 0.5 always.
    return undefined;
  }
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
