/**
 * esbuild makes a shared file for each set of entry points that has modules in common, and a runtime pays for each file
 * that it loads. So each entry point is made to import the whole of its tier, and a tier becomes one file.
 */

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Metafile, type Plugin } from "esbuild";
import { PROGRAM } from "./layout.ts";

/**
 * The entry points that need less than mod.ts, by tier, the smallest first. A tier holds what they have in common with
 * mod.ts, and the tiers before it. Every other entry point gets the whole of mod.ts.
 */
const SMALL_TIERS = [["./text"], ["./terminfo", "./output", "./explain"]];

/** All the modules that importing `sources` loads, with what each imports. */
async function modulesOf(root: string, sources: string[]): Promise<Metafile["inputs"]> {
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
  return metafile.inputs;
}

/** The modules that the command loads only when it needs them. esbuild makes an entry point of each. */
async function lazyModules(root: string): Promise<string[]> {
  const imports = Object.values(await modulesOf(root, [PROGRAM.source])).flatMap((module) => module.imports);
  return imports.filter(({ kind, external }) => kind === "dynamic-import" && !external).map(({ path }) => path);
}

/** The statements to add to the source of each entry point, by its path. */
async function tierImports(root: string, sources: Record<string, string>): Promise<Map<string, string>> {
  const importOf = (module: string): string => `import ${JSON.stringify(join(root, module))};`;
  const imports = new Map<string, string>();
  // The whole command is loaded by then, so it is the tier of these.
  for (const module of await lazyModules(root)) imports.set(join(root, module), importOf(PROGRAM.source));
  for (const source of Object.values(sources)) imports.set(join(root, source), importOf(sources["."]));
  const rootModules = await modulesOf(root, [sources["."]]);
  const soFar: string[] = [];
  for (const entryPoints of SMALL_TIERS) {
    const tierSources = entryPoints.map((entryPoint) => sources[entryPoint]);
    soFar.push(...tierSources);
    const shared = Object.keys(await modulesOf(root, soFar)).filter((module) => module in rootModules);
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
