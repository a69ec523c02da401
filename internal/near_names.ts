/** The edits between two names, where swapping two neighbours counts as one. */
function distance(a: string, b: string): number {
  let older: number[] = [], previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) row[j] = Math.min(row[j], older[j - 2] + 1);
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length];
}

/** Up to three of `known` that `name` may be a slip for or a variant of, the nearest first. */
export function nearNames(name: string, known: Iterable<string>): string[] {
  const wanted = name.toLowerCase(), reach = Math.min(3, 1 + (wanted.length >> 3));
  const near: [number, string][] = [];
  for (const candidate of new Set(known)) {
    const lower = candidate.toLowerCase(), gap = Math.abs(lower.length - wanted.length);
    const edits = gap <= reach ? distance(wanted, lower) : Infinity;
    if (edits <= reach) near.push([edits, candidate]);
    else if (wanted.startsWith(`${lower}-`)) near.push([reach + gap, candidate]);
  }
  return near.sort((a, b) => a[0] - b[0] || (a[1] < b[1] ? -1 : 1)).slice(0, 3).map(([, candidate]) => candidate);
}
