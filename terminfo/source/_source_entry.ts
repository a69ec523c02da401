import {
  type Capability,
  type CapabilityTable,
  FLAG,
  type Kind,
  KIND_NAMES,
  KINDS,
  NUMBER,
  standardNameFor,
  STRING,
} from "../entry/_capability_table.ts";
import { emptyValues, type Value, type Values } from "../entry/_entry.ts";
import { unescapeString } from "./escapes.ts";
import { MAX_NUMBER, MAX_USES } from "../entry/_limits.ts";
import { isCapabilityName } from "../entry/_valid_names.ts";
import { type Field, splitFields } from "./_source_fields.ts";
import type { EntryText, Reporter } from "./_source_text.ts";
import { readTermcapString } from "../termcap/_termcap_codes.ts";
import { quote } from "../../internal/error.ts";

/** What one entry says itself, before `use=` is resolved. */
export interface OwnValues {
  readonly values: Values;
  readonly uses: Field[];
}

/** A few termcap codes belong to two types, so the type as written is tried first. */
function lookUp(
  table: CapabilityTable,
  name: string,
  kind: Kind | undefined,
  isTermcap: boolean,
): Capability | undefined {
  if (!isTermcap) return table.byName.get(name);
  for (const candidate of [kind ?? NUMBER, STRING, NUMBER, FLAG] as const) {
    const capability = table.findCode(candidate, name);
    if (capability) return capability;
  }
  return name.length > 2 ? table.byName.get(name) : undefined;
}

function readNumber({ name, value, offset }: Field, report: Reporter): number {
  const digits = /^(?:0x[\da-f]+|0[0-7]*|\d+)/i.exec(value)?.[0] ?? "";
  const number = /^0[0-7]/.test(digits) ? parseInt(digits, 8) : Number(digits);
  if (digits === "" || digits !== value.trimEnd()) {
    report.warn(`${name}: ${quote(value)} is not a number, and is read as ${number}`, offset);
  }
  if (number > MAX_NUMBER) report.warn(`${name}: ${quote(value)} is too large, and is read as ${MAX_NUMBER}`, offset);
  return Math.min(number, MAX_NUMBER);
}

/** tic stores a printable constant in its shorter form: `%{32}` as `%' '`. */
function shortenConstants(text: string): string {
  if (!text.includes("%{")) return text;
  return text.replace(/\\.|%\{ *(0x[\da-f]+|\d+)\}/gis, (whole, digits?: string) => {
    const code = digits === undefined ? 0 : /^0\d/.test(digits) ? parseInt(digits, 8) : Number(digits);
    return code >= 0x20 && code < 0x7f && code !== 0x5c ? `%'${String.fromCharCode(code)}'` : whole;
  });
}

function readValue(field: Field, capability: Capability | undefined, isTermcap: boolean, report: Reporter): Value {
  if (field.mark === "@") return null;
  if (field.mark === "#") return readNumber(field, report);
  if (field.mark === "" && capability?.kind !== STRING) return true;
  const warn = (reason: string): void => report.warn(`${field.name}: ${reason}`, field.offset);
  const text = unescapeString(field.value, warn);
  const value = isTermcap ? readTermcapString(text, capability?.name, warn) : text;
  return capability ? shortenConstants(value) : value;
}

function readField(field: Field, values: Values, table: CapabilityTable, isTermcap: boolean, report: Reporter): void {
  const { name, mark, offset } = field;
  const written: Kind | undefined = mark === "=" ? STRING : mark === "#" ? NUMBER : mark === "" ? FLAG : undefined;
  let capability = lookUp(table, name, written, isTermcap);
  if (!capability) {
    const standard = standardNameFor(name, isTermcap);
    if (standard === "-") {
      return report.warn(`${name} is a vendor's capability with no standard equal, and is left out`, offset);
    }
    if (standard) report.warn(`${name} is a vendor's name, and is read as ${standard}`, offset);
    if (standard) capability = lookUp(table, standard, written, isTermcap);
    else if (name.includes("|") && mark === "") {
      throw report.error("syntax", `${quote(name)} looks like an entry's names, which must not be indented`, offset);
    } else if (!isCapabilityName(name)) {
      return report.warn(`${quote(name)} is not a capability name, and is left out`, offset);
    } // A termcap code that is also a terminfo name, such as `il`, would be taken for that capability.
    else if (written !== undefined && table.find(written, name)) {
      return report.warn(`${name} is not a termcap code, and is left out`, offset);
    }
  }
  if (
    capability && written !== undefined && written !== capability.kind &&
    !(written === FLAG && capability.kind === STRING)
  ) {
    return report.warn(
      `${name} is a ${KIND_NAMES[capability.kind]}, not a ${KIND_NAMES[written]}, and is left out`,
      offset,
    );
  }
  // A cancel does not show its type. An extended one is a string until something says otherwise.
  const kind = capability?.kind ?? written ?? KINDS.find((kind) => values[kind].has(name)) ?? STRING;
  values[kind].set(capability?.name ?? name, readValue(field, capability, isTermcap, report));
}

/** Reads the capabilities that follow an entry's names. */
export function readOwnValues(entry: EntryText, from: number, table: CapabilityTable, report: Reporter): OwnValues {
  const values = emptyValues(), uses: Field[] = [];
  for (const field of splitFields(entry, from, report)) {
    if (field.name !== "use" && field.name !== "tc") readField(field, values, table, entry.isTermcap, report);
    else if (field.mark === "=" && field.value.trim()) uses.push(field);
    else {throw report.error(
        "syntax",
        `${field.name} needs the name of an entry, as in ${field.name}=vt100`,
        field.offset,
      );}
  }
  if (uses.length > MAX_USES) {
    throw report.error("limit", `an entry has more than the limit of ${MAX_USES} parents`, uses[MAX_USES].offset);
  }
  return { values, uses };
}
