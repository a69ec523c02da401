/** The colours of xterm's palettes, which other terminals copy. Each is a number 0xRRGGBB. */

export const BASIC_COLORS = 8;
/** The colours that have names. Themes change them, so what they look like is never certain. */
export const NAMED_COLORS = 16;
export const TRUE_COLOR = 2 ** 24;

export const BLACK = 0;
export const WHITE = 7;
export const GRAY = 8;

const BASIC = [0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5];
const BRIGHT = [0x7f7f7f, 0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff];

export const packRgb = (red: number, green: number, blue: number): number => red << 16 | green << 8 | blue;
export const redOf = (rgb: number): number => rgb >> 16 & 0xff;
export const greenOf = (rgb: number): number => rgb >> 8 & 0xff;
export const blueOf = (rgb: number): number => rgb & 0xff;

/** A large palette: the named colours, then every mix of `levels` of red, green and blue, then a ramp of greys. */
function withCube(levels: number[], greys: number[]): number[] {
  const cube = levels.flatMap((red) => levels.flatMap((green) => levels.map((blue) => packRgb(red, green, blue))));
  return [...BASIC, ...BRIGHT, ...cube, ...greys.map((level) => packRgb(level, level, level))];
}

const MAKERS: Record<number, () => number[]> = {
  8: () => BASIC,
  16: () => [...BASIC, ...BRIGHT],
  88: () => withCube([0, 139, 205, 255], [46, 92, 115, 139, 162, 185, 208, 231]),
  256: () => withCube([0, 95, 135, 175, 215, 255], Array.from({ length: 24 }, (_, step) => 8 + 10 * step)),
};

const palettes: Record<number, readonly number[]> = {};

/** The palette of 8, 16, 88 or 256 colours. */
export function paletteOf(size: number): readonly number[] {
  palettes[size] ??= MAKERS[size]();
  return palettes[size];
}
