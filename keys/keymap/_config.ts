/** Checks an app's bindings and a user's, and lays the second over the first. */

import { KeycapsError, quote } from "../../internal/error.ts";
import { nearNames } from "../../internal/near_names.ts";
import { type Binding, readBinding } from "./_read_binding.ts";
import type { Step } from "./_step.ts";
import type { KeymapOptions } from "./types.ts";

/** Each action's bindings. It is a Map, so that `__proto__` is a name like any other. */
export type Table<Action extends string> = ReadonlyMap<Action, readonly Binding[]>;

/** The options, checked and with their defaults. */
export interface Settings extends Required<KeymapOptions> {
  readonly leaderSteps: readonly Step[];
}

const DEFAULTS: Required<KeymapOptions> = { timeout: 1000, leader: "\\", doubleClickTime: 500 };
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

function readBindings(action: string, value: unknown, leader: readonly Step[]): Binding[] {
  if (value === null) return [];
  const owner = `action ${quote(action)}`;
  return Array.from(Array.isArray(value) ? value : [value], (text) => {
    if (typeof text !== "string") throw wrongType(owner, text);
    return readBinding(owner, text, leader);
  });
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
  const entries = entriesOf(bindings);
  return new Map(entries.map(([action, value]) => [action as Action, readBindings(action, value, leaderSteps)]));
}

/** The table with a user's bindings in place of the actions' own, and taken from any others that had them. */
export function withConfig<Action extends string>(
  table: Table<Action>,
  config: unknown,
  { leaderSteps }: Settings,
): Table<Action> {
  const chosen = new Map<string, Binding[]>();
  for (const [action, value] of entriesOf(config)) {
    if (!table.has(action as Action)) throw unknownAction(action, [...table.keys()]);
    if (value !== undefined) chosen.set(action, readBindings(action, value, leaderSteps));
  }
  const taken = new Set([...chosen.values()].flat().map(identityOf));
  const kept = (action: Action, bindings: readonly Binding[]): Binding[] => {
    // They are read again because the leader may have changed.
    const reread = readBindings(action, bindings.map(({ text }) => text), leaderSteps);
    return reread.filter((binding) => !taken.has(identityOf(binding)));
  };
  return new Map([...table].map(([action, bindings]) => [action, chosen.get(action) ?? kept(action, bindings)]));
}
