import { type CapabilityTable, FLAG, KINDS, NUMBER, STRING } from "../entry/_capability_table.ts";
import { emptyValues, Entry, type Values } from "../entry/_entry.ts";
import { addDefaultAcsc, addImplied } from "./_implied.ts";
import { MAX_CAPABILITIES, MAX_USE_DEPTH } from "../entry/_limits.ts";
import { nameProblem } from "../entry/_valid_names.ts";
import { readOwnValues } from "./_source_entry.ts";
import { type Field, namesEnd, refusePlaceholder } from "./_source_fields.ts";
import { type EntryText, type Reporter, reporterFor, splitEntries } from "./_source_text.ts";
import { decodeUtf8, toBytes } from "../../internal/bytes.ts";
import { type KeycapsError, quote } from "../../internal/error.ts";

export interface SourceOptions {
  file: string | undefined;
  table: CapabilityTable;
  onWarning?: (warning: KeycapsError) => void;
  /** Finds an entry that the file uses but does not hold. */
  findParent: (name: string) => Entry | undefined;
}

interface SourceEntry {
  readonly text: EntryText;
  readonly names: string;
  readonly bodyStart: number;
  /** The values after `use=`, before the defaults that only the finished entry gets. */
  values?: Values;
  /** The longest chain of `use=` below it. */
  depth: number;
}

/** Past this many, warnings say little and cost much. */
const MAX_WARNINGS = 1000;

/** Merges parents under an entry's own values: those win, then the leftmost parent. */
function inherit(own: Values, parents: Values[], table: CapabilityTable): Values {
  const merged = emptyValues();
  for (const kind of KINDS) {
    const target = merged[kind];
    for (const parent of parents.toReversed()) {
      // A parent's cancel hides what later parents have, and is then merely absent.
      parent[kind].forEach((value, name) => {
        if (value === null && table.find(kind, name)) target.delete(name);
        else if (value !== undefined || !target.has(name)) target.set(name, value ?? undefined);
      });
    }
    own[kind].forEach((value, name) => target.set(name, value));
  }
  // An extended cancel was filed as a string. A parent shows its real type.
  for (const kind of [FLAG, NUMBER]) {
    for (const name of merged[kind].keys()) {
      if (!merged[STRING].has(name) || merged[STRING].get(name) || own[kind].has(name) || table.byName.has(name)) {
        continue;
      }
      const canceller = [own, ...parents].find((values) =>
        values[STRING].get(name) === null || values[kind].get(name) !== undefined
      );
      if (canceller?.[STRING].get(name) === null) merged[kind].set(name, canceller === own ? null : undefined);
      if (merged[STRING].get(name) !== "") merged[STRING].delete(name);
    }
  }
  return merged;
}

/** A terminfo or termcap source file. An entry's capabilities are read when it is first needed. */
export class SourceFile {
  readonly #options: SourceOptions;
  readonly #entries: SourceEntry[] = [];
  /** The first and the last entry with each name. A look-up takes the first; `use=` takes the last, as tic does. */
  readonly #first = new Map<string, SourceEntry>();
  readonly #last = new Map<string, SourceEntry>();
  readonly #outside = new Map<string, Entry>();
  /** The entries being resolved, outermost first. */
  readonly #chain = new Set<SourceEntry>();
  #capabilities = 0;
  #warnings = 0;

  constructor(source: string, options: SourceOptions) {
    this.#options = options;
    for (const text of splitEntries(source, options.file)) this.#add(text);
    // Where an entry has two fields and no description, programs take the second for a name.
    for (const entry of this.#entries) {
      const description = entry.names.slice(entry.names.lastIndexOf("|") + 1);
      if (!description.includes(" ")) {
        for (const map of [this.#first, this.#last]) if (!map.has(description)) map.set(description, entry);
      }
    }
  }

  #reporter(text: EntryText): Reporter {
    const { file, onWarning } = this.#options, report = reporterFor(text, file, onWarning);
    const warn: Reporter["warn"] = (reason, offset) => {
      if (++this.#warnings <= MAX_WARNINGS) {
        report.warn(this.#warnings < MAX_WARNINGS ? reason : "further warnings are left out", offset);
      }
    };
    return { error: report.error, warn };
  }

  #add(text: EntryText): void {
    const report = this.#reporter(text), bodyStart = namesEnd(text, (name) => this.#options.table.byName.has(name));
    let names = text.text.slice(0, bodyStart).replaceAll("\\,", ",");
    refusePlaceholder(names.replace(/\|[^|]*$/, ""), 0, report);
    if (!names.isWellFormed()) {
      const bytes = toBytes(names), utf8 = decodeUtf8(bytes);
      if (utf8 === undefined) report.warn("the description is not UTF-8, and is read as Windows-1252", 0);
      names = utf8 ?? new TextDecoder("windows-1252").decode(bytes);
    }
    const entry = { text, names, bodyStart, depth: 0 }, fields = names.split("|");
    let offset = 0;
    for (const name of fields.length > 1 ? fields.slice(0, -1) : fields) {
      const problem = nameProblem(name) ??
        (offset === 0 && /[\s=#]/.test(name)
          ? "an entry starts in the first column with names such as vt100|DEC VT100, and its capabilities are indented"
          : undefined);
      const reason = problem && `${quote(name)} is not a terminal name: ${problem}`;
      if (reason && offset === 0) throw report.error("syntax", reason, offset);
      if (reason) report.warn(reason, offset);
      const earlier = this.#last.get(name);
      if (earlier && earlier !== entry) {
        report.warn(`${quote(name)} also names the entry on line ${earlier.text.lines[1]}`, offset);
      }
      if (!earlier) this.#first.set(name, entry);
      this.#last.set(name, entry);
      offset += name.length + 1;
    }
    if (bodyStart === text.text.length && !names.includes("|")) {
      throw report.error("syntax", `${quote(names)} is not an entry: no "," or ":" follows the name`, 0);
    }
    this.#entries.push(entry);
  }

  #parentOf(child: SourceEntry, { name: keyword, value, offset }: Field, report: Reporter): Values {
    const name = value.trim(), parent = this.#last.get(name);
    // An entry that uses its own name extends the installed entry of that name.
    const outside = !parent || parent === child ? this.#outside.get(name) ?? this.#options.findParent(name) : undefined;
    if (outside?.origin === "built-in" && !this.#outside.has(name)) {
      report.warn(`${keyword}=${name} is the built-in entry: none was found in the database`, offset);
    }
    if (outside) return this.#outside.set(name, outside), outside.values;
    if (!parent) {
      throw report.error(
        "not-found",
        `${keyword}=${name}: no entry has that name, in this input or in the database`,
        offset,
      );
    }
    if (this.#chain.has(parent)) {
      const chain = [...this.#chain], cycle = [...chain.slice(chain.indexOf(parent)), parent];
      throw report.error(
        "syntax",
        `${keyword}= goes in a cycle: ${cycle.map(({ names }) => names.split("|")[0]).join(" -> ")}`,
        offset,
      );
    }
    const values = this.#chain.size <= MAX_USE_DEPTH ? this.#resolve(parent) : undefined;
    child.depth = Math.max(child.depth, parent.depth + 1);
    if (values && child.depth <= MAX_USE_DEPTH) return values;
    throw report.error("limit", `${keyword}= is nested deeper than the limit of ${MAX_USE_DEPTH}`, offset);
  }

  #resolve(entry: SourceEntry): Values {
    if (entry.values) return entry.values;
    const { table } = this.#options, report = this.#reporter(entry.text);
    const { values, uses } = readOwnValues(entry.text, entry.bodyStart, table, report);
    // A parent with + in its name is a building block, not a terminal, and supplies no defaults.
    addImplied(
      values,
      entry.text.isTermcap,
      entry.names.includes("+") || uses.some(({ value }) => !value.includes("+")),
    );
    this.#chain.add(entry);
    const parents = uses.map((use) => this.#parentOf(entry, use, report));
    this.#chain.delete(entry);
    for (const part of [values, ...parents]) {
      this.#capabilities += part[FLAG].size + part[NUMBER].size + part[STRING].size;
    }
    if (this.#capabilities > MAX_CAPABILITIES) {
      throw report.error(
        "limit",
        `the entries state and inherit more than the limit of ${MAX_CAPABILITIES} capabilities`,
        0,
      );
    }
    return entry.values = parents.length ? inherit(values, parents, table) : values;
  }

  #finish(entry: SourceEntry): Entry {
    let values = this.#resolve(entry);
    if (!values[STRING].get("acsc") && values[STRING].has("smacs")) {
      values = [values[FLAG], values[NUMBER], new Map(values[STRING])];
      addDefaultAcsc(values);
    }
    return new Entry(entry.names, values, this.#options.table, this.#options.file ?? "memory");
  }

  all(): Entry[] {
    return this.#entries.map((entry) => this.#finish(entry));
  }

  find(name: string): Entry | undefined {
    const entry = this.#first.get(name);
    return entry && this.#finish(entry);
  }

  names(): Iterable<string> {
    return this.#first.keys();
  }
}
