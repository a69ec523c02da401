/** Reading web streams and async iterables, which needs nothing of a runtime. */

import { KeycapsError } from "../../internal/error.ts";
import { readFailure } from "../../platform/io.ts";
import type { Reader, Sink } from "../../platform/tty.ts";

export type ByteStream = ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

/** The stream in an `input` option. */
export function streamOf(input: unknown): ByteStream {
  if (typeof input === "object" && input !== null) {
    const readable = "readable" in input ? input.readable : undefined;
    if (readable instanceof ReadableStream) return readable;
    if (input instanceof ReadableStream || Symbol.asyncIterator in input) return input as ByteStream;
  }
  throw new KeycapsError(
    "invalid-argument",
    'input must be "tty", be a ReadableStream, have one as .readable, or be async iterable',
  );
}

/** A stream that pulls from an iterable only when it is read. Not every browser has `ReadableStream.from`. */
function webStreamOf(iterable: AsyncIterable<Uint8Array>): ReadableStream<Uint8Array> {
  const iterator = iterable[Symbol.asyncIterator]();
  const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
    const { done, value } = await iterator.next();
    if (done) controller.close();
    else controller.enqueue(value);
  };
  return new ReadableStream({ pull }, { highWaterMark: 0 });
}

function passChunk(sink: Sink, { done, value }: ReadableStreamReadResult<unknown>): void {
  if (done) sink(null);
  else if (value instanceof Uint8Array) sink(value);
  else sink(readFailure("the stream's chunks must be Uint8Arrays"));
}

/** Locks the stream only during a wait. Releasing the lock withdraws the read and leaves its chunk queued. */
export function streamReader(input: ByteStream, sink: Sink): Reader {
  const stream = input instanceof ReadableStream ? input : webStreamOf(input);
  let current: ReadableStreamDefaultReader<Uint8Array> | undefined;
  return {
    hasTimeouts: false,
    start(): void {
      if (stream.locked) return sink(readFailure("another reader has locked the stream"));
      const reader = stream.getReader();
      current = reader;
      reader.read().then((chunk) => passChunk(sink, chunk), (error) => current === reader && sink(readFailure(error)));
    },
    stop(): void {
      current?.releaseLock();
      current = undefined;
    },
    catchUp: (done) => done(),
    readSync(): void {
      throw new KeycapsError("unsupported", "a stream cannot be read synchronously");
    },
  };
}
