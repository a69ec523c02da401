/** The bindings as a tree with a step on each branch, so that a look-up does not depend on how many there are. */

import type { InputId } from "../names/_input_ids.ts";
import type { Table } from "./_config.ts";
import { isKeyPress, type Step } from "./_step.ts";

export class Node<Action extends string> {
  /** The step that leads here. The root has none. */
  readonly step: Step | undefined;
  readonly parent: Node<Action> | undefined;
  /** The action whose binding ends here. Of several that have it, this is the first. */
  action: Action | null = null;
  /** The actions whose bindings go on from here. */
  readonly leadsTo = new Set<Action>();
  /** In the order of the bindings. */
  readonly children: Node<Action>[] = [];
  /** An id leads to more than one child only where it is spelt both `Alt+x` and `Meta+x`. */
  readonly #childrenById = new Map<InputId, Node<Action>[]>();

  constructor(step?: Step, parent?: Node<Action>) {
    this.step = step;
    this.parent = parent;
  }

  childrenFor(id: InputId): readonly Node<Action>[] {
    return this.#childrenById.get(id) ?? [];
  }

  /** The child for a step, which is made if there is none. */
  childFor(step: Step): Node<Action> {
    const isSame = ({ step: other }: Node<Action>): boolean => other!.ids.join() === step.ids.join();
    const known = this.childrenFor(step.ids[0]).find(isSame);
    if (known) return known;
    const child = new Node(step, this);
    this.children.push(child);
    for (const id of step.ids) this.#childrenById.set(id, [...this.childrenFor(id), child]);
    return child;
  }

  /** The steps from the root to here. */
  path(): Step[] {
    const steps = this.step ? [this.step] : [];
    for (let node = this.parent; node?.step; node = node.parent) steps.push(node.step);
    return steps.reverse();
  }
}

export interface BindingTrie<Action extends string> {
  readonly root: Node<Action>;
  /** After how many clicks in a row the count starts again: 3 if a triple click is bound, and otherwise 2. */
  readonly clickCycle: number;
}

export function buildTrie<Action extends string>(table: Table<Action>): BindingTrie<Action> {
  const root = new Node<Action>();
  let clickCycle = 2;
  for (const [action, bindings] of table) {
    for (const { steps } of bindings) {
      let node = root;
      for (const step of steps) {
        node.leadsTo.add(action);
        node = node.childFor(step);
        if (!isKeyPress(step.press)) clickCycle = Math.max(clickCycle, step.press.clicks);
      }
      node.action ??= action;
    }
  }
  return { root, clickCycle };
}

/** Where an event with these ids leads from any of `nodes`, the most exact match first. */
export function follow<Action extends string>(nodes: readonly Node<Action>[], ids: readonly InputId[]): Node<Action>[] {
  const reached: Node<Action>[] = [];
  for (const node of nodes) {
    for (const id of ids) {
      for (const child of node.childrenFor(id)) {
        if (!reached.includes(child)) reached.push(child);
      }
    }
  }
  return reached;
}

/** The action of the first of `nodes` that has one. */
export function actionAt<Action extends string>(nodes: readonly Node<Action>[]): Action | null {
  return nodes.find(({ action }) => action !== null)?.action ?? null;
}
