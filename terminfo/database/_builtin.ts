import { BUILTIN_SOURCE } from "../generated/_builtin_data.ts";
import { capabilityTable } from "../entry/_capability_table.ts";
import { Entry } from "../entry/_entry.ts";
import { SourceFile } from "../source/_source_file.ts";

let source: SourceFile | undefined;

function open(): SourceFile {
  return source ??= new SourceFile(BUILTIN_SOURCE, {
    file: "built-in",
    table: capabilityTable(),
    findParent: () => undefined,
  });
}

/** Each entry is stored as its difference from another, so its cancels are not the terminal's own. */
function withoutCancels(entry: Entry): Entry {
  const [flags, numbers, strings] = entry.values.map((values) =>
    new Map([...values].filter(([, value]) => value !== null && value !== undefined))
  );
  return new Entry(entry.names, [flags, numbers, strings], entry.table, entry.origin);
}

export function loadBuiltin(name: string): Entry | undefined {
  const entry = open().find(name);
  return entry && withoutCancels(entry);
}

export function builtinEntries(): Entry[] {
  return open().all().map(withoutCancels);
}

export function builtinNames(): string[] {
  return [...open().names()];
}
