import { createHash } from "node:crypto";
import { readdirSync, statSync } from "node:fs";
import { extname, join } from "node:path";

/** A server that Deno takes for JSR. */
export interface Registry extends AsyncDisposable {
  /** The value for $JSR_URL. */
  readonly url: string;
}

const CONTENT_TYPES: Record<string, string> = {
  ".js": "text/javascript",
  ".json": "application/json",
  ".ts": "text/typescript",
};

/** The body of each URL path that JSR would serve for the package in `folder`. */
function published(folder: string): Map<string, BodyInit> {
  const { name, version, exports } = JSON.parse(Deno.readTextFileSync(join(folder, "deno.json")));
  const bodies = new Map<string, BodyInit>();
  const manifest: Record<string, { size: number; checksum: string }> = {};
  for (const file of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    if (!statSync(join(folder, file)).isFile()) continue;
    const bytes = Deno.readFileSync(join(folder, file));
    manifest[`/${file}`] = {
      size: bytes.length,
      checksum: `sha256-${createHash("sha256").update(bytes).digest("hex")}`,
    };
    bodies.set(`/${name}/${version}/${file}`, bytes);
  }
  bodies.set(`/${name}/meta.json`, JSON.stringify({ versions: { [version]: {} } }));
  bodies.set(`/${name}/${version}_meta.json`, JSON.stringify({ exports, manifest }));
  return bodies;
}

/** Serves one package on loopback, as JSR would after `deno publish` in `folder`. */
export function serveRegistry(folder: string): Registry {
  const bodies = published(folder);
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
    const { pathname } = new URL(request.url);
    const body = bodies.get(pathname);
    if (body === undefined) return new Response(null, { status: 404 });
    return new Response(body, { headers: { "content-type": CONTENT_TYPES[extname(pathname)] ?? "text/plain" } });
  });
  return { url: `http://127.0.0.1:${server.addr.port}/`, [Symbol.asyncDispose]: () => server.shutdown() };
}
