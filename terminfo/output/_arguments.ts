/** Checks of what callers pass, with errors that name the value. */

import { KeycapsError, quote } from "../../internal/error.ts";
import { nearNames } from "../../internal/near_names.ts";

/** The largest line, column or distance. A terminal's size is held in sixteen bits. */
const MAX_POSITION = 65535;

/** A value as its author wrote it, near enough to find it in their code. */
export function describe(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value !== "object" || value === null) return String(value);
  const shallow = (part: unknown): string => typeof part === "object" && part !== null ? "..." : describe(part);
  if (Array.isArray(value)) return `[${value.map(shallow).join(", ")}]`;
  return `{ ${Object.entries(value).map(([key, part]) => `${key}: ${shallow(part)}`).join(", ")} }`;
}

export function invalid(reason: string): KeycapsError {
  return new KeycapsError("invalid-argument", reason);
}

/** The end of a message about a misspelt name: the likeliest right one, or else `advice`. */
export function suggestion(name: string, known: Iterable<string>, advice: string): string {
  const [nearest] = nearNames(name, known);
  return nearest === undefined ? advice : `did you mean ${quote(nearest)}?`;
}

export function requireText(what: string, value: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return String(value);
  throw invalid(`${what} must be a string, not ${describe(value)}`);
}

export function requireOneOf(what: string, value: unknown, allowed: readonly unknown[]): void {
  if (allowed.includes(value)) return;
  throw invalid(`${what} must be one of ${allowed.map(describe).join(", ")}, not ${describe(value)}`);
}

export function requirePosition(what: string, value: number, least = 1): void {
  if (Number.isInteger(value) && value >= least && value <= MAX_POSITION) return;
  throw invalid(`${what} must be a whole number from ${least} to ${MAX_POSITION}, not ${describe(value)}`);
}

export function requireDistance(what: string, value: number): void {
  requirePosition(what, value, -MAX_POSITION);
}
