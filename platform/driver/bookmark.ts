/** Telling whether a descriptor's number has been closed and given to another file. */

import { host } from "../host.ts";

/** What fstat(2) and lseek(2) say of a descriptor, each in any form that can be compared. */
export interface FileStatus {
  /** The device, the inode and the place at which the next read starts. */
  readonly place: string;
  /** The times of a terminal's last access, write and change of status. */
  readonly times?: readonly unknown[];
}

/**
 * On Linux a new pseudo-terminal may get the inode of one that has gone. It is born with its three times equal, and
 * chmod moves only the last. On macOS they all move with use, and so tell nothing.
 */
function isNewTerminal(before: FileStatus, { times }: FileStatus): boolean {
  if (host.os !== "linux" || !times) return false;
  const [accessed, written, changed] = times;
  return changed !== before.times?.[2] && (changed === accessed || changed === written);
}

/** Gives a function that says whether `statusNow` still describes the same file, at the same place in it. */
export function bookmark(statusNow: () => FileStatus): () => boolean {
  const before = statusNow();
  return () => {
    const now = statusNow();
    return now.place === before.place && !isNewTerminal(before, now);
  };
}
