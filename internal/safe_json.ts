/** `JSON.stringify` leaves DEL and the C1 controls as they are, and a terminal would act on them. */
const UNESCAPED_CONTROL = /[\x7f-\x9f]/g;
/** `replace` holds all its matches in memory and a paste can be large, so text is escaped a piece at a time. */
const PIECE = /[^]{1,4096}/g;

function escapeControl(character: string): string {
  return `\\u00${character.charCodeAt(0).toString(16)}`;
}

/** JSON that is safe to show on a terminal. */
export function toSafeJson(value: unknown, indent?: number): string {
  const json = JSON.stringify(value, null, indent);
  return json.replace(PIECE, (piece) => piece.replace(UNESCAPED_CONTROL, escapeControl));
}
