import { KeycapsError, quote } from "../internal/error.ts";
import { checkDescriptor, inputs, isTerminal, requireTermios } from "./input/_inputs.ts";
import type { DeviceOptions } from "./options.ts";

/** The names of modes 0 to 5. */
export type ModeName = "restore" | "normal" | "noecho" | "cbreak" | "raw" | "ultra-raw";

const NAMES: readonly ModeName[] = ["restore", "normal", "noecho", "cbreak", "raw", "ultra-raw"];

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
 */
export function readMode(
  mode: ModeName | 0 | 1 | 2 | 3 | 4 | 5 | (string & Record<never, never>),
  options: DeviceOptions = {},
): void {
  const text = String(mode).toLowerCase();
  const name = NAMES.find((name, number) => text === name || text === `${number}`);
  if (!name) {
    throw new KeycapsError("invalid-argument", `unknown mode ${quote(mode)}: use 0 to 5, or ${NAMES.join(", ")}`);
  }
  const fd = checkDescriptor(options.fd);
  if (name === "restore") {
    const known = inputs.descriptors.get(fd);
    if (known?.readModeClaim) known.terminal.release([known.readModeClaim]);
    if (known) known.readModeClaim = undefined;
  } else if (isTerminal(fd)) {
    if (name === "noecho" || name === "ultra-raw") requireTermios(fd, `the ${name} mode`);
    const descriptor = inputs.ofDescriptor(fd);
    const claim = { mode: name };
    descriptor.terminal.claim([claim], descriptor.readModeClaim);
    descriptor.readModeClaim = claim;
  }
}
