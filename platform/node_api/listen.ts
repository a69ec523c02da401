import { readFailure } from "../reading.ts";
import type { Sink } from "../tty.ts";
import type { NodeError, NodeStream } from "./modules.ts";

/** Passes a stream's end or its error to a sink. A terminal that has been closed gives EIO, which is its end. */
export function passEnd(sink: Sink, error?: NodeError): void {
  const isEnd = !error || error.code === "EIO";
  sink(isEnd ? null : readFailure(error));
}

/** Passes all that a Node stream gives to `sink`. Returns the function that ends this. */
export function listen(stream: NodeStream, sink: Sink): () => void {
  const onEnd = (error?: NodeError): void => passEnd(sink, error);
  stream.on("data", sink).on("end", onEnd).on("error", onEnd);
  return () => stream.off("data", sink).off("end", onEnd).off("error", onEnd);
}
