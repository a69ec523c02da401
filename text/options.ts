/** What the functions of ./text take, and the checks of it. */

import { KeycapsError, quote } from "../internal/error.ts";
import { DEFAULT_WIDTHS, type Widths } from "./widths.ts";

/** The options of every function that counts cells. */
export interface TextOptions {
  /** How the terminal lays out text, from `queryWidths` of a `TermKey`. A field that is left out has its default. */
  readonly widths?: Partial<Widths>;
}

/** The most blanks that are added to a line: far more than any terminal has, and far less than the longest string. */
export const MAX_BLANKS = 10_000_000;
/** No field of `Widths` is sensibly more, as a version or as cells. */
const MAX_FIELD = 99;

/** The frozen `widths` that have been checked. Others may have changed since. */
const checked = /* @__PURE__ */ new WeakMap<object, Widths>();

export function invalid(name: string, value: unknown, expected: string): KeycapsError {
  const shown = typeof value === "string" ? `the string ${quote(value)}` : quote(value);
  return new KeycapsError("invalid-argument", `${name} is ${shown}; it must be ${expected}`);
}

export function checkText(name: string, text: string): void {
  if (typeof text !== "string") throw invalid(name, text, "a string");
}

export function checkCells(name: string, cells: number, least = 0): void {
  if (!Number.isInteger(cells) || cells < least) throw invalid(name, cells, `a whole number of cells from ${least}`);
}

/** Gives an option that must be one of `choices`, of which the first is its default. */
export function checkChoice<const T>(name: string, value: NoInfer<T> | undefined, choices: readonly T[]): T {
  const chosen = value ?? choices[0];
  if (choices.includes(chosen)) return chosen;
  const spelt = choices.map((choice) => JSON.stringify(choice));
  throw invalid(name, value, `${spelt.slice(0, -1).join(", ")} or ${spelt.at(-1)}`);
}

function checkField(name: string, value: unknown, standard: number | boolean): void {
  if (typeof standard === "boolean") {
    if (typeof value !== "boolean") throw invalid(`widths.${name}`, value, "true or false");
  } else if (typeof value !== "number" || !Number.isInteger(value) || value < 0 || value > MAX_FIELD) {
    throw invalid(`widths.${name}`, value, `a whole number from 0 to ${MAX_FIELD}`);
  }
}

function complete(given: Partial<Widths>): Widths {
  if (typeof given !== "object" || "then" in given) throw invalid("widths", given, "what `await queryWidths()` gives");
  const widths = { ...DEFAULT_WIDTHS };
  for (const name of Object.keys(widths) as (keyof Widths)[]) {
    const value = given[name];
    if (value === undefined) continue;
    checkField(name, value, widths[name]);
    (widths as Record<keyof Widths, unknown>)[name] = value;
  }
  return widths;
}

/** The `widths` option, checked and with every field. */
export function widthsOf(options: TextOptions | undefined): Widths {
  const given = options?.widths;
  if (!given) return DEFAULT_WIDTHS;
  const known = checked.get(given);
  if (known) return known;
  const widths = complete(given);
  if (Object.isFrozen(given)) checked.set(given, widths);
  return widths;
}
