import type { CapabilityTable } from "../entry/_capability_table.ts";
import type { Entry } from "../entry/_entry.ts";
import { nameProblem } from "../entry/_valid_names.ts";
import type { DatabaseOptions } from "../terminfo.ts";
import { findBuiltin } from "./_builtin.ts";
import { findCompiled } from "./_find_compiled.ts";
import { findTermcap } from "./_find_termcap.ts";

function findAllowedBuiltin(name: string, options: DatabaseOptions): Entry | undefined {
  return options.builtin === false ? undefined : findBuiltin(name);
}

function findOutsideTermcap(name: string, options: DatabaseOptions, table: CapabilityTable): Entry | undefined {
  if (nameProblem(name)) return undefined;
  return findCompiled(name, options, table) ?? findAllowedBuiltin(name, options);
}

/** Looks among the compiled entries, then in termcap, then among the built-in entries. */
export function findEntry(name: string, options: DatabaseOptions, table: CapabilityTable): Entry | undefined {
  if (nameProblem(name)) return undefined;
  return findCompiled(name, options, table) ??
    findTermcap(name, options, table, (parent) => findOutsideTermcap(parent, options, table)) ??
    findAllowedBuiltin(name, options);
}
