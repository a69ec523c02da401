// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/**
 * A few live lines under ordinary output, as a prompt or a progress display needs.
 *
 * @example
 * ```ts ignore
 * import { LiveRegion } from "@keycaps/keycaps/region";
 *
 * using region = new LiveRegion();
 * for (const name of ["a.txt", "b.txt"]) {
 *   region.update([`Copying ${name}`]);
 *   await Deno.copyFile(name, `backup/${name}`);
 *   region.print(`Copied ${name}`);
 * }
 * ```
 *
 * @module
 */ export { CURSOR, LiveRegion, type RegionOptions, type UpdateOptions } from "./live_region.js";

export {};
