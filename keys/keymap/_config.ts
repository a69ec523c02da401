/** Checks an app's bindings and a user's, and lays the second over the first. */

import { KeycapsError, quote } from "../../internal/error.ts";
import { nearNames } from "../../internal/near_names.ts";
import { attempt, type Binding, readBinding } from "./_read_binding.ts";
import type { Step } from "./_step.ts";
import type { KeymapOptions } from "./types.ts";

/** Each action's bindings. It is a Map, so that `__proto__` is a name like any other. */
export type Table<Action extends string> = ReadonlyMap<Action, readonly Binding[]>;

/** For each action that a user's config has left with no binding: the first that it had, and who took that. */
export type Losses<Action extends string> = ReadonlyMap<Action, { readonly binding: Binding; readonly taker: Action }>;

/** The options, checked and with their defaults. */
export interface Settings extends Required<KeymapOptions> {
  readonly leaderSteps: readonly Step[];
}

const DEFAULTS: Required<KeymapOptions> = { timeout: 1000, leader: "\\", doubleClickTime: 500 };
/** What a JSON file may hold for its editor and its readers. */
const SCHEMA_KEYWORDS = ["$schema", "$comment"];
const MAX_LISTED_ACTIONS = 12;
/** Nothing longer is a slip for an action's name. */
const MAX_MISSPELT_LENGTH = 100;

function invalid(reason: string): KeycapsError {
  return new KeycapsError("invalid-argument", reason);
}

/** A value's kind as someone who writes JSON would call it. */
function describe(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (typeof value === "string") return `the string ${quote(value)}`;
  if (typeof value === "number") return `the number ${value}`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  const kind = Object.prototype.toString.call(value).slice("[object ".length, -1);
  return kind === "Object" ? "an object" : `a ${kind}`;
}

function checkTime(name: string, time: unknown): number {
  if (typeof time === "number" && time >= 0) return time;
  throw invalid(`${name} is ${describe(time)}; it must be 0 or more milliseconds`);
}

export function settingsOf(options: KeymapOptions, earlier = DEFAULTS): Settings {
  if (describe(options) !== "an object") throw invalid(`the options are ${describe(options)}; they must be an object`);
  const leader = options.leader ?? earlier.leader;
  if (typeof leader !== "string") throw invalid(`leader is ${describe(leader)}; it must be a key, such as "Space"`);
  return {
    timeout: checkTime("timeout", options.timeout ?? earlier.timeout),
    doubleClickTime: checkTime("doubleClickTime", options.doubleClickTime ?? earlier.doubleClickTime),
    leader,
    leaderSteps: readBinding("the leader", leader).steps,
  };
}

/** The error for a name that is none of `actions`. */
export function unknownAction(name: string, actions: readonly string[]): KeycapsError {
  const near = typeof name === "string" && name.length <= MAX_MISSPELT_LENGTH ? nearNames(name, actions) : [];
  if (near.length > 0) return invalid(`unknown action ${quote(name)}; did you mean ${near.map(quote).join(" or ")}?`);
  const listed = actions.slice(0, MAX_LISTED_ACTIONS).join(", ") || "none";
  const more = actions.length > MAX_LISTED_ACTIONS ? ` and ${actions.length - MAX_LISTED_ACTIONS} more` : "";
  return invalid(`unknown action ${quote(name)}; the actions are ${listed}${more}`);
}

function wrongType(owner: string, value: unknown): KeycapsError {
  const start = `${owner}: a binding must be a string, not ${describe(value)}`;
  if (typeof value === "number") return invalid(`${start}; did you mean ${quote(value)}?`);
  return invalid(`${start}; give a key such as "Ctrl+S", a list of keys, or null for none`);
}

/** Reads an action's bindings. It adds to `faults` for each that it cannot read. */
function readBindings(action: string, value: unknown, leader: readonly Step[], faults: KeycapsError[]): Binding[] {
  if (value === null) return [];
  const owner = `action ${quote(action)}`;
  const bindings: Binding[] = [];
  for (const text of Array.isArray(value) ? value : [value]) {
    const read = typeof text === "string" ? attempt(() => readBinding(owner, text, leader)) : wrongType(owner, text);
    if (read instanceof KeycapsError) faults.push(read);
    else bindings.push(read);
  }
  return bindings;
}

/** Throws one error for all the faults, so that a user can mend them in one go. */
function throwIfAny(faults: readonly KeycapsError[]): void {
  if (faults.length === 0) return;
  if (faults.length === 1) throw faults[0];
  const listed = faults.map(({ message }, index) => `(${index + 1}) ${message}`);
  throw new KeycapsError(faults[0].code, `${faults.length} faults: ${listed.join(" ")}`);
}

function entriesOf(config: unknown): [string, unknown][] {
  if (describe(config) === "an object") return Object.entries(config as object);
  throw invalid(`the bindings must be an object such as { "save": "Ctrl+S" }, not ${describe(config)}`);
}

/** What two spellings of one binding have in common. */
function identityOf({ steps }: Binding): string {
  return steps.map(({ ids }) => ids[0]).join();
}

/** Reads an app's own bindings, which say what the actions are. */
export function readTable<Action extends string>(bindings: unknown, { leaderSteps }: Settings): Table<Action> {
  const faults: KeycapsError[] = [];
  const table = new Map<Action, Binding[]>();
  for (const [action, value] of entriesOf(bindings)) {
    table.set(action as Action, readBindings(action, value, leaderSteps, faults));
  }
  throwIfAny(faults);
  return table;
}

/** The bindings that a user's config gives, for the actions that it names. */
function readConfig<Action extends string>(
  table: Table<Action>,
  config: unknown,
  leader: readonly Step[],
): Table<Action> {
  const faults: KeycapsError[] = [];
  const chosen = new Map<Action, Binding[]>();
  for (const [action, value] of entriesOf(config) as [Action, unknown][]) {
    if (!table.has(action)) {
      if (!SCHEMA_KEYWORDS.includes(action)) faults.push(unknownAction(action, [...table.keys()]));
    } else if (value !== undefined) {
      chosen.set(action, readBindings(action, value, leader, faults));
    }
  }
  throwIfAny(faults);
  return chosen;
}

/** The bindings after a user's config. */
export interface Layered<Action extends string> {
  readonly table: Table<Action>;
  readonly losses: Losses<Action>;
}

/** The table with a user's bindings in place of the actions' own, and taken from any others that had them. */
export function withConfig<Action extends string>(
  earlier: Layered<Action>,
  config: unknown,
  { leaderSteps }: Settings,
): Layered<Action> {
  const chosen = readConfig(earlier.table, config, leaderSteps);
  const takers = new Map<string, Action>();
  for (const [action, bindings] of chosen) bindings.forEach((binding) => takers.set(identityOf(binding), action));

  const table = new Map([...earlier.table, ...chosen]);
  const losses = new Map([...earlier.losses].filter(([action]) => !chosen.has(action)));
  for (const [action, bindings] of earlier.table) {
    if (chosen.has(action) || bindings.length === 0) continue;
    // They are read again because the leader may have changed.
    const own = bindings.map(({ text }) => readBinding(`action ${quote(action)}`, text, leaderSteps));
    const kept = own.filter((binding) => !takers.has(identityOf(binding)));
    table.set(action, kept);
    if (kept.length === 0) losses.set(action, { binding: own[0], taker: takers.get(identityOf(own[0]))! });
  }
  return { table, losses };
}
