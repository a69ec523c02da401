/** Where a region draws: on a TermKey's terminal, or on that of stdout or stderr. */

import { toBytes } from "../../internal/bytes.ts";
import { host, STDERR, STDOUT } from "../../platform/host.ts";
import type { StandardOutput } from "../../platform/shared_output.ts";
import type { Terminfo } from "../../terminfo/terminfo.ts";
import { Connection, connectionOf, writeStandard } from "../input/_connection.ts";
import { Descriptor } from "../input/_descriptor.ts";
import { entryOf } from "../input/_terminal_entry.ts";
import type { TermKey } from "../term_key.ts";

export interface Surface {
  /** It is `undefined` if there is no terminal. */
  readonly connection: Connection | undefined;
  /** Whether the connection is the region's to open and close. */
  readonly isOwn: boolean;
  /** The standard stream that leads to the same terminal, if one does. */
  readonly stream: StandardOutput | undefined;
  /** Writes where there is no terminal that can redraw a line. */
  writePlain(text: string): void;
}

/** It leaves the tty's mode and its input alone. The connection only has signals and resizes watched for. */
export function standardSurface(fd: StandardOutput, terminfo: Terminfo | undefined = entryOf({})): Surface {
  const options = { noTermios: true, keypad: false };
  return {
    connection: host.isTerminal(fd) ? new Connection(options, terminfo, {}, new Descriptor(fd, true)) : undefined,
    isOwn: true,
    stream: fd,
    writePlain: (text) => writeStandard(fd, toBytes(text)),
  };
}

export function surfaceOf(input: TermKey): Surface {
  const connection = connectionOf(input, "LiveRegion");
  // The input may be a pipe while stdout is a terminal.
  if (!connection.hasOutput && !connection.isStream) return standardSurface(STDOUT, input.terminfo);
  const isControlling = connection.terminal.kind === "controlling";
  const isRemote = connection.isStream || Boolean(connection.options.output);
  return {
    connection: connection.hasOutput ? connection : undefined,
    isOwn: false,
    stream: isControlling ? ([STDOUT, STDERR] as const).find(host.isTerminal) : undefined,
    // A TermKey on a tty would write to that, where the user has sent stdout to a file or a pipe.
    writePlain: (text) => isRemote ? connection.write(text) : writeStandard(STDOUT, toBytes(text)),
  };
}
