/**
 * esbuild makes a shared file for each set of entry points that has modules in common, and a runtime pays for each file
 * that it loads. So each entry point is made to import the whole of its tier, and a tier becomes one file.
 */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";

/**
 * The entry points that need less than mod.ts, by tier, the smallest first. A tier holds what they have in common with
 * mod.ts, and the tiers before it. Every other entry point gets the whole of mod.ts.
 */
const SMALL_TIERS = [["./text"], ["./terminfo", "./output"]];

/** All the modules that importing `sources` loads. */
async function modulesOf(root: string, sources: string[]): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: sources,
    outdir: root,
    write: false,
    metafile: true,
    bundle: true,
    format: "esm",
    external: ["node:*"],
  });
  return Object.keys(metafile.inputs);
}

/** The statements to add to the source of each entry point, by its path. */
async function tierImports(root: string, sources: Record<string, string>): Promise<Map<string, string>> {
  const importOf = (module: string): string => `import ${JSON.stringify(join(root, module))};`;
  const imports = new Map(Object.values(sources).map((source) => [join(root, source), importOf(sources["."])]));
  const rootModules = await modulesOf(root, [sources["."]]);
  const soFar: string[] = [];
  for (const entryPoints of SMALL_TIERS) {
    const tierSources = entryPoints.map((entryPoint) => sources[entryPoint]);
    soFar.push(...tierSources);
    const shared = (await modulesOf(root, soFar)).filter((module) => rootModules.includes(module));
    for (const source of tierSources) imports.set(join(root, source), shared.map(importOf).join("\n"));
  }
  return imports;
}

/** @param sources The source file of each entry point. */
export async function wholeTiers(root: string, sources: Record<string, string>): Promise<Plugin> {
  const addedImports = await tierImports(root, sources);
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
