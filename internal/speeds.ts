/** Linux's termios codes speeds as 0 to 15, and then from 4097. */
// deno-fmt-ignore
const SPEEDS = [
  0, 50, 75, 110, 134, 150, 200, 300, 600, 1200, 1800, 2400, 4800, 9600, 19200, 38400,
  57600, 115200, 230400, 460800, 500000, 576000, 921600, 1e6, 1152000, 1.5e6, 2e6, 2.5e6, 3e6, 3.5e6, 4e6,
];
const HIGH_OFFSET = 4097 - 16;

export const MAX_SPEED = 4e6;

/** The code of the fastest speed that is not above `speed`. */
export function speedToCode(speed: number): number {
  const index = SPEEDS.findLastIndex((known) => known <= speed);
  return index < 16 ? index : index + HIGH_OFFSET;
}

/** macOS and glibc from 2.42 give the speed itself, which is never a code. */
export function codeToSpeed(code: number): number {
  return (code < 16 ? SPEEDS[code] : code > 4096 ? SPEEDS[code - HIGH_OFFSET] : undefined) ?? code;
}
