/** The control sequences that are neither keys nor the mouse. */

import type { Scan } from "../decoder/_scan.ts";
import type { InputEvent, UnknownCsiEvent } from "../events.ts";
import { allParams, MISSING, param, params, subParamsOf } from "./_params.ts";

/** The first parameter of `CSI ? 997 ; scheme n`, and the values of its second. */
export const COLOR_SCHEME_REPORT = 997;
export const COLOR_SCHEMES = { dark: 1, light: 2 } as const;

/** The first parameter of `CSI 48 ; rows ; columns ; height ; width t`. */
export const RESIZE_REPORT = 48;

function parsePosition(scan: Scan): InputEvent | undefined {
  if (params.count < 2 || params.hasSubs) return undefined;
  if (scan.positionsExpected > 0) scan.positionsExpected--;
  return { type: "position", line: param(0, 1), col: param(1, 1) };
}

function parseModeReport(isPrivate: boolean): InputEvent | undefined {
  if (params.count !== 2) return undefined;
  return { type: "modeReport", private: isPrivate, mode: param(0, 0), value: param(1, 0) };
}

function parseDeviceAttributes(level: 1 | 2): InputEvent {
  return { type: "deviceAttributes", level, attributes: allParams().filter((value) => value !== MISSING) };
}

function parseColorScheme(): InputEvent | undefined {
  if (params.count !== 2 || param(0, 0) !== COLOR_SCHEME_REPORT) return undefined;
  if (param(1, 0) === COLOR_SCHEMES.dark) return { type: "colorScheme", scheme: "dark" };
  if (param(1, 0) === COLOR_SCHEMES.light) return { type: "colorScheme", scheme: "light" };
  return undefined;
}

function parseResize(): InputEvent | undefined {
  if (params.count < 3 || param(0, 0) !== RESIZE_REPORT) return undefined;
  return { type: "resize", columns: param(2, 0), rows: param(1, 0), pixelWidth: param(4, 0), pixelHeight: param(3, 0) };
}

/** Interprets the sequence that was just read. `command` is that sequence without its introducer and parameters. */
export function parseReport(scan: Scan, command: string): InputEvent | undefined {
  switch (command) {
    case "I":
    case "O":
      return params.count === 0 ? { type: "focus", focused: command === "I" } : undefined;
    case "R":
    case "?R":
      return parsePosition(scan);
    case "$y":
      return parseModeReport(false);
    case "?$y":
      return parseModeReport(true);
    case "?c":
      return parseDeviceAttributes(1);
    case ">c":
      return parseDeviceAttributes(2);
    case "?u":
      return params.count === 1 ? { type: "kittyFlags", flags: param(0, 0) } : undefined;
    case "?n":
      return parseColorScheme();
    case "t":
      return parseResize();
    default:
      return undefined;
  }
}

/** The sequence that was just read, uninterpreted. */
export function unknownCsi(command: string): UnknownCsiEvent {
  const args = allParams();
  if (!params.hasSubs) return { type: "unknownCsi", command, args };
  return { type: "unknownCsi", command, args, subArgs: args.map((_, index) => subParamsOf(index)) };
}
