import { KeycapsError, quote } from "../../internal/error.ts";
import type { InputEvent } from "../events.ts";
import { loopWatchers } from "../model/input_hooks.ts";
import { type Layered, readTable, type Settings, settingsOf, unknownAction, withConfig } from "./_config.ts";
import { Matcher } from "./_matcher.ts";
import { findProblems, firstThatWorks } from "./_problems.ts";
import type { Binding } from "./_read_binding.ts";
import { Source } from "./_source.ts";
import { sequenceLabel, stepLabel } from "./_step.ts";
import { ClickCounter } from "./_strokes.ts";
import { buildTrie } from "./_trie.ts";
import type {
  Bindings,
  KeymapInput,
  KeymapOptions,
  Match,
  NextKey,
  Problem,
  ProblemOptions,
  ReadOptions,
} from "./types.ts";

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
 */
export class Keymap<Action extends string = string> {
  readonly #settings: Settings;
  readonly #clicks = new ClickCounter();
  #bindings: Layered<Action>;
  /** The sequence of `press`. Each loop of `read` has its own, so that one key map can serve several terminals. */
  #pressed: Matcher<Action>;
  /** The one of those that last had an event. */
  #latest: Matcher<Action>;

  /**
   * Makes a key map.
   *
   * @param bindings For each action, its binding, a list of them, or `null`.
   * @param options The timeout of a sequence, the leader key and the time of a double click.
   * @throws {KeycapsError} If a binding cannot be read. The message names its action.
   */
  constructor(bindings: Bindings<Action>, options: KeymapOptions = {}) {
    this.#settings = settingsOf(options);
    this.#bindings = { table: readTable(bindings, this.#settings), losses: new Map() };
    this.#pressed = new Matcher(buildTrie(this.#bindings.table));
    this.#latest = this.#pressed;
  }

  /** The names of the actions, bound or not, in the order that they were given. */
  get actions(): Action[] {
    return [...this.#bindings.table.keys()];
  }

  /** The events of an unfinished sequence. */
  get pending(): InputEvent[] {
    return this.#latest.pending.map(({ event }) => event);
  }

  /** The unfinished sequence as a label, such as `"Ctrl+X"`, or `""` if there is none. */
  get pendingLabel(): string {
    return sequenceLabel(this.#latest.nodes[0].path());
  }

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
   */
  with(config: unknown = {}, options: KeymapOptions = {}): Keymap<Action> {
    const keymap = new Keymap({} as Bindings<Action>, settingsOf(options, this.#settings));
    keymap.#bindings = withConfig(this.#bindings, config, keymap.#settings);
    keymap.#pressed = new Matcher(buildTrie(keymap.#bindings.table));
    keymap.#latest = keymap.#pressed;
    return keymap;
  }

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
   */
  read(input: KeymapInput, options?: ReadOptions): AsyncGenerator<Match<Action>, void, undefined> {
    return Keymap.readWithModes(input, () => this, options);
  }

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
   */
  static async *readWithModes<Current extends Keymap>(
    input: KeymapInput,
    current: () => Current,
    { onPending }: ReadOptions = {},
  ): AsyncGenerator<Match<Current["actions"][number]>, void, undefined> {
    if (typeof current !== "function") {
      throw new KeycapsError("invalid-argument", "readWithModes takes a function that gives the current Keymap");
    }
    const source = Source.of(input);
    let keymap = Keymap.#check(current());
    let matcher = new Matcher(keymap.#pressed.trie);
    source.handBack(keymap.#pressed.reset());
    const endLoop = loopWatchers.get(input)?.();
    try {
      while (true) {
        const { timeout, doubleClickTime } = keymap.#settings;
        const deadline = (matcher.pending.at(-1)?.time ?? Infinity) + timeout;
        const stroke = await source.next(deadline, doubleClickTime);
        if (!stroke && matcher.pending.length === 0) {
          if (deadline === Infinity) break;
          continue;
        }
        const strokes = stroke ? [stroke] : [];
        keymap = Keymap.#check(current());
        if (keymap.#pressed.trie !== matcher.trie) {
          strokes.unshift(...matcher.reset());
          matcher = new Matcher(keymap.#pressed.trie);
        }
        keymap.#latest = matcher;
        const outcome = matcher.takeUntilMatch(strokes, stroke === null);
        // The rest goes back first, because the loop's body may read the input itself.
        source.handBack(outcome?.rest ?? []);
        if (outcome) yield outcome.match;
        else onPending?.();
      }
      source.forget();
    } finally {
      source.handBack(matcher.reset());
      endLoop?.();
    }
  }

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
   */
  press(event: InputEvent): Match<Action>[] {
    if (typeof event?.type !== "string") {
      throw new KeycapsError("invalid-argument", `press takes an event, not ${quote(event)}; parseKey makes one`);
    }
    this.#latest = this.#pressed;
    const stroke = this.#clicks.strokeOf(event, performance.now(), this.#settings.doubleClickTime);
    return this.#pressed.takeAll([stroke], false);
  }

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
   */
  flush(): Match<Action>[] {
    this.#clicks.forget();
    return this.#latest.takeAll([], true);
  }

  /**
   * Gives up an unfinished sequence without matching it.
   *
   * @returns Its events, to drop or to press on another key map.
   */
  reset(): InputEvent[] {
    return this.#latest.reset().map(({ event }) => event);
  }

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
   */
  label(action: Action, terminal: ProblemOptions | undefined): string;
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
   */
  label(action: Action): string;
  label(action: Action, terminal?: ProblemOptions): string {
    const bindings = this.#bindingsOf(action);
    // As a callback of `map`, this is given an index.
    const hasTerminal = terminal !== undefined && typeof terminal !== "number";
    const binding = hasTerminal ? firstThatWorks(action, bindings, this.#pressed.trie, terminal) : bindings[0];
    return sequenceLabel(binding?.steps ?? []);
  }

  /** The labels of all of an action's bindings. */
  labels(action: Action): string[] {
    return this.#bindingsOf(action).map(({ steps }) => sequenceLabel(steps));
  }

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
   */
  nextKeys(): NextKey<Action>[] {
    const children = this.#latest.nodes.flatMap((node) => node.children);
    return children.map(({ step, action, leadsTo }) => ({ label: stepLabel(step!), action, leadsTo: [...leadsTo] }));
  }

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
   */
  problems(options: ProblemOptions = {}): Problem<Action>[] {
    return findProblems(this.#bindings, this.#pressed.trie, options);
  }

  #bindingsOf(action: Action): readonly Binding[] {
    const bindings = this.#bindings.table.get(action);
    if (!bindings) throw unknownAction(action, this.actions);
    return bindings;
  }

  static #check(keymap: Keymap): Keymap {
    if (keymap instanceof Keymap) return keymap;
    throw new KeycapsError("invalid-argument", `the current mode's Keymap is ${quote(keymap)}`);
  }
}
