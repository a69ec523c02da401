/** The speeds of a serial line, in bits a second, and the codes that Linux's termios has for them. */

/** The speeds that POSIX names. Each one's code is its index. */
const LOW_SPEEDS = [0, 50, 75, 110, 134, 150, 200, 300, 600, 1200, 1800, 2400, 4800, 9600, 19200, 38400];

/** The speeds that Linux adds. Their codes count up from {@linkcode FIRST_HIGH_CODE}. */
// deno-fmt-ignore
const HIGH_SPEEDS = [
  57_600, 115_200, 230_400, 460_800, 500_000, 576_000, 921_600, 1_000_000,
  1_152_000, 1_500_000, 2_000_000, 2_500_000, 3_000_000, 3_500_000, 4_000_000,
];
const FIRST_HIGH_CODE = 0o10001;

/** The fastest speed that has a code. */
export const MAX_SPEED = 4_000_000;

/** The code of the fastest speed that is not above `speed`. */
export function speedToCode(speed: number): number {
  const high = HIGH_SPEEDS.findLastIndex((known) => known <= speed);
  if (high >= 0) return FIRST_HIGH_CODE + high;
  return LOW_SPEEDS.findLastIndex((known) => known <= speed);
}

/** The speed that a code stands for. macOS, and glibc from 2.42, give the speed itself, which is passed through. */
export function codeToSpeed(code: number): number {
  return LOW_SPEEDS[code] ?? HIGH_SPEEDS[code - FIRST_HIGH_CODE] ?? code;
}
