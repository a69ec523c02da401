import { host } from "../host.ts";
import type { Device } from "../interfaces/tty.ts";
import { nodeModule } from "../node_api/modules.ts";

type Access = "O_RDONLY" | "O_WRONLY";

function tryOpen(path: string, access: Access): number | undefined {
  const { constants, openSync } = nodeModule("node:fs");
  try {
    return openSync(path, constants[access] | constants.O_NONBLOCK | constants.O_NOCTTY);
  } catch {
    // After `su` the terminal cannot be opened by its own name, and a socket never can.
    return undefined;
  }
}

/** Opens what a descriptor leads to once more, non-blocking. Its own flags are shared with other programs. */
export function reopen(device: Device, access: Access = "O_RDONLY"): number | undefined {
  if (host.os === "windows") return undefined;
  const byNumber = host.os === "linux" ? tryOpen(`/proc/self/fd/${device.fd}`, access) : undefined;
  return byNumber ?? (device.isControlling() ? tryOpen("/dev/tty", access) : undefined);
}

/** Calls `use` with such a descriptor, and closes it again. Says `false` if there is none to be had. */
export function withReopened(device: Device, use: (fd: number) => void = () => {}): boolean {
  const fd = reopen(device);
  if (fd === undefined) return false;
  try {
    use(fd);
    return true;
  } finally {
    nodeModule("node:fs").closeSync(fd);
  }
}
