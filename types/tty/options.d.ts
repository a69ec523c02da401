// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/** Which terminal a call is about. */ export interface DeviceOptions {
  /** A file descriptor, such as `openSync` of `node:fs` returns. Default: stdin. Any other needs `--allow-ffi`. */ fd?: number;
}
/** How long an async read may wait. */ export interface WaitOptions {
  /** The most milliseconds to wait. 0 polls, and by default there is no limit. */ timeout?: number;
  /** Ends the wait, which then rejects with the signal's reason. */ signal?: AbortSignal;
}
/** How long a sync read may wait. */ export interface SyncWaitOptions {
  /** The most milliseconds to wait. 0 polls, and by default there is no limit. */ timeout?: number;
  /**
   * A signal left to the app with `leaveSignals` makes a sync read throw an `"interrupted"` error, because the app's
   * listener cannot run until it returns. With this set, the read goes on.
   */ retryInterrupted?: boolean;
}

export {};
