const SIZE = 1 << 20;

/** The final bytes of the arrows, Home and End, and the numbers of Delete, PageUp, PageDown, F5 and F9. */
const LETTER_KEYS = "ABCDHF";
const TILDE_KEYS = [3, 5, 6, 15, 20];

/** Characters of two and of three bytes in UTF-8. */
const NON_ASCII = "éüñжλ東京—";
const LOWER_CASE = "the quick brown fox jumps over the lazy dog and runs away";

function fill(piece: (index: number) => string): Uint8Array {
  let text = "";
  for (let i = 0; text.length < SIZE; i++) text += piece(i);
  return new TextEncoder().encode(text);
}

function modifiedKey(index: number): string {
  const modifiers = 2 + index % 7;
  if (index % 3 === 0) return `\x1b[${TILDE_KEYS[index % TILDE_KEYS.length]};${modifiers}~`;
  return `\x1b[1;${modifiers}${LETTER_KEYS[index % 11 % LETTER_KEYS.length]}`;
}

/** Ten characters, of which one is not ASCII. Its place varies, as it does in real text. */
function mixedTen(index: number): string {
  const start = index % (LOWER_CASE.length - 9);
  const ascii = LOWER_CASE.slice(start, start + 9);
  const place = index * 7 % 10;
  return ascii.slice(0, place) + NON_ASCII[index % NON_ASCII.length] + ascii.slice(place);
}

/** About a megabyte of each kind of input. */
export const INPUTS: Record<string, () => Uint8Array> = {
  text: () => fill((i) => `The quick brown fox, number ${i}, jumps over the lazy dog.\r`),
  mixed: () => fill(mixedTen),
  csi: () => fill(modifiedKey),
  mouse: () => fill((i) => `\x1b[<32;${1 + i % 199};${1 + i % 53}M`),
};

export function chunksOf(bytes: Uint8Array, size: number): Uint8Array[] {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) => bytes.subarray(i * size, (i + 1) * size));
}
