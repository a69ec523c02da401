/** How `trace` and `explain` show the items of a program's output. */

import { printable } from "../../internal/printable.ts";
import { commands } from "../../terminfo/explain/catalogue.ts";
import { quoted, spell } from "../../terminfo/explain/spell.ts";
import type { Annotated, Call, Hint } from "./_hints.ts";

const LABEL_WIDTH = 14;
const BYTES_WIDTH = 18;

function formatCall({ name, parameters }: Call): string {
  return [printable(name), ...parameters.map((each) => typeof each === "string" ? quoted(each) : each)].join(" ");
}

/** One line: what some bytes are, the bytes, and a remark. */
export function formatLine(label: string, bytes: string, remark = ""): string {
  const start = `${label.padEnd(LABEL_WIDTH)}  `;
  return remark === "" ? `${start}${bytes}\n` : `${start}${bytes.padEnd(BYTES_WIDTH)}  ${remark}\n`;
}

function formatHint({ partOf, allowedBy, like, elsewhere }: Hint): string {
  if (partOf) return `part of ${partOf}`;
  if (allowedBy) return `the default colour, which ${allowedBy} allows`;
  const remarks = like ? [`like ${like.map(formatCall).join(", ")}`] : [];
  if (elsewhere) remarks.push(`${formatCall(elsewhere)} on ${elsewhere.terminal}`);
  return remarks.join("; ");
}

export function formatItem(item: Annotated): string {
  const { type, text } = item;
  if (type === "text") return formatLine(type, quoted(text));
  if (type === "padding") return formatLine(type, text.length === 1 ? "1 NUL byte" : `${text.length} NUL bytes`);
  if (type === "unknown") return formatLine(type, spell(text), formatHint(item));
  return formatLine(formatCall(item), spell(text), commands().get(item.name)?.summary);
}
