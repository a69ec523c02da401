import { KeycapsError } from "../../internal/error.ts";
import type { Host } from "../interfaces/host.ts";

/** The host where there is no runtime, as in a browser: it has no variables, no files and no standard streams. */
export const bareHost: Host = {
  runtime: undefined,
  os: "other",
  mayReadEnv: () => true,
  getEnv: () => undefined,
  isColorRefused: () => false,
  mayRead: () => true,
  stat: () => undefined,
  lstat: () => undefined,
  listFolder: () => [],
  readFile(): never {
    throw new KeycapsError("unsupported", "there are no files here");
  },
  isTerminal: () => false,
  write(): never {
    throw new KeycapsError(
      "unsupported",
      "there is no standard output here; for putp, use tputs with your own putByte",
    );
  },
  consoleSize: () => undefined,
};
