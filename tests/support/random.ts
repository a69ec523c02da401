/** A seeded source of randomness (mulberry32). */
export function seeded(seed) {
  const below = (limit) => {
    seed = seed + 0x6d2b79f5 | 0;
    let mixed = Math.imul(seed ^ seed >>> 15, seed | 1);
    mixed ^= mixed + Math.imul(mixed ^ mixed >>> 7, mixed | 61);
    return Math.floor(((mixed ^ mixed >>> 14) >>> 0) / 2 ** 32 * limit);
  };
  const pick = (items) => items[below(items.length)];
  return {
    below,
    pick,
    string: (pieces, most) => Array.from({ length: below(most + 1) }, () => pick(pieces)).join(""),
  };
}
