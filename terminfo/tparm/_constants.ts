const SPACE = 0x20;
const BACKSLASH = 0x5c;
const DEL = 0x7f;

/** The operator that pushes `value` as a character, such as `%'A'` for 65, if tic would write it so. */
export function charConstant(value: number): string | undefined {
  const isPrintable = value >= SPACE && value < DEL && value !== BACKSLASH;
  return isPrintable ? `%'${String.fromCharCode(value)}'` : undefined;
}
