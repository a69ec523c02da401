import type { Terminfo } from "../../terminfo.ts";
import { CSI, isScreen, type Quirks } from "../_traits.ts";

/** The parameter of `Ss` for each steady shape. The one before it is the same shape blinking. */
const STEADY_SHAPES: Record<string, number> = { block: 2, underline: 4, bar: 6 };
/** The parameter of `Ss` that most terminals take for the shape in the user's settings. */
const USERS_SHAPE = 0;
/** The Linux console's number for each shape. The nearest that it has to a bar is an underline. */
const LINUX_SIZES: Record<string, number> = { default: 0, underline: 2, bar: 2, block: 8 };

export const CURSOR_SHAPES: readonly string[] = ["block", "underline", "bar", "default"];

function defaultShape(term: Terminfo, quirks: Quirks): string {
  // xterm and st start with a steady block, and take `USERS_SHAPE` for a blinking one.
  if (quirks.isXterm || /^(?:xterm$|st(?:term)?(?:-|$))/.test(term.name)) {
    return term.expand("Ss", STEADY_SHAPES.block) ?? "";
  }
  // Many entries' `Se` is a block whatever the user chose. It serves only those terminals that ignore what follows it.
  const own = term.expand("Se") ?? "";
  const users = term.expand("Ss", USERS_SHAPE) ?? "";
  return own === users ? users : own + users;
}

/** The Linux console has no `Ss`, but its `cnorm` shows that it has cursor sizes. */
function linuxShape(term: Terminfo, shape: string): string {
  const hasSizes = !isScreen(term) && term.string("cnorm")?.includes(`${CSI}?${LINUX_SIZES.default}c`);
  return hasSizes ? `${CSI}?${LINUX_SIZES[shape]}c` : "";
}

export function cursorShape(term: Terminfo, quirks: Quirks, shape: string, blink: boolean): string {
  if (term.string("Ss") === undefined) return linuxShape(term, shape);
  if (shape === "default") return defaultShape(term, quirks);
  return term.expand("Ss", STEADY_SHAPES[shape] - Number(blink)) ?? "";
}
