/** The limits that keep time and memory bounded, whatever the input. */

/** The most bytes in a source, termcap or JSON input. */
export const MAX_FILE_BYTES = 32 * 1024 * 1024;
/** The most entries in one input. */
export const MAX_ENTRIES = 200_000;
/** The most characters of source in one entry. */
export const MAX_ENTRY_SOURCE = 256 * 1024;
/** The most bytes in a compiled entry: its offsets are signed 16-bit numbers. */
export const MAX_COMPILED_BYTES = 32768;
/** The most bytes in an entry's names, as ncurses reads them. */
export const MAX_NAMES_BYTES = 512;
/** The longest chain of `use=`. */
export const MAX_USE_DEPTH = 256;
/** The most `use=` in one entry. */
export const MAX_USES = 256;
/** The most capabilities that one input may state or inherit, all entries together. */
export const MAX_CAPABILITIES = 10_000_000;
/** The most warnings for one input. Past this many they say little and cost much. */
export const MAX_WARNINGS = 1000;
/** The largest numeric capability. */
export const MAX_NUMBER = 0x7fffffff;
/** The most characters in a parameterised string or its result. */
export const MAX_EXPANSION = 1024 * 1024;
/** The most milliseconds of delay in one call of `tputs`. */
export const MAX_DELAY = 10_000;
