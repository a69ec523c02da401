/**
 * The ways in which a terminal might send an event, the most usual first. These are only candidates: `encodeKey` asks
 * the decoder which of them is right.
 */

import type { EncodeOptions } from "../options.ts";
import type { InputEvent, MouseEvent, UnknownCsiEvent } from "../events.ts";
import { mouseCode } from "../protocols/_mouse.ts";
import { MISSING } from "../protocols/_params.ts";
import { COLOR_SCHEME_REPORT, COLOR_SCHEMES, RESIZE_REPORT } from "../protocols/_reports.ts";
import { PASTE_END, PASTE_START } from "../collectors/_markers.ts";
import { keyForms } from "./_key_forms.ts";

const CSI = "\x1b[";
const ST = "\x1b\\";
const STRING_INTRODUCERS = { osc: "\x1b]", dcs: "\x1bP", apc: "\x1b_" };

function mouseForm(event: MouseEvent): string {
  const final = event.action === "release" ? "m" : "M";
  return `${CSI}<${mouseCode(event)};${event.col};${event.line}${final}`;
}

function unknownCsiForm({ command, args, subArgs }: UnknownCsiEvent): string {
  const spell = (value: number): string => value === MISSING ? "" : `${value}`;
  const parameters = args.map((arg, index) => [arg, ...subArgs?.[index] ?? []].map(spell).join(":")).join(";");
  // The parameters go after the command's initial character, if it has one.
  return CSI + command.replace(/^[<=>?]?/, (initial) => initial + parameters);
}

export function eventForms(event: InputEvent, options: EncodeOptions): string[] {
  switch (event.type) {
    case "key":
      return keyForms(event, options);
    case "mouse":
      return [mouseForm(event)];
    case "paste":
      return [PASTE_START + event.text + PASTE_END];
    case "focus":
      return [event.focused ? `${CSI}I` : `${CSI}O`];
    case "position":
      return [`${CSI}${event.line};${event.col}R`, `${CSI}?${event.line};${event.col}R`];
    case "modeReport":
      return [`${CSI}${event.private ? "?" : ""}${event.mode};${event.value}$y`];
    case "resize":
      return [`${CSI}${RESIZE_REPORT};${event.rows};${event.columns};${event.pixelHeight};${event.pixelWidth}t`];
    case "deviceAttributes":
      return [`${CSI}${event.level === 1 ? "?" : ">"}${event.attributes.join(";")}c`];
    case "colorScheme":
      return [`${CSI}?${COLOR_SCHEME_REPORT};${COLOR_SCHEMES[event.scheme]}n`];
    case "kittyFlags":
      return [`${CSI}?${event.flags}u`];
    case "osc":
    case "dcs":
    case "apc":
      return [STRING_INTRODUCERS[event.type] + event.data + ST];
    case "unknownCsi":
      return [unknownCsiForm(event)];
    default:
      return [];
  }
}
