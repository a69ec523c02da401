/** The part of the platform that only a command needs: its arguments, its exit status, stdin, and files to write. */

/** An input whose size is not known in advance, such as a pipe. */
export interface OpenFile {
  /** Waits for bytes and puts them in `buffer`. Returns how many, which is 0 at the end of the input. */
  read(buffer: Uint8Array): number;
  close(): void;
}

/**
 * What a command asks of a runtime beyond `Host`. A failure throws the runtime's own error. Asking about a
 * permission raises no prompt.
 */
export interface Program {
  /** The arguments that follow the program's name. */
  args(): string[];
  /** Sets the status with which the process will end once it has nothing left to do. */
  setExitStatus(status: number): void;
  /** Ends the process now. */
  exit(status: number): never;
  /** Lets a change to the terminal's settings outlive the process, where the runtime would undo it at the exit. */
  keepTerminalSettings(): void;
  /** Removes a variable from this process's environment. */
  unsetEnv(variable: string): void;
  /** Whether a permission is granted for every file or variable. */
  isGranted(permission: "read" | "env"): boolean;
  /** Whether the runtime's permissions allow writing to a path. */
  mayWrite(path: string): boolean;
  /** Stdin. Closing the reader leaves it open. */
  openStdin(): OpenFile;
  /** Opens a file, a pipe or a device. */
  openFile(path: string): OpenFile;
  /** The absolute path, with every symbolic link followed. */
  realPath(path: string): string;
  /** Makes a folder and any that are missing above it. */
  makeFolder(path: string): void;
  /** Removes a folder and all that it holds. */
  removeFolder(path: string): void;
  writeFile(path: string, bytes: Uint8Array): void;
  /** Makes a hard link. */
  link(from: string, to: string): void;
  /** Moves a file or folder, replacing a file that is in the way. */
  rename(from: string, to: string): void;
  /** Whether a write failed because the other end of the pipe was closed. */
  isBrokenPipe(error: unknown): boolean;
  /** The message of an error, without the number, call and path that the runtime adds to a system's error. */
  causeOf(error: unknown): string;
}
