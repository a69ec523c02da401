/** The three types of capability. Their values are the order of a compiled entry, and serve as indexes. */

export const FLAG = 0;
export const NUMBER = 1;
export const STRING = 2;

export type Kind = typeof FLAG | typeof NUMBER | typeof STRING;

/** One thing for each kind, indexed by {@linkcode Kind}. */
export type PerKind<T> = readonly [flags: T, numbers: T, strings: T];

export const KINDS: PerKind<Kind> = [FLAG, NUMBER, STRING];

/** What messages call each kind. */
export const KIND_NAMES: PerKind<string> = ["boolean", "number", "string"];

/** Makes one thing for each kind. */
export function perKind<T>(make: (kind: Kind) => T): PerKind<T> {
  return [make(FLAG), make(NUMBER), make(STRING)];
}
