import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin, stop } from "esbuild";
import { minify } from "terser";
import type { Config, Files } from "./_package.ts";
import { PROGRAM, SCRIPT_FOLDER, scriptOf } from "./layout.ts";

/** The entry points that need only terminfo/, and the modules that make up their tier. */
const TERMINFO_ENTRY_POINTS = ["./terminfo", "./output"];
const TERMINFO_TIER = ["terminfo/mod.ts", "terminfo/database/nearest_entry.ts"];
/** The tier of every other entry point. */
const ROOT_TIER = ["mod.ts"];

/**
 * esbuild makes a shared file for each set of entry points that has modules in common, and a runtime pays for each file
 * that it loads. This has each entry point import the whole of its tier, so that a tier is one file.
 */
function wholeTiers(root: string, sources: Record<string, string>): Plugin {
  const addedImports = new Map<string, string>();
  for (const [entryPoint, source] of Object.entries(sources)) {
    const tier = TERMINFO_ENTRY_POINTS.includes(entryPoint) ? TERMINFO_TIER : ROOT_TIER;
    const imports = tier.map((module) => `import ${JSON.stringify(join(root, module))};`);
    addedImports.set(join(root, source), imports.join("\n"));
  }
  return {
    name: "whole-tiers",
    setup(builder): void {
      builder.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        if (!addedImports.has(path)) return undefined;
        return { contents: `${readFileSync(path, "utf8")}\n${addedImports.get(path)}`, loader: "ts" };
      });
    },
  };
}

/** Node prints the whole line at which an error was thrown. */
const MAX_LINE_LENGTH = 200;

/**
 * esbuild writes a class as `var Name = class {`, or as `class _Name` if it refers to itself. This gives each its own
 * name back, which then outlasts the renaming of the variable.
 */
function withClassNames(script: string): string {
  let named = script.replace(/^var (\w+) = class (?=extends |\{)/gm, "var $1 = class $1 ");
  for (const [, name] of script.matchAll(/^var (\w+) = class _\1 /gm)) {
    named = named.replace(new RegExp(`\\b_${name}\\b`, "g"), name);
  }
  return named;
}

/**
 * Shorter text loads sooner. The names of functions and classes stay, for stack traces, and so do the `@__PURE__` marks
 * by which a user's bundler drops what is not used. esbuild's own minifier would remove those.
 */
async function shortened(script: string): Promise<string> {
  const { code } = await minify(withClassNames(script), {
    module: true,
    keep_classnames: true,
    keep_fnames: true,
    format: { preserve_annotations: true, ascii_only: true, max_line_len: MAX_LINE_LENGTH },
  });
  return code!;
}

/**
 * Joins the source into a few files. A module that several entry points use goes into a file that they share.
 *
 * @param root The checkout.
 */
export async function bundle(root: string, config: Config): Promise<Files> {
  const sources = { ...config.exports, [PROGRAM.entryPoint]: PROGRAM.source };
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
      plugins: [wholeTiers(root, sources)],
      format: "esm",
      platform: "neutral",
      target: "node22",
      external: ["node:*"],
    });
    const files: Files = new Map();
    for (const { path, text } of outputFiles) files.set(path.slice(root.length + 1), await shortened(text));
    return files;
  } finally {
    await stop();
  }
}
