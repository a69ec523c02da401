/** The numbers of DEC's private modes. */
export const MODE = {
  cursorKeys: 1,
  clicks: 1000,
  drags: 1002,
  motion: 1003,
  focus: 1004,
  utf8Mouse: 1005,
  sgrMouse: 1006,
  urxvtMouse: 1015,
  pixelMouse: 1016,
  paste: 2004,
  synchronizedOutput: 2026,
  colorScheme: 2031,
  inBandResize: 2048,
  win32: 9001,
} as const;

/** The sequences that set and reset one private mode. */
export function privateMode(mode: number): { readonly on: string; readonly off: string } {
  return { on: `\x1b[?${mode}h`, off: `\x1b[?${mode}l` };
}
