/**
 * The layout of a compiled entry, as term(5) describes it. Every number is little-endian.
 *
 * ```text
 * magic      one short
 * header     the size of the names, how many booleans, numbers and strings, and the size of the string table
 * names      name|alias|description, and a NUL
 * arrays     a byte for each boolean; then, at an even offset, the numbers; then a short offset for each string
 * table      the strings, each with a NUL after it
 * ```
 *
 * An extended part may follow at an even offset. Its header counts the booleans, numbers and strings and the items of
 * its table, and gives that table's size. Its arrays end with an offset for each name, and its table with the names.
 */

/** The magic number of an entry with 16-bit numbers. */
export const MAGIC_16 = 0o432;
/** The magic number of an entry with 32-bit numbers. */
export const MAGIC_32 = 0o1036;

/** What stands in place of a value or an offset for a capability that the entry lacks. */
export const ABSENT = -1;
/** What stands there for one that the entry cancels. */
export const CANCELLED = -2;

export const SHORT_SIZE = 2;
export const INT_SIZE = 4;
export const MAX_SHORT = 0x7fff;
/** Each of the two headers has five shorts. */
export const HEADER_SIZE = 10;

/** The first even offset from `offset` on. */
export function evenOffset(offset: number): number {
  return offset + offset % 2;
}
