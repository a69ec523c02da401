import { KeycapsError } from "../../internal/error.ts";
import { printable } from "../../internal/printable.ts";
import type { DatabaseOptions, Terminfo } from "../terminfo.ts";

/** Warns of the capabilities that a format had to leave out, and gives the comment line that names them, or `""`. */
export function reportLoss(
  term: Terminfo,
  format: string,
  leftOut: readonly string[],
  onWarning: DatabaseOptions["onWarning"],
): string {
  if (leftOut.length === 0) return "";
  const loss = `${format} cannot express ${printable(leftOut.join(" "))}`;
  onWarning?.(new KeycapsError("unsupported", `${term.name}: ${loss}`));
  return `# ${loss}\n`;
}
