import { KeycapsError, quote } from "../../internal/error.ts";
import type { WindowSize } from "../../platform/tty.ts";

const FIELDS: readonly string[] = ["rows", "columns", "pixelWidth", "pixelHeight"];
/** A tty keeps each field in 16 bits. */
const MAX_FIELD = 0xffff;

/** Checks a size that a caller has given. */
export function checkSize(size: Partial<WindowSize>): void {
  for (const [name, value] of Object.entries(size)) {
    if (!FIELDS.includes(name)) {
      throw new KeycapsError("invalid-argument", `unknown field ${quote(name)}: use ${FIELDS.join(", ")}`);
    }
    if (value === undefined || (Number.isInteger(value) && value >= 0 && value <= MAX_FIELD)) continue;
    throw new KeycapsError(
      "invalid-argument",
      `${name} is ${quote(value)}; it must be a whole number from 0 to ${MAX_FIELD}`,
    );
  }
}
