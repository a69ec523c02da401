/** The part of the platform that every program needs: the environment, files to read, and the standard streams. */

/** The systems that keycaps tells apart. */
export type OperatingSystem = "linux" | "darwin" | "windows" | "other";

/** What a path names. */
export type FileKind = "file" | "folder" | "symlink" | "fifo" | "other";

/** What is known of a path without opening it. */
export interface FileInfo {
  readonly kind: FileKind;
  readonly size: number;
  /** The time of the last change in milliseconds, where the system keeps it. */
  readonly modified: number | undefined;
}

/** One name in a folder. */
export interface FolderEntry {
  readonly name: string;
  readonly isSymlink: boolean;
}

export const STDIN = 0;
export const STDOUT = 1;
export const STDERR = 2;

/** What is asked of a runtime apart from a live terminal. Nothing here raises a permission prompt. */
export interface Host {
  /** The runtime's name, for messages. It is `undefined` where there is none, as in a browser. */
  readonly runtime: "Deno" | "Node" | "Bun" | undefined;
  readonly os: OperatingSystem;
  /** Whether the runtime's permissions allow reading a variable. */
  mayReadEnv(variable: string): boolean;
  /** A variable's value, or `undefined` if it is not set or may not be read. */
  getEnv(variable: string): string | undefined;
  /** Whether the user has set `NO_COLOR`. Unlike reading the variable, this needs no permission. */
  isColorRefused(): boolean;
  /** Whether the runtime's permissions allow reading a path. */
  mayRead(path: string): boolean;
  /** What a path leads to, or `undefined` if it is missing or may not be seen. */
  stat(path: string): FileInfo | undefined;
  /** The same as `stat`, but of a symbolic link itself. */
  lstat(path: string): FileInfo | undefined;
  /** The names in a folder in no set order, or none if it cannot be read. */
  listFolder(path: string): FolderEntry[];
  /** Reads at most `size` bytes from the start of a file. A failure throws the runtime's own error. */
  readFile(path: string, size: number): Uint8Array;
  /** Whether a standard stream is a terminal. */
  isTerminal(fd: typeof STDIN | typeof STDOUT | typeof STDERR): boolean;
  /** Writes all of `bytes` before it returns. A failure throws the runtime's own error. */
  write(fd: typeof STDOUT | typeof STDERR, bytes: Uint8Array): void;
  /** The size of the terminal on any of the standard streams. */
  consoleSize(): { columns: number; rows: number } | undefined;
}
