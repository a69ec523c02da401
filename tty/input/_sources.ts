/** Each descriptor and each stream has one source, so that what one user has read ahead reaches the next. */

import { STDIN } from "../../platform/host.ts";
import { tty } from "../../platform/tty.ts";
import { Terminal } from "../modes/_terminal.ts";
import { ByteSource } from "./_byte_source.ts";
import { type ByteStream, streamReader } from "./_stream_reader.ts";

const descriptors = new Map<number, ByteSource>();
const streams = new WeakMap<ByteStream, ByteSource>();

export function sourceOfDescriptor(fd: number): ByteSource {
  const known = descriptors.get(fd);
  if (known) return known;
  const source = new ByteSource(tty.device(fd).createReader(), fd === STDIN ? Terminal.of(fd) : undefined);
  descriptors.set(fd, source);
  return source;
}

export function sourceOfStream(stream: ByteStream): ByteSource {
  const source = streams.get(stream) ?? new ByteSource(streamReader(stream));
  streams.set(stream, source);
  return source;
}

/** The sources of all descriptors that have been read. */
export function descriptorSources(): ByteSource[] {
  return [...descriptors.values()];
}
