import { BIDI_OVERRIDES } from "./unsafe_text.ts";

/** `JSON.stringify` leaves DEL, the C1 controls and Unicode's overrides as they are, and a terminal would act on them. */
const UNESCAPED_CONTROL = /* @__PURE__ */ new RegExp(`[\\x7f-\\x9f${BIDI_OVERRIDES}]`, "g");
/** `replace` holds all its matches in memory and a paste can be large, so text is escaped a piece at a time. */
const PIECE = /[^]{1,4096}/g;

function escapeControl(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** JSON that is safe to show on a terminal. */
export function toSafeJson(value: unknown, indent?: number): string {
  const json = JSON.stringify(value, null, indent);
  return json.replace(PIECE, (piece) => piece.replace(UNESCAPED_CONTROL, escapeControl));
}
