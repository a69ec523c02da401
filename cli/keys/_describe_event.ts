import { formatKey, type InputEvent, printable } from "../../mod.ts";
import { out } from "../io/_output.ts";

/** `JSON.stringify` leaves DEL and the C1 controls as they are, and a terminal would act on them. */
const UNESCAPED_CONTROL = /[\x7f-\x9f]/g;
/** `replace` holds all its matches in memory and a paste can be large, so text is escaped a piece at a time. */
const PIECE = /[^]{1,4096}/g;

function escapeControl(character: string): string {
  return `\\u00${character.charCodeAt(0).toString(16)}`;
}

/** JSON that is safe to show on a terminal. */
export function toSafeJson(value: unknown): string {
  return JSON.stringify(value).replace(PIECE, (piece) => piece.replace(UNESCAPED_CONTROL, escapeControl));
}

/** What an event holds beyond its name. */
function detailsOf(event: InputEvent): string {
  if (event.type === "key") return event.action === "press" ? "" : `(${event.action})`;
  if (event.type === "mouse" || event.type === "focus" || event.type === "modeReport") return "";
  const fields = Object.entries(event).filter(([field]) => field !== "type");
  return fields.map(([field, value]) => `${field}=${toSafeJson(value)}`).join(" ");
}

/** An event's name and details, on one line. */
export function describeEvent(event: InputEvent): string {
  const name = printable(formatKey(event, { mousePosition: true }));
  const details = detailsOf(event);
  return details ? `${name} ${out().style(details, { dim: true })}` : name;
}
