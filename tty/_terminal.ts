import { host, STDERR, STDOUT } from "../platform/host.ts";
import { toBytes } from "../internal/bytes.ts";
import { KeycapsError, quote, reasonOf } from "../internal/error.ts";
import { guard, type Guarded, unguard } from "./_guard.ts";
import { EINTR, libc, needsFfi, requireLibc, systemError } from "./_libc.ts";
import { nodeModule, type NodeStream } from "./_node.ts";
import { getTermios, type Mode, setTermios, withMode } from "./_termios.ts";

/** What one user wants of a terminal: a mode, and the sequences that switch its features on and off. */
export interface Claim {
  readonly mode: Mode | undefined;
  readonly isKeyboard?: boolean;
  readonly on: string;
  readonly off: string;
}

/** Checks an `fd` option. */
export function descriptorOf(fd: number = 0): number {
  if (Number.isInteger(fd) && fd >= 0 && fd <= 0x7fffffff) return fd;
  throw new KeycapsError("invalid-argument", `fd is ${quote(fd)}; it must be a file descriptor's number`);
}

export function isTerminal(fd: number): boolean {
  return fd === 0 ? Deno.stdin.isTerminal() : requireLibc("a descriptor other than stdin").isatty(fd) === 1;
}

let stdinWriter: NodeStream | undefined;

/**
 * Writes to the terminal on `fd`. For stdin that is stdout or stderr, whichever is a terminal, so that order is kept.
 */
export function writeToTerminal(fd: number, text: string): void {
  let bytes = toBytes(text);
  const output = fd === 0 ? ([STDOUT, STDERR] as const).find(host.isTerminal) : undefined;
  if (output) return host.write(output, bytes);
  const c = libc();
  if (!c) return (stdinWriter ??= new (nodeModule("node:tty").WriteStream)(0).on("error", () => {})).write(bytes);
  while (bytes.length) {
    const written = Number(c.write(fd, bytes, BigInt(bytes.length)));
    if (written >= 0) bytes = bytes.subarray(written);
    else if (c.lastError() !== EINTR) throw systemError(c, `cannot write to the terminal on descriptor ${fd}`);
  }
}

const terminals = new Map<number, Terminal>();

/**
 * Owns one terminal's saved state. Claims stack: the newest sets the mode, and with none left the state is restored.
 */
export class Terminal implements Guarded {
  readonly #fd: number;
  /** Each claim, oldest first, with how many times over it has been given back. */
  readonly #claims = new Map<Claim, number>();
  #shown: Claim[] = [];
  #mode: Mode | undefined;
  #saved: Uint8Array | undefined;

  private constructor(fd: number) {
    this.#fd = fd;
  }

  static of(fd: number): Terminal {
    return terminals.get(fd) ?? terminals.set(fd, new Terminal(fd)).get(fd)!;
  }

  /** Whether Enter arrives as CR in a mode where Term::ReadKey has the tty turn it into LF. `setRaw` forces that. */
  get lacksCrTranslation(): boolean {
    return !this.#saved && (this.#mode === "cbreak" || this.#mode === "raw");
  }

  get isTerminal(): boolean {
    return isTerminal(this.#fd);
  }

  get hasSignalKeys(): boolean {
    return this.#mode !== "raw" && this.#mode !== "ultra-raw" && this.#mode !== "keys-raw";
  }

  get isLineBuffered(): boolean {
    return this.#mode === undefined || this.#mode === "normal" || this.#mode === "noecho";
  }

  /**
   * Runs `task` with Ctrl+C and its like arriving as bytes, if keys come one by one and are signals now. Says if it
   * did.
   */
  holdSignalKeys(task: () => void): boolean {
    const mode = this.#mode;
    if (mode !== "cbreak" && mode !== "keys") return false;
    this.#setMode(mode === "keys" ? "keys-raw" : "raw");
    try {
      task();
    } finally {
      this.#setMode(mode);
    }
    return true;
  }

  /** Adds a claim, in place of `replaced` if that is given. If it cannot be met, nothing changes. */
  claim(claim: Claim, replaced?: Claim): void {
    if ((claim.mode === "noecho" || claim.mode === "ultra-raw") && !libc()) throw needsFfi(`the ${claim.mode} mode`);
    guard(this);
    if (replaced) this.#claims.delete(replaced);
    this.#claims.set(claim, 0);
    try {
      this.#apply();
    } catch (cause) {
      this.release(claim);
      throw cause instanceof KeycapsError
        ? cause
        : new KeycapsError("io", `cannot set up the terminal: ${reasonOf(cause)}`, { cause });
    }
  }

  release(claim: Claim): void {
    this.#claims.delete(claim);
    this.refresh();
    if (this.#claims.size > 0) return;
    this.#saved = undefined;
    unguard(this);
  }

  /** Puts aside what TermKeys have asked of the keyboard, and returns the function that brings it back. */
  giveBackKeyboard(): () => void {
    const claims = [...this.#claims.keys()].filter(({ isKeyboard }) => isKeyboard);
    return claims.length ? this.giveBack(claims) : () => {};
  }

  giveBack(claims = [...this.#claims.keys()]): () => void {
    const shift = (by: number): void => {
      for (const claim of claims) if (this.#claims.has(claim)) this.#claims.set(claim, this.#claims.get(claim)! + by);
      this.refresh();
    };
    shift(1);
    return () => shift(-1);
  }

  refresh(): void {
    try {
      this.#apply();
    } catch {
      // The terminal has gone, so there is nothing to restore and nobody to tell.
    }
  }

  #apply(): void {
    const active = [...this.#claims].filter(([, givenBack]) => givenBack === 0).map(([claim]) => claim);
    const wanted = active.filter(({ on }) => on !== ""), mode = active.findLast(({ mode }) => mode)?.mode;
    // Switching features off can undo those of an earlier claim of the same sort, so from that claim on all start afresh.
    const dropped = this.#shown.filter((claim, i) => wanted[i] !== claim);
    const firstUndone = this.#shown.findIndex((claim) =>
      dropped.some(({ isKeyboard }) => isKeyboard === claim.isKeyboard)
    );
    const kept = firstUndone < 0 ? this.#shown.length : firstUndone;
    const off = this.#shown.slice(kept).reverse().map((claim) => claim.off).join("");
    this.#shown = wanted;
    try {
      if (off) writeToTerminal(this.#fd, off);
    } finally {
      if (mode || this.#mode) this.#setMode(mode);
    }
    if (kept < wanted.length) writeToTerminal(this.#fd, wanted.slice(kept).map((claim) => claim.on).join(""));
  }

  #setMode(mode: Mode | undefined): void {
    const c = libc(), isFirst = this.#mode === undefined && this.#saved === undefined;
    this.#mode = mode;
    if (c && isFirst) this.#saved = getTermios(c, this.#fd);
    if (c && this.#saved) return setTermios(c, this.#fd, mode ? withMode(c, this.#saved, mode) : this.#saved);
    const cbreak = (mode === "cbreak" || mode === "keys") && Deno.build.os !== "windows";
    Deno.stdin.setRaw(mode !== undefined && mode !== "normal", { cbreak });
  }
}
