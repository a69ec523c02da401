/**
 * Waiting for a terminal in Bun without taking anything from it.
 *
 * Bun's streams read ahead into a buffer that only the event loop empties, so a sync read would overtake what they hold.
 * But Bun watches any descriptor that it is given as a socket. Once that is readable, recv(2) fails on it, as on all
 * that is no socket, and Bun closes it. That close says that there is input.
 */

import { host } from "../host.ts";
import type { Device } from "../interfaces/tty.ts";
import { reopen } from "./reopen.ts";

interface BunSocket {
  terminate(): void;
}

interface BunGlobal {
  connect(options: { fd: number; socket: { data(): void; close(): void } }): Promise<BunSocket>;
}

/** It takes Linux's epoll(7), since the kqueue(2) of other systems refuses /dev/tty. */
export function canWatchTerminals(): boolean {
  return host.runtime === "Bun" && host.os === "linux";
}

/** Calls `look` whenever a terminal may have input. Returns the function that ends that, unless it cannot begin. */
export function watchTerminal(device: Device, look: () => void): (() => void) | undefined {
  const { Bun } = globalThis as unknown as { Bun: BunGlobal };
  let isWatching = true;
  const connect = (): Promise<BunSocket> | undefined => {
    // Nothing can be taken through a descriptor that is open for writing only.
    const fd = reopen(device, "O_WRONLY");
    return fd === undefined ? undefined : Bun.connect({ fd, socket: { data: () => {}, close } });
  };
  const close = (): void => {
    if (isWatching) look();
    if (isWatching) socket = connect();
  };
  let socket = connect();
  return socket && (() => {
    isWatching = false;
    socket?.then((opened) => opened.terminate());
  });
}
