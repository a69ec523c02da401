// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { DeviceOptions } from "./options.js";
/** The names of modes 0 to 5. */ export type ModeName = "restore" | "normal" | "noecho" | "cbreak" | "raw" | "ultra-raw";
/**
 * Sets the terminal's mode, by number or by name in any letter case. The first call saves the settings; every mode is
 * made from those; `"restore"` puts them back and forgets them. They also come back however the process ends. If the
 * input is not a terminal, nothing happens.
 *
 * | mode | echo | input | Ctrl+C | needs |
 * | --- | --- | --- | --- | --- |
 * | 1 `normal` | yes | lines | signal | |
 * | 2 `noecho` | no | lines | signal | `--allow-ffi` |
 * | 3 `cbreak` | no | keys | signal | |
 * | 4 `raw` | no | keys | key | |
 * | 5 `ultra-raw` | no | keys, and no CR or LF is translated | key | `--allow-ffi` |
 *
 * @param mode The name or number of a mode, or `"restore"` or 0.
 * @param options Which terminal.
 *
 * @example
 * ```ts ignore
 * import { readKey, readMode } from "@keycaps/keycaps";
 *
 * readMode("cbreak");
 * const key = await readKey();
 * readMode("restore");
 * ```
 */ export declare function readMode(mode: ModeName | 0 | 1 | 2 | 3 | 4 | 5 | (string & Record<never, never>), options?: DeviceOptions): void;

export {};
