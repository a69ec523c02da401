import { build, stop } from "esbuild";
import { SCRIPT_FOLDER, scriptOf } from "./layout.ts";

/** A generated file's text, by its path in a package. */
export type Files = Map<string, string>;

/**
 * Joins the source into a few files, because a runtime pays for each module that it loads. A module that several entry
 * points use goes into a file that they share. Nothing is minified: that saves no time, and it would remove the
 * `@__PURE__` marks by which a user's bundler drops what is not used.
 *
 * @param root The checkout.
 * @param sources The source file of each entry point.
 */
export async function bundle(root: string, sources: Record<string, string>): Promise<Files> {
  const entryPoints = Object.entries(sources).map(([entryPoint, source]) => ({
    in: source,
    out: scriptOf(entryPoint).replace(/\.js$/, ""),
  }));
  try {
    const { outputFiles } = await build({
      absWorkingDir: root,
      entryPoints,
      outdir: root,
      chunkNames: `${SCRIPT_FOLDER}/shared-[hash]`,
      write: false,
      bundle: true,
      splitting: true,
      format: "esm",
      platform: "neutral",
      target: "node22",
      external: ["node:*"],
    });
    return new Map(outputFiles.map(({ path, text }) => [path.slice(root.length + 1), text]));
  } finally {
    await stop();
  }
}
