/** The little of Node's API that is used. It is fetched on first use, because loading it takes tens of milliseconds. */

export interface NodeError extends Error {
  readonly code?: string;
}

export interface NodeStream {
  readonly readableEnded: boolean;
  on(event: "data", listener: (chunk: Uint8Array) => void): NodeStream;
  on(event: "end" | "error", listener: (error?: NodeError) => void): NodeStream;
  off(event: string, listener: (...args: never[]) => void): NodeStream;
  pause(): void;
  resume(): void;
  destroy(): void;
  write(bytes: Uint8Array): void;
}

export interface NodeWorker {
  on(event: "message" | "error", listener: () => void): void;
  postMessage(message: unknown): void;
  unref(): void;
}

interface Modules {
  "node:fs": { fstatSync(fd: number): { isFile(): boolean } };
  "node:process": { stdin: NodeStream };
  "node:tty": { ReadStream: new (fd: number) => NodeStream; WriteStream: new (fd: number) => NodeStream };
  "node:worker_threads": {
    Worker: new (
      program: string,
      options: { eval: true; workerData: unknown; env: Record<string, string> },
    ) => NodeWorker;
    workerData: SharedArrayBuffer;
    parentPort: { on(event: "message", listener: (message: never) => void): void; postMessage(message: unknown): void };
  };
}

export interface NodeGlobal {
  process: { getBuiltinModule<Name extends keyof Modules>(name: Name): Modules[Name] };
}

export function nodeModule<Name extends keyof Modules>(name: Name): Modules[Name] {
  return (globalThis as unknown as NodeGlobal).process.getBuiltinModule(name);
}
