import { dirname, join } from "node:path";
import { build, type BuildOptions, type Metafile, type Plugin, stop } from "esbuild";
import { minify } from "terser";
import type { Config, Files } from "./_package.ts";
import { wholeTiers } from "./_tiers.ts";
import { NODE_SCRIPT_FOLDER, PROGRAM, SCRIPT_FOLDER, scriptOf } from "./layout.ts";

/** One build of the source. */
export interface Bundle {
  readonly scripts: Files;
  /** Which modules went into each script, and what it imports. */
  readonly metafile: Metafile;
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

/** Joins the source into a few files in `folder`. A module that several entry points use goes into one that they share. */
async function bundle(root: string, config: Config, folder: string, options: BuildOptions = {}): Promise<Bundle> {
  const sources = { ...config.exports, [PROGRAM.entryPoint]: PROGRAM.source };
  const entryPoints = Object.entries(sources).map(([entryPoint, source]) => ({
    in: source,
    out: scriptOf(entryPoint, folder).replace(/\.js$/, ""),
  }));
  try {
    const { outputFiles, metafile } = await build({
      ...options,
      absWorkingDir: root,
      entryPoints,
      outdir: root,
      chunkNames: `${folder}/shared-[hash]`,
      write: false,
      metafile: true,
      bundle: true,
      splitting: true,
      plugins: [await wholeTiers(root, sources), ...options.plugins ?? []],
      format: "esm",
      platform: "neutral",
      target: "node22",
      external: ["node:*"],
    });
    const scripts: Files = new Map();
    for (const { path, text } of outputFiles) scripts.set(path.slice(root.length + 1), await shortened(text));
    return { scripts, metafile };
  } finally {
    await stop();
  }
}

/** The build that finds out which runtime it is on. `root` is the checkout. */
export function bundleForAnyRuntime(root: string, config: Config): Promise<Bundle> {
  return bundle(root, config, SCRIPT_FOLDER);
}

/** The files at the top of platform/ choose the runtime. This makes all that they import for another one `undefined`. */
function withoutOtherRuntimes(root: string): Plugin {
  const namespace = "other-runtime";
  return {
    name: "without-other-runtimes",
    setup(builder): void {
      builder.onResolve({ filter: /^\.\/(deno|bare)\// }, ({ path, importer }) => {
        return dirname(importer) === join(root, "platform") ? { path, namespace } : undefined;
      });
      builder.onLoad({ filter: /./, namespace }, () => ({ contents: "", loader: "empty" }));
    },
  };
}

/**
 * The build for Node and Bun alone. They parse all that they load at every start, where Deno keeps the compiled code, so
 * only they gain by a build of their own.
 */
export function bundleForNode(root: string, config: Config): Promise<Bundle> {
  return bundle(root, config, NODE_SCRIPT_FOLDER, {
    plugins: [withoutOtherRuntimes(root)],
    define: { Deno: "undefined" },
    logOverride: { "import-is-undefined": "silent" },
  });
}
