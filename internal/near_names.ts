const MAX_SUGGESTIONS = 3;
const MAX_EDITS = 3;
/** A name may hold one slip, and one more for each this many characters. */
const CHARACTERS_PER_EDIT = 8;
/** A name shorter than this is the start of too many others to suggest them. */
const MIN_ABBREVIATION = 4;
/** An abbreviation is likelier than two slips, and less likely than one. */
const ABBREVIATION_COST = 1.5;

/** How many characters must be added, removed, changed or swapped with a neighbour to turn `a` into `b`. */
function editDistance(a: string, b: string): number {
  // Row i holds the distances from the first i characters of `a` to each start of `b`. Only three rows are needed.
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const change = a[i - 1] === b[j - 1] ? 0 : 1;
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + change);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (isSwap) row[j] = Math.min(row[j], older[j - 2] + 1);
    }
    older = previous;
    previous = row;
  }
  return previous[b.length];
}

function withoutPunctuation(name: string): string {
  return name.replace(/[-_. ]/g, "");
}

/** Whether `short` is the start of `long` but for punctuation, as `xterm256` is of `xterm-256color`. */
function isAbbreviation(short: string, long: string): boolean {
  const start = withoutPunctuation(short);
  return start.length >= MIN_ABBREVIATION && withoutPunctuation(long).startsWith(start);
}

/** How unlikely it is that someone who typed `typed` meant `candidate`. It is `Infinity` if they did not. */
function costOf(typed: string, candidate: string): number {
  if (withoutPunctuation(typed) === withoutPunctuation(candidate)) return 0;
  const reach = Math.min(MAX_EDITS, 1 + Math.floor(typed.length / CHARACTERS_PER_EDIT));
  const gap = Math.abs(candidate.length - typed.length);
  const edits = gap <= reach ? editDistance(typed, candidate) : Infinity;
  if (isAbbreviation(typed, candidate)) return Math.min(edits, ABBREVIATION_COST);
  if (edits <= reach) return edits;
  // A variant of a known model, such as `xterm-mine`, comes after every slip.
  return typed.startsWith(`${candidate}-`) ? reach + gap : Infinity;
}

/** Up to three of `known` that `name` may be a slip for, short for or a variant of, the likeliest first. */
export function nearNames(name: string, known: Iterable<string>): string[] {
  const typed = name.toLowerCase();
  return [...new Set(known)]
    .map((candidate) => ({ candidate, cost: costOf(typed, candidate.toLowerCase()) }))
    .filter(({ cost }) => cost < Infinity)
    .sort((a, b) => a.cost - b.cost || (a.candidate < b.candidate ? -1 : 1))
    .slice(0, MAX_SUGGESTIONS)
    .map(({ candidate }) => candidate);
}
