/** The third step of reading source: from an entry's fields to its own values, before it inherits any. */

import { quote } from "../../internal/error.ts";
import type { Capability, CapabilityTable } from "../entry/_capability_table.ts";
import { FLAG, type Kind, KIND_NAMES, KINDS, NUMBER, STRING } from "../entry/_kinds.ts";
import { MAX_NUMBER, MAX_USES } from "../entry/_limits.ts";
import { isCapabilityName } from "../entry/_valid_names.ts";
import { emptyValues, type Value, type Values } from "../entry/_values.ts";
import { readTermcapString } from "../termcap/_strings.ts";
import { charConstant } from "../tparm/_constants.ts";
import { trimBlanks } from "./_blanks.ts";
import type { EntryText } from "./_entry_text.ts";
import type { KnownFields, Setting } from "./_known_fields.ts";
import type { Heading } from "./_names.ts";
import type { Reporter } from "./_reporter.ts";
import { type Field, isUse, type Mark, splitFields } from "./_split_fields.ts";
import { NO_EQUAL, standardNameFor } from "./_vendor_names.ts";
import { unescapeString } from "./escapes.ts";

/** A number as C writes it: hex, octal or decimal. */
const LEADING_NUMBER = /^(?:0x[\da-f]+|0[0-7]*|\d+)/i;
/** A constant such as `%{32}`, or else a backslash and the character that it shields. */
const NUMBER_CONSTANT = /\\.|%\{ *(0x[\da-f]+|\d+)\}/gis;
const NO_BREAK_SPACE = "\u00a0";
const TERMCAP_CODE_LENGTH = 2;

/** What one entry says itself. */
export interface OwnValues {
  readonly values: Values;
  /** Its `use=` and `tc=` fields, in order. */
  readonly uses: Field[];
}

/** The kind that a field is written as. A cancel shows none. */
function kindOfMark(mark: Mark): Kind | undefined {
  if (mark === "=") return STRING;
  if (mark === "#") return NUMBER;
  return mark === "" ? FLAG : undefined;
}

function parseNumber(digits: string): number {
  return /^0\d/.test(digits) ? parseInt(digits, 8) : Number(digits);
}

/** tic stores a printable constant in its shorter form: `%{32}` as `%' '`. */
function shortenConstants(text: string): string {
  if (!text.includes("%{")) return text;
  return text.replace(NUMBER_CONSTANT, (whole, digits?: string) => {
    if (digits === undefined) return whole;
    return charConstant(parseNumber(digits)) ?? whole;
  });
}

/** Reads the fields of one entry into `values`. A method gives `undefined` for a field that it leaves out. */
class FieldReader {
  readonly values: Values = emptyValues();
  readonly #table: CapabilityTable;
  readonly #entry: EntryText;
  readonly #known: KnownFields;
  readonly #report: Reporter;

  constructor(table: CapabilityTable, entry: EntryText, known: KnownFields, report: Reporter) {
    this.#table = table;
    this.#entry = entry;
    this.#known = known;
    this.#report = report;
  }

  apply({ kind, name, value }: Setting): void {
    this.values[kind].set(name, value);
  }

  read(field: Field): Setting | undefined {
    const warningsBefore = this.#report.warningCount;
    const setting = this.#settingOf(field);
    if (!setting) return undefined;
    this.apply(setting);
    // A field means the same wherever its text recurs, unless it is a cancel, whose kind may depend on its entry.
    const { text, isTermcap } = this.#entry;
    const isSound = text[field.end] === "," && this.#report.warningCount === warningsBefore;
    if (isSound && !isTermcap && field.mark !== "@") this.#known.add(text.slice(field.offset, field.end), setting);
    return setting;
  }

  #settingOf(field: Field): Setting | undefined {
    const capability = this.#lookUp(field.name, field.mark);
    if (capability) return this.#readPredefined(field, capability);
    const standardName = standardNameFor(field.name, this.#entry.isTermcap);
    return standardName === undefined ? this.#readExtended(field) : this.#readVendors(field, standardName);
  }

  #lookUp(name: string, mark: Mark): Capability | undefined {
    if (!this.#entry.isTermcap) return this.#table.named(name);
    // A few termcap codes belong to two kinds, so the kind as written is tried first.
    const kinds: Kind[] = [kindOfMark(mark) ?? NUMBER, STRING, NUMBER, FLAG];
    for (const kind of kinds) {
      const capability = this.#table.findCode(kind, name);
      if (capability) return capability;
    }
    return name.length > TERMCAP_CODE_LENGTH ? this.#table.named(name) : undefined;
  }

  #leaveOut(field: Field, reason: string): undefined {
    this.#report.warn(`${reason}, and is left out`, field.offset);
    return undefined;
  }

  #readPredefined(field: Field, capability: Capability): Setting | undefined {
    const { kind, name } = capability;
    const written = kindOfMark(field.mark) ?? kind;
    // A string's name alone is an empty string.
    const fits = written === kind || (written === FLAG && kind === STRING);
    if (fits) return { kind, name, value: this.#valueOf(field, kind, capability) };
    return this.#leaveOut(field, `${field.name} is a ${KIND_NAMES[kind]}, not a ${KIND_NAMES[written]}`);
  }

  #readVendors(field: Field, standardName: string): Setting | undefined {
    if (standardName === NO_EQUAL) {
      return this.#leaveOut(field, `${field.name} is a vendor's capability with no standard equal`);
    }
    this.#report.warn(`${field.name} is a vendor's name, and is read as ${standardName}`, field.offset);
    const capability = this.#lookUp(standardName, field.mark);
    return capability ? this.#readPredefined(field, capability) : this.#readExtended(field);
  }

  #readExtended(field: Field): Setting | undefined {
    const { name, mark } = field;
    if (mark === "" && name.includes("|")) {
      const reason = `${quote(name)} looks like an entry's names, which must not be indented`;
      throw this.#report.error("syntax", reason, field.offset);
    }
    if (!isCapabilityName(name)) return this.#leaveOut(field, `${quote(name)} is not a capability name`);
    const written = kindOfMark(mark);
    // In termcap, a terminfo name such as `el` would be stored as if it were that capability.
    if (this.#entry.isTermcap && written !== undefined && this.#table.find(written, name)) {
      return this.#leaveOut(field, `${name} is not a termcap code`);
    }
    // A cancel does not show its kind. It counts as a string until a parent shows otherwise.
    const kind = written ?? KINDS.find((each) => this.values[each].has(name)) ?? STRING;
    return { kind, name, value: this.#valueOf(field, kind, undefined) };
  }

  #valueOf(field: Field, kind: Kind, capability: Capability | undefined): Value {
    if (field.mark === "@") return null;
    if (kind === FLAG) return true;
    return kind === NUMBER ? this.#numberOf(field) : this.#stringOf(field, capability);
  }

  #numberOf({ name, value, offset }: Field): number {
    const digits = LEADING_NUMBER.exec(value)?.[0] ?? "";
    const number = parseNumber(digits);
    if (digits === "" || digits !== trimBlanks(value)) {
      this.#report.warn(`${name}: ${quote(value)} is not a number, and is read as ${number}`, offset);
    }
    if (number <= MAX_NUMBER) return number;
    this.#report.warn(`${name}: ${quote(value)} is too large, and is read as ${MAX_NUMBER}`, offset);
    return MAX_NUMBER;
  }

  #stringOf({ name, value, offset }: Field, capability: Capability | undefined): string {
    const warn = (reason: string): void => this.#report.warn(`${name}: ${reason}`, offset);
    if (value.includes(NO_BREAK_SPACE)) warn("a no-break space is kept as its two bytes; for a space, write \\s");
    const unescaped = unescapeString(value, warn);
    const text = this.#entry.isTermcap ? readTermcapString(unescaped, capability?.name, warn) : unescaped;
    return capability ? shortenConstants(text) : text;
  }
}

function checkUse({ name, mark, value, offset }: Field, report: Reporter): void {
  if (mark === "=" && value.trim() !== "") return;
  throw report.error("syntax", `${name} needs the name of an entry, as in ${name}=vt100`, offset);
}

/** Reads the capabilities that follow an entry's names. `offsets` gets where each is, but for those in `known`. */
export function readOwnValues(
  { text, bodyStart }: Heading,
  table: CapabilityTable,
  known: KnownFields,
  report: Reporter,
  offsets?: Map<string, number>,
): OwnValues {
  const reader = new FieldReader(table, text, known, report);
  const uses: Field[] = [];
  for (const field of splitFields(text, bodyStart, known, report)) {
    if ("kind" in field) {
      reader.apply(field);
    } else if (isUse(field)) {
      checkUse(field, report);
      uses.push(field);
    } else {
      const setting = reader.read(field);
      if (setting) offsets?.set(setting.name, field.offset);
    }
  }
  if (uses.length > MAX_USES) {
    throw report.error("limit", `an entry has more than the limit of ${MAX_USES} parents`, uses[MAX_USES].offset);
  }
  return { values: reader.values, uses };
}
