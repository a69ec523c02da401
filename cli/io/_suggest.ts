import { meaningsOf, nearCapabilities } from "../../terminfo/explain/catalogue.ts";

/** The end of a sentence about an unknown capability: the names that may have been meant, or `""`. */
export function suggestCapabilities(name: string): string {
  const coded = meaningsOf(name).map((meaning) => meaning.name);
  // The name is right, and belongs to an extended capability that is missing here.
  if (coded.includes(name)) return "";
  const near = coded.length > 0 ? coded : nearCapabilities(name);
  return near.length > 0 ? `; did you mean ${near.join(" or ")}?` : "";
}
