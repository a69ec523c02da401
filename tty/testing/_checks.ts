import { KeycapsError, quote } from "../../internal/error.ts";

export function checkCount(name: string, value: number, most: number): number {
  if (Number.isInteger(value) && value >= 1 && value <= most) return value;
  throw new KeycapsError("invalid-argument", `${name} is ${quote(value)}; it must be a whole number from 1 to ${most}`);
}

export function checkText(method: string, text: string): string {
  if (typeof text === "string") return text;
  throw new KeycapsError("invalid-argument", `${method} takes a string, not ${quote(text)}`);
}

/** Checks an option that may be left out. */
export function checkChoice<T>(name: string, value: T, choices: readonly T[]): T {
  if (value === undefined || choices.includes(value)) return value;
  const listed = choices.map((choice) => JSON.stringify(choice)).join(" or ");
  throw new KeycapsError("invalid-argument", `${name} is ${quote(value)}; it must be ${listed}`);
}
