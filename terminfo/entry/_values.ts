import { FLAG, NUMBER, type PerKind, STRING } from "./_kinds.ts";

/**
 * A capability's value. `null` is cancelled, as by `bold@` in source. `undefined` is absent, which an extended
 * capability can be while the entry keeps its name.
 */
export type Value = true | number | string | null | undefined;

/** An entry's booleans, numbers and strings, each by terminfo name. */
export type Values = PerKind<Map<string, Value>>;

export function emptyValues(): Values {
  return [new Map(), new Map(), new Map()];
}

export function copyValues(values: Values): Values {
  return [new Map(values[FLAG]), new Map(values[NUMBER]), new Map(values[STRING])];
}

/** Whether a value is neither cancelled nor absent. */
export function isPresent(value: Value): value is true | number | string {
  return value !== null && value !== undefined;
}

export function hasFlag(values: Values, name: string): boolean {
  return values[FLAG].get(name) === true;
}

/** A string that is neither cancelled nor absent. */
export function stringOf(values: Values, name: string): string | undefined {
  const value = values[STRING].get(name);
  return typeof value === "string" ? value : undefined;
}

/** Sets a string, unless the entry has it or cancels it. */
export function setDefault(values: Values, name: string, value: string | undefined): void {
  if (value !== undefined && values[STRING].get(name) === undefined) values[STRING].set(name, value);
}
