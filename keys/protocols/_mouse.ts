import { param, params } from "../decoder/_params.ts";
import type { Answer, Scan } from "../decoder/_scan.ts";
import type { MouseEvent } from "../events.ts";

/** The bits of a report's first number, above the two that hold the button. */
export const MOTION = 32, WHEEL = 64, EXTRA = 128;

export function createMouseEvent(
  action: MouseEvent["action"],
  button: number,
  line: number,
  col: number,
  modifiers: number,
): MouseEvent {
  return {
    type: "mouse",
    action,
    button,
    line,
    col,
    modifiers,
    shift: (modifiers & 1) !== 0,
    alt: (modifiers & 2) !== 0,
    ctrl: (modifiers & 4) !== 0,
    super: false,
    hyper: false,
    meta: false,
  };
}

export function mouseEvent(code: number, col: number, line: number, isRelease: boolean): MouseEvent {
  const low = code & 3, group = code & (WHEEL | EXTRA);
  const button = group === 0 ? low === 3 ? 0 : low + 1 : group === WHEEL ? low + 4 : group === EXTRA ? low + 8 : 0;
  const isNoButton = group === 0 && low === 3;
  const action = code & MOTION ? isNoButton ? "move" : "drag" : isRelease || isNoButton ? "release" : "press";
  return createMouseEvent(isRelease && action === "drag" ? "release" : action, button, line, col, code >> 2 & 7);
}

/** `CSI M button col line`, each a byte that is the value plus 32; in mode 1005, a UTF-8 character. */
export function parseX10Mouse(scan: Scan): Answer {
  const { bytes, end } = scan, values = [0, 0, 0];
  let at = scan.next;
  for (let i = 0; i < 3; i++) {
    if (at >= end) return scan.more();
    let value = bytes[at++];
    if (scan.flags.utf8Mouse && value >= 0xc2 && value < 0xe0) {
      if (at >= end) return scan.more();
      if (bytes[at] >> 6 !== 2) return undefined;
      value = (value & 0x1f) << 6 | bytes[at++] & 0x3f;
    }
    // xterm sends NUL for a place beyond the last that fits. Any other control byte is a key, and ends the report.
    if (value === 0 && i > 0) value = scan.flags.utf8Mouse ? 0x800 : 0x100;
    if (value < 0x20) return undefined;
    values[i] = value - 0x20;
  }
  scan.next = at;
  return mouseEvent(values[0], values[1], values[2], false);
}

/**
 * SGR's `CSI < button ; col ; line M` (`m` for a release), or urxvt's `CSI button+32 ; col ; line M`. In pixel mode a
 * drag outside the window has minus signs, which are not parameter bytes: then the numbers are read again from `from`.
 */
export function parseNumericMouse(
  scan: Scan,
  isSgr: boolean,
  isRelease: boolean,
  from = 0,
  hasOtherBytes = false,
): Answer {
  let code = param(0, 0) - (isSgr ? 0 : 32), col = param(1, 1), line = param(2, 1);
  if (hasOtherBytes) {
    const found = /^(\d+);(-?\d{1,9});(-?\d{1,9})$/.exec(
      String.fromCharCode(...scan.bytes.subarray(from, scan.next - 1)),
    );
    if (!found) return undefined;
    [code, col, line] = found.slice(1).map((digits) => Number(digits) | 0);
  } else if (params.count < 3 || params.hasSubs) return undefined;
  if (code < 0 || code > 255) return undefined;
  const event = mouseEvent(code, col, line, isRelease);
  return isSgr && scan.flags.pixelMouse ? { ...event, pixels: true } : event;
}
