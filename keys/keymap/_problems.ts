/** Finds the bindings that will not work as their writer expects. */

import { KeycapsError, quote } from "../../internal/error.ts";
import { decodeKeys } from "../decode_keys.ts";
import { bytesOfPress, hasMouse, isShiftedSymbol, type Keyboard, legacyTwin } from "../encoder/keyboard.ts";
import type { KeyEvent } from "../events.ts";
import { BASIC_MODIFIERS, char, isCapital, keyOf, modifiersOf, toLower } from "../model/_key.ts";
import { Modifier } from "../modifier.ts";
import { idsOfInput, type InputId } from "../names/_input_ids.ts";
import { KEY_SIGNS } from "../names/_key_words.ts";
import { splitName } from "../names/_read_key_name.ts";
import type { MouseName } from "../names/mouse_names.ts";
import type { Layered } from "./_config.ts";
import { type Binding, runsOutsideBrackets } from "./_read_binding.ts";
import { BUTTON_PHRASE, isKeyPress, isReadable, keyLabel, sequenceLabel, type Step, stepLabel } from "./_step.ts";
import { actionAt, type BindingTrie, follow, type Node } from "./_trie.ts";
import type { Problem, ProblemOptions } from "./types.ts";

/** In Emacs a small `s-` is Super. Vim has it in brackets, and tmux has no use for Shift with a character. */
const EMACS_SUPER = /^(?:[ACHM]-)*s-(?:[ACHM]-)*.$/;
const PROTOCOLS = ["legacy", "modifyOtherKeys", "kitty", "win32"];
/** A shorter run of keys, such as Vim's `<leader>cr`, is likely to be meant. */
const MIN_SPELT_OUT_NAME = 3;
/** These two-letter names are not likely to be meant as two keys. */
const SHORT_NAME = /^(?:F\d|Up)$/;
/** With Ctrl, the tty makes signals of these. */
const SIGNAL_KEYS = ["c", "z", "\\"];
const LAST_MOUSE_BUTTON = 11;

/** What is likely to be a slip in one step. */
function slipIn({ name, press }: Step): string | undefined {
  if (!isKeyPress(press)) return undefined;
  if (press.key === "DEL") {
    const advice = name.startsWith("<") ? "did you mean Delete?" : "write Backspace as Emacs means it, or Delete";
    return `${quote(name)} is the byte 0x7f, which arrives as Backspace; ${advice}`;
  }
  const signed = KEY_SIGNS[press.key];
  if (signed) return `${quote(name)} is the character ${press.key}; did you mean the key ${signed}?`;
  if (EMACS_SUPER.test(name)) return `${quote(name)} has Shift here, and Super in Emacs; write Shift+ or Super+`;
  const saysShift = splitName(name).modifiers !== press.modifiers;
  const isShortcut = press.ctrl || /^(?:cmd|command)[- ]/i.test(name);
  if (!isShortcut || !isCapital(press.codepoint) || saysShift) return undefined;
  const meant = keyLabel(char(toLower(press.codepoint)) | modifiersOf(press.modifiers));
  return `${quote(name)} means ${keyLabel(keyOf(press))}, because of its capital; did you mean ${meant}?`;
}

function looksLikeName(run: string): boolean {
  return ([...run].length >= MIN_SPELT_OUT_NAME || SHORT_NAME.test(run)) && isReadable(run);
}

function slipInBinding({ text, steps }: Binding): string | undefined {
  const name = runsOutsideBrackets(text).find(looksLikeName);
  if (name) return `${quote(name)} is a key for each character here; did you mean <${name}>?`;
  const phrase = steps.length > 2 ? BUTTON_PHRASE.exec(text)?.[0] : undefined;
  if (phrase) return `${quote(phrase)} is a key and then the mouse here; did you mean ${phrase.replace(" ", "")}?`;
  return steps.map(slipIn).find((slip) => slip !== undefined);
}

function signalIn({ steps }: Binding, { ctrlC = true }: ProblemOptions): string | undefined {
  if (ctrlC) return undefined;
  const step = steps.find(({ press }) => {
    return isKeyPress(press) && press.modifiers === Modifier.Ctrl && SIGNAL_KEYS.includes(press.key);
  });
  return step && `${stepLabel(step)} is a signal, and not a key, unless the TermKey has the option ctrlC`;
}

/** A step as the terminal sends it: the ids that its event has, or why there is no such event. */
type Arrival = { ids: readonly InputId[]; fault?: undefined } | { fault: string };

class Checker<Action extends string> {
  readonly #root: Node<Action>;
  readonly #keyboard: Keyboard;
  /** By a step's first id. Finding one takes a decoder, and many bindings share their steps. */
  readonly #arrivals = new Map<InputId, Arrival>();

  constructor({ root }: BindingTrie<Action>, keyboard: Keyboard) {
    this.#root = root;
    this.#keyboard = keyboard;
  }

  /** Whether pressing a binding on the terminal ends in its action. */
  fires(action: Action, { steps }: Binding): boolean {
    let nodes = [this.#root];
    for (const step of steps) {
      const arrival = this.#arrivalOf(step);
      nodes = arrival.fault === undefined ? follow(nodes, arrival.ids) : [];
    }
    return actionAt(nodes) === action;
  }

  /** Plays a binding as the terminal would send it, and says what goes wrong. */
  faultIn(action: Action, { steps }: Binding): string | undefined {
    let nodes = [this.#root];
    for (const step of steps) {
      const arrival = this.#arrivalOf(step);
      if (arrival.fault !== undefined) return arrival.fault + this.#twinsOwner(nodes, step, action);
      nodes = follow(nodes, arrival.ids);
    }
    const winner = nodes.find((node) => node.action !== null);
    if (winner && winner.action !== action) return this.#clash(steps, winner);
    const longer = nodes.find(({ children }) => children.length > 0);
    return longer && waitsFor(steps, longer);
  }

  get #terminal(): string {
    const { terminfo, protocol } = this.#keyboard;
    const name = terminfo?.name ?? "the terminal";
    return protocol === "legacy" ? name : `${name} in the ${protocol} protocol`;
  }

  #arrivalOf(step: Step): Arrival {
    const { ids, press } = step;
    const known = this.#arrivals.get(ids[0]);
    const arrival = known ?? (isKeyPress(press) ? this.#keyArrival(press) : this.#mouseArrival(step, press));
    this.#arrivals.set(ids[0], arrival);
    return arrival;
  }

  #mouseArrival(step: Step, { modifiers, button }: MouseName): Arrival {
    if (!hasMouse(this.#keyboard.terminfo)) return { fault: `${this.#terminal} cannot send the mouse` };
    const canBeSent = modifiers <= BASIC_MODIFIERS && button <= LAST_MOUSE_BUTTON;
    return canBeSent ? { ids: step.ids } : { fault: `a terminal cannot send ${stepLabel(step)}` };
  }

  #keyArrival(press: KeyEvent): Arrival {
    const bytes = bytesOfPress(press, this.#keyboard);
    const { terminfo, sequences } = this.#keyboard;
    if (bytes !== undefined) return { ids: idsOfInput(decodeKeys(bytes, { terminfo, sequences })[0]) };
    const start = `${this.#terminal} cannot send ${keyLabel(keyOf(press))}`;
    if (isShiftedSymbol(press)) return { fault: `${start}; bind the symbol that Shift types with that key` };
    const twin = this.#twinOf(press);
    return { fault: twin ? `${start}: it cannot tell it apart from ${keyLabel(keyOf(twin))}` : start };
  }

  #twinOf(press: Step["press"]): KeyEvent | undefined {
    const { terminfo, protocol } = this.#keyboard;
    return protocol === "legacy" && isKeyPress(press) ? legacyTwin(press, terminfo) : undefined;
  }

  /** The end of a sentence about a key that arrives as another, if that other one is bound. */
  #twinsOwner(nodes: readonly Node<Action>[], { press }: Step, action: Action): string {
    const twin = this.#twinOf(press);
    const owner = twin ? actionAt(follow(nodes, idsOfInput(twin))) : null;
    return owner === null || owner === action ? "" : `, which is bound to ${quote(owner)}`;
  }

  #clash(steps: readonly Step[], winner: Node<Action>): string {
    const label = sequenceLabel(steps);
    const winnersSteps = winner.path();
    const isSameBinding = winnersSteps.every(({ ids }, i) => ids[0] === steps[i].ids[0]);
    if (isSameBinding) return `${label} clashes: it is also bound to ${quote(winner.action)}, which gets it`;
    const other = sequenceLabel(winnersSteps);
    return `${this.#terminal} cannot tell ${label} apart from ${other}, which is bound to ${quote(winner.action)}`;
  }
}

/** Says that a binding is the start of a longer one. */
function waitsFor<Action extends string>(steps: readonly Step[], node: Node<Action>): string {
  let end = node.children[0];
  while (end.action === null) end = end.children[0];
  const longer = `${sequenceLabel(end.path())} (${quote(end.action)})`;
  const label = sequenceLabel(steps);
  return `${label} clashes with ${longer}: it is a prefix of that, so it waits for the timeout or another key`;
}

function checkerFor<Action extends string>(trie: BindingTrie<Action>, terminal: ProblemOptions): Checker<Action> {
  if (typeof terminal !== "object" || terminal === null || "then" in terminal) {
    throw new KeycapsError(
      "invalid-argument",
      `the terminal is ${quote(terminal)}; give it await input.queryTerminal()`,
    );
  }
  const { terminfo, sequences, protocol = "legacy" } = terminal;
  if (!PROTOCOLS.includes(protocol)) {
    throw new KeycapsError("invalid-argument", `unknown protocol ${quote(protocol)}: use ${PROTOCOLS.join(", ")}`);
  }
  if (terminfo !== undefined && typeof terminfo?.string !== "function") {
    throw new KeycapsError("invalid-argument", `terminfo is ${quote(terminfo)}; it must be an entry from loadTerminfo`);
  }
  return new Checker(trie, { terminfo, sequences, protocol });
}

/** The first of an action's bindings that fires it on a terminal, at once or after the timeout. */
export function firstThatWorks<Action extends string>(
  action: Action,
  bindings: readonly Binding[],
  trie: BindingTrie<Action>,
  terminal: ProblemOptions,
): Binding | undefined {
  const checker = checkerFor(trie, terminal);
  return bindings.find((binding) => signalIn(binding, terminal) === undefined && checker.fires(action, binding));
}

export function findProblems<Action extends string>(
  { table, losses }: Layered<Action>,
  trie: BindingTrie<Action>,
  terminal: ProblemOptions,
): Problem<Action>[] {
  const checker = checkerFor(trie, terminal);
  const problems: Problem<Action>[] = [];
  for (const [action, bindings] of table) {
    const loss = losses.get(action);
    if (loss) {
      const reason = `${quote(action)} has no binding left: ${sequenceLabel(loss.binding.steps)} was given to ${
        quote(loss.taker)
      }`;
      problems.push({ action, binding: loss.binding.text, reason });
    }
    for (const binding of bindings) {
      const reason = slipInBinding(binding) ?? signalIn(binding, terminal) ?? checker.faultIn(action, binding);
      if (reason !== undefined) problems.push({ action, binding: binding.text, reason });
    }
  }
  return problems;
}
