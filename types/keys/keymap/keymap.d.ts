// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { InputEvent } from "../events.js";
import type { Bindings, KeymapInput, KeymapOptions, Match, NextKey, Problem, ProblemOptions, ReadOptions } from "./types.js";
/**
 * Turns events into an app's actions. A binding is a key or a gesture of the mouse, named as for `matchKey`, or a
 * sequence of them: `"g g"`, `"Ctrl+X Ctrl+S"`, `"<C-x><C-s>"`, `"<leader>w"`, `"DoubleClick"`.
 *
 * Every event comes out exactly once and in order, in a match of its own with `action: null` if nothing binds it. When
 * a sequence breaks, its longest bound start fires and the rest is matched afresh. Releases, modifier keys, the mouse's
 * motion and reports come out at once, and do not break a sequence.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { parseKey } from "@keycaps/keycaps";
 * import { Keymap } from "@keycaps/keycaps/keymap";
 *
 * const keymap = new Keymap({ top: "g g", save: ["Ctrl+X Ctrl+S", "<F2>"] });
 * assertEquals(keymap.press(parseKey("g")), []);
 * assertEquals(keymap.press(parseKey("g"))[0].action, "top");
 * assertEquals(keymap.label("save"), "Ctrl+X Ctrl+S");
 * ```
 *
 * @typeParam Action The names of the actions.
 */ export declare class Keymap<Action extends string = string> {
  /**
   * Makes a key map.
   *
   * @param bindings For each action, its binding, a list of them, or `null`.
   * @param options The timeout of a sequence, the leader key and the time of a double click.
   * @throws {KeycapsError} If a binding cannot be read. The message names its action.
   */ constructor(bindings: Bindings<Action>, options?: KeymapOptions);
  /** The names of the actions, bound or not, in the order that they were given. */ get actions(): Action[];
  /** The events of an unfinished sequence. */ get pending(): InputEvent[];
  /** The unfinished sequence as a label, such as `"Ctrl+X"`, or `""` if there is none. */ get pendingLabel(): string;
  /**
   * Lays a user's bindings over these. A binding replaces all of its action's own, and is taken from any other action
   * that had it.
   *
   * @param config An object as `JSON.parse` gives it: for any of the actions, a binding, a list, or `null` to unbind.
   * Its `$schema` and `$comment` are ignored.
   * @param options The options to change, such as the user's own leader.
   * @returns A new key map. This one stays as it is.
   * @throws {KeycapsError} For an unknown action, an unreadable key or a wrong type. The message lists every fault,
   * with what may have been meant.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Keymap } from "@keycaps/keycaps/keymap";
   *
   * const keymap = new Keymap({ up: "k", quit: "q" }).with(JSON.parse('{ "up": ["q", "Up"] }'));
   * assertEquals(keymap.labels("up"), ["q", "Up"]);
   * assertEquals(keymap.labels("quit"), []);
   * ```
   */ with(config?: unknown, options?: KeymapOptions): Keymap<Action>;
  /**
   * Gives matches until the input ends or is stopped, and keeps the timeout. Leaving the loop leaves the terminal set
   * up, and the keys that are not matched yet go to whatever reads next.
   *
   * @param input A `TermKey`, or any iterable of events.
   * @param options What to call when a sequence is unfinished.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { decodeKeys } from "@keycaps/keycaps";
   * import { Keymap } from "@keycaps/keycaps/keymap";
   *
   * const keymap = new Keymap({ top: "g g", quit: "q" });
   * const actions = [];
   * for await (const { action } of keymap.read(decodeKeys("ggxq"))) actions.push(action);
   * assertEquals(actions, ["top", null, "quit"]);
   * ```
   */ read(input: KeymapInput, options?: ReadOptions): AsyncGenerator<Match<Action>, void, undefined>;
  /**
   * Reads with one of several key maps, for an app with modes. Each key goes to the map that is current once all
   * earlier matches have been handled, however fast it was typed.
   *
   * @param input A `TermKey`, or any iterable of events.
   * @param current Gives the key map of the current mode.
   * @param options What to call when a sequence is unfinished.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { decodeKeys } from "@keycaps/keycaps";
   * import { Keymap } from "@keycaps/keycaps/keymap";
   *
   * const modes = { normal: new Keymap({ insert: "i" }), insert: new Keymap({ normal: ["Escape", "j k"] }) };
   * let mode: keyof typeof modes = "normal";
   * const seen = [];
   * for await (const { action } of Keymap.readWithModes(decodeKeys("ihijk"), () => modes[mode])) {
   *   if (action !== null) mode = action;
   *   seen.push(action);
   * }
   * assertEquals(seen, ["insert", null, null, "normal"]);
   * ```
   */ static readWithModes<Current extends Keymap>(input: KeymapInput, current: () => Current, {}?: ReadOptions): AsyncGenerator<Match<Current["actions"][number]>, void, undefined>;
  /**
   * Matches one event, with no I/O and no timer. If a sequence is then `pending`, call {@linkcode Keymap.flush} when
   * you have waited long enough for its next key.
   *
   * @param event Any event.
   * @returns The matches that it settles: none while a sequence may go on, and several when it breaks one.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { parseKey } from "@keycaps/keycaps";
   * import { Keymap } from "@keycaps/keycaps/keymap";
   *
   * const keymap = new Keymap({ top: "g g", cut: "x" });
   * assertEquals(keymap.press(parseKey("g")), []);
   * assertEquals(keymap.press(parseKey("x")).map(({ action }) => action), [null, "cut"]);
   * ```
   */ press(event: InputEvent): Match<Action>[];
  /**
   * Settles what is pending, as the timeout does. The next click is then a first one.
   *
   * @returns The matches of the pending events.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { parseKey } from "@keycaps/keycaps";
   * import { Keymap } from "@keycaps/keycaps/keymap";
   *
   * const keymap = new Keymap({ go: "g", top: "g g" });
   * assertEquals(keymap.press(parseKey("g")), []);
   * assertEquals(keymap.flush()[0].action, "go");
   * ```
   */ flush(): Match<Action>[];
  /**
   * Gives up an unfinished sequence without matching it.
   *
   * @returns Its events, to drop or to press on another key map.
   */ reset(): InputEvent[];
  /**
   * An action's first binding that works on a terminal, for a help line.
   *
   * @param terminal The answer of `queryTerminal()`.
   * @returns A label, or `""` if none of the action's bindings works there.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Keymap } from "@keycaps/keycaps/keymap";
   *
   * const keymap = new Keymap({ newline: ["Shift+Enter", "Alt+Enter"] });
   * assertEquals(keymap.label("newline", { protocol: "kitty" }), "Shift+Enter");
   * assertEquals(keymap.label("newline", { protocol: "legacy" }), "Alt+Enter");
   * ```
   */ label(action: Action, terminal: ProblemOptions | undefined): string;
  /**
   * An action's first binding, for a help line. It reads back as the same binding.
   *
   * @returns A label such as `"Ctrl+X Ctrl+S"`, `"Shift+G"` or `"Space w"`, or `""` if the action is unbound.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Keymap } from "@keycaps/keycaps/keymap";
   *
   * assertEquals(new Keymap({ save: ["C-x C-s", "F2"] }).label("save"), "Ctrl+X Ctrl+S");
   * ```
   */ label(action: Action): string;
  /** The labels of all of an action's bindings. */ labels(action: Action): string[];
  /**
   * What may follow the pending keys, for a pop-up. With none pending, it is every key that starts a binding.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { parseKey } from "@keycaps/keycaps";
   * import { Keymap } from "@keycaps/keycaps/keymap";
   *
   * const keymap = new Keymap({ top: "g g", end: "g e" });
   * keymap.press(parseKey("g"));
   * assertEquals(keymap.nextKeys().map(({ label, action }) => `${label}: ${action}`), ["g: top", "e: end"]);
   * ```
   */ nextKeys(): NextKey<Action>[];
  /**
   * Lists the bindings that a terminal cannot send or cannot tell from another key, that clash, or that look like a
   * slip, and the actions that a user's config has left with no binding.
   *
   * @param options The answer of `queryTerminal()`, or the terminal's entry and the protocol that it sends keys in.
   * @returns At most one problem for each binding, in the order of the bindings.
   *
   * @example
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { loadTerminfo } from "@keycaps/keycaps";
   * import { Keymap } from "@keycaps/keycaps/keymap";
   *
   * const [problem] = new Keymap({ send: "Ctrl+Enter" }).problems({ terminfo: loadTerminfo("xterm") });
   * assertEquals(problem.reason, "xterm cannot send Ctrl+Enter: it cannot tell it apart from Enter");
   * ```
   */ problems(options?: ProblemOptions): Problem<Action>[];
}

export {};
