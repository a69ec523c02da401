import type { Answer, Scan } from "../decoder/_scan.ts";
import { MAX_XTERM_PARAMETER } from "./_modifiers.ts";
import { param, params, readParams } from "./_params.ts";

/** The longest parameters are `1;16`. */
const MAX_PARAMETER_BYTES = 4;

/** The modifiers that the parameters hold, or `undefined` if they are not of a form that keys have. */
function readModifiers(): number | undefined {
  if (params.count === 0) return 0;
  if (params.hasSubs || params.count > 2 || (params.count === 2 && param(0, 0) !== 1)) return undefined;
  const value = param(params.count - 1, 1);
  return value > MAX_XTERM_PARAMETER ? undefined : value - 1;
}

/** Reads what follows SS3 (`ESC O`): `letter`, or with modifiers `5 letter` and `1 ; 5 letter`. */
export function parseSs3(scan: Scan, from: number): Answer {
  const tooFar = from + MAX_PARAMETER_BYTES + 1;
  const at = readParams(scan.bytes, from, Math.min(scan.end, tooFar));
  const modifiers = readModifiers();
  if (at === tooFar || modifiers === undefined) return undefined;
  if (at >= scan.end) return scan.more();
  const key = scan.standardKeys.ss3[scan.bytes[at]];
  if (key === undefined || (params.count > 0 && modifiers < 1)) return undefined;
  return scan.key(key | modifiers, at + 1);
}
