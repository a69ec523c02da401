/**
 * The little of Node's API that is used, which Deno and Bun have too. It is fetched on first use, because loading it
 * takes tens of milliseconds, and it is spelt out here so that type checking needs no package of Node's types.
 */

import type { ProcessStdin } from "../interfaces/tty.ts";

export interface NodeError extends Error {
  readonly code?: string;
}

export interface NodeStream {
  readonly readableEnded: boolean;
  readonly errored: NodeError | null;
  on(event: "data", listener: (chunk: Uint8Array) => void): this;
  on(event: "end" | "error", listener: (error?: NodeError) => void): this;
  off(event: string, listener: (...args: never[]) => void): this;
  read(size?: number): Uint8Array | string | null;
  pause(): void;
  resume(): void;
  destroy(): void;
  ref(): void;
  unref(): void;
  write(bytes: Uint8Array): void;
}

export interface NodeTtyStream extends NodeStream, Omit<ProcessStdin, "read"> {
  /** Not documented, but the only way to clear O_NONBLOCK. It is gone once the stream has been destroyed. */
  readonly _handle?: { setBlocking?(isBlocking: boolean): void } | null;
}

/** With `onread`, a stream passes what it reads straight to `callback`, and `pause` withdraws the read at once. */
export interface NodeTtyOptions {
  onread: { buffer: Uint8Array; callback(length: number): void };
}

export interface NodeOutput {
  readonly columns: number;
  readonly rows: number;
  /** Not documented. Without it the size is that of the last SIGWINCH that the stream has heard. */
  _refreshSize?(): void;
}

export interface NodeWorker {
  on(event: "message" | "error", listener: () => void): void;
  postMessage(message: unknown): void;
  unref(): void;
}

export interface NodeStats {
  readonly dev: number;
  readonly ino: number;
  readonly rdev: number;
  readonly size: number;
  readonly atimeMs: number;
  readonly mtimeMs: number;
  readonly ctimeMs: number;
  isFile(): boolean;
  isDirectory(): boolean;
  isSymbolicLink(): boolean;
  isFIFO(): boolean;
}

interface NodeFileSystem {
  readonly constants: Readonly<Record<"O_RDONLY" | "O_WRONLY" | "O_NONBLOCK" | "O_NOCTTY", number>>;
  statSync(path: string, options: { throwIfNoEntry: false }): NodeStats | undefined;
  lstatSync(path: string, options: { throwIfNoEntry: false }): NodeStats | undefined;
  fstatSync(fd: number): NodeStats;
  readdirSync(path: string, options: { withFileTypes: true }): { name: string; isSymbolicLink(): boolean }[];
  openSync(path: string, flags: string | number): number;
  closeSync(fd: number): void;
  readSync(fd: number, buffer: Uint8Array): number;
  readvSync(fd: number, buffers: Uint8Array[]): number;
  writeSync(fd: number, bytes: Uint8Array): number;
  realpathSync(path: string): string;
  mkdirSync(path: string, options: { recursive: true }): void;
  rmSync(path: string, options: { recursive: true }): void;
  writeFileSync(path: string, bytes: Uint8Array): void;
  linkSync(from: string, to: string): void;
  renameSync(from: string, to: string): void;
}

export interface NodeProcess {
  readonly argv: string[];
  readonly env: Record<string, string | undefined>;
  readonly pid: number;
  readonly platform: string;
  readonly versions: Partial<Record<string, string>>;
  readonly stdin: NodeTtyStream;
  readonly stdout: NodeOutput;
  readonly stderr: NodeOutput;
  /** Only Node has this, and only under `--permission`. */
  readonly permission?: { has(scope: string, path?: string): boolean };
  exitCode: number | undefined;
  exit(status: number): never;
  kill(pid: number, signal: string): void;
  nextTick(callback: unknown, ...args: unknown[]): void;
  prependListener(event: string, listener: (cause: unknown) => void): void;
  off(event: string, listener: (cause: unknown) => void): void;
  listenerCount(event: string): number;
  emit(event: string, ...args: unknown[]): void;
  hasUncaughtExceptionCaptureCallback?(): boolean;
  /** Not documented. */
  _getActiveHandles?(): { fd?: number }[];
  getBuiltinModule<Name extends keyof Modules>(name: Name): Modules[Name];
}

export interface SpawnResult {
  readonly error?: NodeError;
  readonly status: number | null;
  readonly signal: string | null;
  readonly stdout: string | null;
  readonly stderr: string | null;
}

interface ChildProcess {
  readonly stdin: NodeStream;
  on(event: "error", listener: () => void): void;
  kill(signal: string): void;
  unref(): void;
}

interface Modules {
  "node:buffer": { Buffer: { from(text: string, encoding: string): Uint8Array } };
  "bun:ffi": {
    dlopen<Symbols>(library: string, symbols: Record<string, object>): { symbols: Symbols };
    read: { i32(address: number): number };
  };
  "node:child_process": {
    spawn(command: string, args: readonly string[], options: object): ChildProcess;
    spawnSync(command: string, args: readonly string[], options: object): SpawnResult;
  };
  "node:fs": NodeFileSystem;
  "node:tty": {
    ReadStream: new (fd: number, options?: NodeTtyOptions) => NodeTtyStream;
    WriteStream: new (fd: number) => NodeStream;
    isatty(fd: number): boolean;
  };
  "node:worker_threads": {
    Worker: new (
      program: string,
      options: { eval: true; workerData: unknown; env: object; execArgv: [] },
    ) => NodeWorker;
  };
}

export function nodeProcess(): NodeProcess {
  return (globalThis as unknown as { process: NodeProcess }).process;
}

/** Whether this is Node or a runtime like it. A bundler's stand-in for `process` in a browser does not count. */
export function hasNodeApi(): boolean {
  return typeof nodeProcess()?.getBuiltinModule === "function";
}

export function nodeModule<Name extends keyof Modules>(name: Name): Modules[Name] {
  return nodeProcess().getBuiltinModule(name);
}

/** Whether the app has told `process` to hand it the errors that nothing has caught. */
export function handlesErrors(): boolean {
  const process = nodeProcess();
  return process.listenerCount("uncaughtException") > 0 || process.hasUncaughtExceptionCaptureCallback?.() === true;
}

/** The system's name for an error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeError | undefined)?.code;
}
