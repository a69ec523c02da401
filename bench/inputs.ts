const SIZE = 1 << 20;

function fill(piece: (index: number) => string): Uint8Array {
  let text = "";
  for (let i = 0; text.length < SIZE; i++) text += piece(i);
  return new TextEncoder().encode(text);
}

/** About a megabyte of each kind of input. */
export const INPUTS: Record<string, () => Uint8Array> = {
  text: () => fill((i) => `The quick brown fox, number ${i}, jumps over the lazy dog.\r`),
  csi: () =>
    fill((i) =>
      i % 3 ? `\x1b[1;${2 + i % 7}${"ABCDHF"[i % 11 % 6]}` : `\x1b[${[3, 5, 6, 15, 20][i % 5]};${2 + i % 7}~`
    ),
  mouse: () => fill((i) => `\x1b[<32;${1 + i % 199};${1 + i % 53}M`),
};

export function chunksOf(bytes: Uint8Array, size: number): Uint8Array[] {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) => bytes.subarray(i * size, (i + 1) * size));
}
