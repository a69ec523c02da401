/** Each descriptor and each stream has one source, so that what one user has read ahead reaches the next. */

import { STDIN } from "../../platform/host.ts";
import { tty } from "../../platform/tty.ts";
import { TtyMode } from "../modes/_tty_mode.ts";
import { ByteSource } from "./_byte_source.ts";
import { type ByteStream, streamReader } from "./_stream_reader.ts";
import { TtyInput } from "./_tty_input.ts";

/** A descriptor's source, and where in which file its last read ended. */
interface DescriptorSource {
  readonly source: ByteSource;
  place: string;
}

const descriptors = new Map<number, DescriptorSource>();
const streams = new WeakMap<ByteStream, ByteSource>();

function placeOf(fd: number): string {
  return fd === STDIN ? "" : tty.device(fd).readingPlace();
}

/** A descriptor's source. If the number has been closed and used again, what was read ahead from it is dropped. */
export function sourceOfDescriptor(fd: number): ByteSource {
  const known = descriptors.get(fd);
  if (known?.place === placeOf(fd)) return known.source;
  const device = tty.device(fd);
  const reader = device.isTerminal() ? new TtyInput(device.createReader(), TtyMode.of(fd)) : device.createReader();
  const notePlace = (): void => {
    created.place = placeOf(fd);
  };
  const created: DescriptorSource = { source: new ByteSource(reader, notePlace), place: placeOf(fd) };
  descriptors.set(fd, created);
  return created.source;
}

export function sourceOfStream(stream: ByteStream): ByteSource {
  const source = streams.get(stream) ?? new ByteSource(streamReader(stream));
  streams.set(stream, source);
  return source;
}

/** The sources of all descriptors that have been read. */
export function descriptorSources(): ByteSource[] {
  return Array.from(descriptors.values(), ({ source }) => source);
}
