import { join } from "node:path";
import { type Config, copyFiles, type Files, toJson, writeFiles } from "./_package.ts";
import { publishedReadme } from "./_readme.ts";
import { scriptOf } from "./layout.ts";

/**
 * Writes the folder that `deno publish` runs in. Each entry point runs as JavaScript, and names its source for types.
 */
export function writeJsrPackage(root: string, folder: string, config: Config, scripts: Files): void {
  const files = new Map(scripts);
  const exports: Record<string, string> = {};
  for (const [entryPoint, source] of Object.entries(config.exports)) {
    const script = scriptOf(entryPoint);
    exports[entryPoint] = `./${script}`;
    files.set(script, `// @ts-self-types="${join("..", source)}"\n${scripts.get(script)}`);
  }
  const { name, version, license } = config;
  // Without the negated exclusion, `deno publish` would leave everything out, because git ignores dist/.
  files.set("deno.json", toJson({ name, version, license, exports, lock: false, publish: { exclude: ["!."] } }));
  files.set("README.md", publishedReadme(root, name));
  copyFiles(root, folder, config.publish.include);
  writeFiles(folder, files);
}
