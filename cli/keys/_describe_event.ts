import { toSafeJson } from "../../internal/safe_json.ts";
import { formatKey, type InputEvent, printable } from "../../mod.ts";
import { out } from "../io/_style.ts";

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
