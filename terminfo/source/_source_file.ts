import { type ErrorPlace, type KeycapsError, quote } from "../../internal/error.ts";
import type { CapabilityTable } from "../entry/_capability_table.ts";
import { Entry } from "../entry/_entry.ts";
import { FLAG, NUMBER, STRING } from "../entry/_kinds.ts";
import { MAX_CAPABILITIES, MAX_USE_DEPTH } from "../entry/_limits.ts";
import { nameProblem } from "../entry/_valid_names.ts";
import { isPresent, type Values } from "../entry/_values.ts";
import { addTermcapDefaults } from "../termcap/_defaults.ts";
import { inherit } from "./_inherit.ts";
import { KnownFields } from "./_known_fields.ts";
import { convertAixBox, withDefaultAcsc } from "./_line_drawing.ts";
import { badName, fatalOddity, type Heading, lookUpNames, readHeading } from "./_names.ts";
import { readOwnValues } from "./_own_values.ts";
import { type FileLog, Reporter } from "./_reporter.ts";
import { splitEntries } from "./_split_entries.ts";
import type { Field } from "./_split_fields.ts";

export interface SourceOptions {
  readonly file: string | undefined;
  readonly table: CapabilityTable;
  readonly onWarning?: (warning: KeycapsError) => void;
  /** Finds an entry that the file uses but does not hold. */
  readonly findParent: (name: string) => Entry | undefined;
}

interface SourceEntry {
  readonly heading: Heading;
  /** Its values with what it inherits, once they have been read. */
  values: Values | undefined;
  /** The length of the longest chain of `use=` below it. */
  depth: number;
}

/** A name with a + in it is by custom a building block for other entries, and not a terminal. */
function isBuildingBlock(name: string): boolean {
  return name.includes("+");
}

/** A terminfo or termcap source file. An entry's capabilities are read when it is first needed. */
export class SourceFile {
  readonly #options: SourceOptions;
  readonly #log: FileLog;
  readonly #entries: SourceEntry[] = [];
  /** The first entry with each name, which a look-up takes. */
  readonly #first = new Map<string, SourceEntry>();
  /** The last entry with each name, which `use=` takes, as in tic. */
  readonly #last = new Map<string, SourceEntry>();
  /** The parents that were found in the database. */
  readonly #outside = new Map<string, Entry>();
  /** The entries that are waiting for their parents to be read, outermost first. */
  readonly #chain = new Set<SourceEntry>();
  readonly #knownFields = new KnownFields();
  #capabilityCount = 0;

  constructor(source: string, options: SourceOptions) {
    const { file, table, onWarning } = options;
    this.#options = options;
    this.#log = { file, onWarning, warningCount: 0 };
    const headings = splitEntries(source, file).map((text) => readHeading(text, table, new Reporter(text, this.#log)));
    const fatal = fatalOddity(headings);
    if (fatal?.oddity) throw this.#reporterFor(fatal).error("syntax", fatal.oddity.reason, 0);
    for (const heading of headings) this.#add(heading);
    for (const entry of this.#entries) this.#indexDescription(entry);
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

  placeOf(index: number, capability: string): ErrorPlace {
    return this.#placeIn(this.#entries[index], capability);
  }

  /** The entry's own field; or else that of the parent that it inherits from; or else its `use=`, or its names. */
  #placeIn(entry: SourceEntry, capability: string): ErrorPlace {
    const { file, table } = this.#options;
    const { text } = entry.heading;
    const offsets = new Map<string, number>();
    const unheard = new Reporter(text, { file, onWarning: undefined, warningCount: 0 });
    const { uses } = readOwnValues(entry.heading, table, new KnownFields(), unheard, offsets);
    const placeAt = (offset: number): ErrorPlace => ({ file, ...text.positionOf(offset) });
    const has = (values: Values | undefined): boolean =>
      values?.some((each) => isPresent(each.get(capability))) ?? false;
    if (offsets.has(capability)) return placeAt(offsets.get(capability)!);
    for (const { value, offset } of uses) {
      const parent = this.#last.get(value.trim());
      if (parent && parent !== entry && has(parent.values)) return this.#placeIn(parent, capability);
      if (has(this.#outside.get(value.trim())?.values)) return placeAt(offset);
    }
    return placeAt(0);
  }

  #reporterFor({ text }: Heading): Reporter {
    return new Reporter(text, this.#log);
  }

  #add(heading: Heading): void {
    const report = this.#reporterFor(heading);
    const { oddity } = heading;
    if (oddity && oddity.kind !== "spaced") return report.warn(`${oddity.reason}; it is left out`, 0);
    if (oddity) report.warn(`${oddity.reason}; the entry is read all the same`, 0);
    const entry: SourceEntry = { heading, values: undefined, depth: 0 };
    this.#entries.push(entry);
    let offset = 0;
    for (const name of lookUpNames(heading.names)) {
      const problem = nameProblem(name);
      if (problem) report.warn(badName(name, problem), offset);
      const earlier = this.#last.get(name);
      if (earlier && earlier !== entry) {
        report.warn(`${quote(name)} also names the entry on line ${earlier.heading.text.positionOf(0).line}`, offset);
      }
      if (!earlier) this.#first.set(name, entry);
      this.#last.set(name, entry);
      offset += name.length + 1;
    }
  }

  /** A last field of one word, as in `vt100|vt100-am`, is likelier a name than a description, so it serves as one. */
  #indexDescription(entry: SourceEntry): void {
    const { names } = entry.heading;
    const description = names.slice(names.lastIndexOf("|") + 1);
    if (description.includes(" ") || this.#first.has(description)) return;
    this.#first.set(description, entry);
    this.#last.set(description, entry);
  }

  #finish(entry: SourceEntry): Entry {
    const { table, file = "memory" } = this.#options;
    return new Entry(entry.heading.names, withDefaultAcsc(this.#resolve(entry)), table, file);
  }

  /** Reads an entry's values, and those of its parents. */
  #resolve(entry: SourceEntry): Values {
    if (entry.values) return entry.values;
    const { heading } = entry;
    const { table } = this.#options;
    const report = this.#reporterFor(heading);
    const { values, uses } = readOwnValues(heading, table, this.#knownFields, report);
    if (heading.text.isTermcap) {
      // What termcap takes for granted goes to the entry at the root of a family, and the others inherit it.
      const isRoot = !isBuildingBlock(heading.names) && uses.every((use) => isBuildingBlock(use.value));
      addTermcapDefaults(values, isRoot);
    } else {
      convertAixBox(values);
    }
    this.#chain.add(entry);
    const parents = uses.map((use) => this.#parentValues(entry, use, report));
    this.#chain.delete(entry);
    this.#count([values, ...parents], report);
    entry.values = inherit(values, parents, table);
    return entry.values;
  }

  /** A small file can inherit a great deal, so the work is counted before it is done. */
  #count(layers: readonly Values[], report: Reporter): void {
    for (const layer of layers) this.#capabilityCount += layer[FLAG].size + layer[NUMBER].size + layer[STRING].size;
    if (this.#capabilityCount <= MAX_CAPABILITIES) return;
    throw report.error(
      "limit",
      `the entries state and inherit more than the limit of ${MAX_CAPABILITIES} capabilities`,
      0,
    );
  }

  #parentValues(child: SourceEntry, use: Field, report: Reporter): Values {
    const name = use.value.trim();
    const parent = this.#last.get(name);
    // An entry that uses its own name extends the installed entry of that name.
    if (parent === undefined || parent === child) {
      const installed = this.#findOutside(name, use, report);
      if (installed) return installed.values;
    }
    if (parent) return this.#resolveParent(child, parent, use, report);
    const reason = `${use.name}=${name}: no entry has that name, in this input or in the database`;
    throw report.error("not-found", reason, use.offset);
  }

  #findOutside(name: string, use: Field, report: Reporter): Entry | undefined {
    const known = this.#outside.get(name);
    if (known) return known;
    const found = this.#options.findParent(name);
    if (!found) return undefined;
    if (found.origin === "built-in") {
      report.warn(`${use.name}=${name} is the built-in entry: none was found in the database`, use.offset);
    }
    this.#outside.set(name, found);
    return found;
  }

  #resolveParent(child: SourceEntry, parent: SourceEntry, use: Field, report: Reporter): Values {
    if (this.#chain.has(parent)) {
      const chain = [...this.#chain];
      const cycle = [...chain.slice(chain.indexOf(parent)), parent];
      const names = cycle.map(({ heading }) => lookUpNames(heading.names)[0]);
      throw report.error("syntax", `${use.name}= goes in a cycle: ${names.join(" -> ")}`, use.offset);
    }
    // The chain bounds the recursion. The depth finds a long chain whose lower entries had been read before.
    if (this.#chain.size <= MAX_USE_DEPTH) {
      const values = this.#resolve(parent);
      child.depth = Math.max(child.depth, parent.depth + 1);
      if (child.depth <= MAX_USE_DEPTH) return values;
    }
    throw report.error("limit", `${use.name}= is nested deeper than the limit of ${MAX_USE_DEPTH}`, use.offset);
  }
}
