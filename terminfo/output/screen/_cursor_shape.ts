import type { Terminfo } from "../../terminfo.ts";
import type { Quirks } from "../_traits.ts";

/** The parameter of `Ss` for each steady shape. The one before it is the same shape blinking. */
const STEADY_SHAPES: Record<string, number> = { block: 2, underline: 4, bar: 6 };
/** The parameter of `Ss` that most terminals take for the shape in the user's settings. */
const USERS_SHAPE = 0;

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

/** A terminal with no shapes may still have a "very visible" cursor, which is a block on the Linux console. */
function byVisibility(term: Terminfo, shape: string): string {
  if (term.string("cvvis") === undefined || term.string("cnorm") === undefined) return "";
  return term.expand(shape === "block" ? "cvvis" : "cnorm") ?? "";
}

export function cursorShape(term: Terminfo, quirks: Quirks, shape: string, blink: boolean): string {
  if (term.string("Ss") === undefined) return byVisibility(term, shape);
  if (shape === "default") return defaultShape(term, quirks);
  return term.expand("Ss", STEADY_SHAPES[shape] - Number(blink)) ?? "";
}
