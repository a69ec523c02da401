import { allParams, param, params, subParamsOf } from "../decoder/_params.ts";
import type { Scan } from "../decoder/_scan.ts";
import type { InputEvent, UnknownCsiEvent } from "../events.ts";

/** The control sequences that are neither keys nor the mouse. `command` is the sequence without its parameters. */
export function parseReport(scan: Scan, command: string): InputEvent | undefined {
  const { count } = params;
  switch (command) {
    case "I":
    case "O":
      return count === 0 ? { type: "focus", focused: command === "I" } : undefined;
    case "R":
    case "?R":
      if (count < 2 || params.hasSubs) return undefined;
      if (scan.positionsExpected > 0) scan.positionsExpected--;
      return { type: "position", line: param(0, 1), col: param(1, 1) };
    case "$y":
    case "?$y":
      return count === 2
        ? { type: "modeReport", private: command === "?$y", mode: param(0, 0), value: param(1, 0) }
        : undefined;
    case "?c":
    case ">c":
      return {
        type: "deviceAttributes",
        level: command === "?c" ? 1 : 2,
        attributes: allParams().filter((value) => value >= 0),
      };
    case "?u":
      return count === 1 ? { type: "kittyFlags", flags: param(0, 0) } : undefined;
    case "?n":
      if (count !== 2 || param(0, 0) !== 997 || (param(1, 0) !== 1 && param(1, 0) !== 2)) return undefined;
      return { type: "colorScheme", scheme: param(1, 0) === 1 ? "dark" : "light" };
    case "t":
      if (count < 3 || param(0, 0) !== 48) return undefined;
      return {
        type: "resize",
        columns: param(2, 0),
        rows: param(1, 0),
        pixelWidth: param(4, 0),
        pixelHeight: param(3, 0),
      };
  }
}

export function unknownCsi(command: string): UnknownCsiEvent {
  const event = { type: "unknownCsi", command, args: allParams() } as const;
  return params.hasSubs ? { ...event, subArgs: event.args.map((_, index) => subParamsOf(index)) } : event;
}
