import { bareTty } from "./bare/tty.ts";
import { denoTty } from "./deno/tty.ts";
import { host } from "./host.ts";
import type { Tty } from "./interfaces/tty.ts";
import { nodeTty } from "./node/tty.ts";

export type * from "./interfaces/tty.ts";

function findTty(): Tty {
  if (host.runtime === undefined) return bareTty;
  return host.runtime === "Deno" ? denoTty : nodeTty;
}

/** The runtime that this program is running on. */
export const tty: Tty = /* @__PURE__ */ findTty();
