import { bareHost } from "./bare/host.ts";
import { denoHost } from "./deno/host.ts";
import type { Host } from "./interfaces/host.ts";
import { nodeHost } from "./node/host.ts";
import { hasNodeApi } from "./node_api/modules.ts";

export * from "./interfaces/host.ts";

function findHost(): Host {
  if (typeof Deno !== "undefined") return denoHost();
  return hasNodeApi() ? nodeHost() : bareHost;
}

/** The runtime that this program is running on. */
export const host: Host = /* @__PURE__ */ findHost();

/** The flag that grants a permission in this runtime. */
export function flagFor(permission: "read" | "write" | "env"): string {
  return host.runtime === "Node" ? `--allow-fs-${permission}` : `--allow-${permission}`;
}
