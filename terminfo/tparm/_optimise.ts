/** Joining strings is most of the cost of an expansion. These passes join at compile time what they can. */

import { createStep, Op, type Step } from "./_program.ts";

/** How many tests deep the opening text is carried. Each level may double the steps that are copied. */
const CARRY_DEPTH = 4;

/** Where a link really leads: past a jump that prints nothing. */
function pastEmptyJump(step: Step | undefined): Step | undefined {
  return step?.op === Op.Jump && step.text === "" ? step.target : step;
}

/** Shortens a step's links, and makes one step of `%p1%t text %;`. The later steps must have been shortened first. */
function shorten(step: Step): void {
  step.next = pastEmptyJump(step.next);
  step.target = pastEmptyJump(step.target);
  const { next, target } = step;
  const branchOnlyPrints = next?.op === Op.Jump && next.target === target;
  if (step.op !== Op.JumpUnlessParameter || !branchOnlyPrints) return;
  if (target?.op === Op.End) {
    // The branch's text and the closing text are then joined here, and not in each expansion.
    step.next = carry(next.text, target, 0);
    return;
  }
  step.op = Op.PrintIfParameter;
  step.thenText = next.text;
  step.next = target;
}

function testsParameter({ op }: Step): boolean {
  return op === Op.PrintIfParameter || op === Op.JumpUnlessParameter || op === Op.JumpUnlessBelow;
}

/**
 * A copy of `start` that prints `opening` first. Before a test, the text is not printed but carried into copies of both
 * branches, and joined to theirs. That is done for `depth` tests in a row.
 */
function carry(opening: string, start: Step, depth: number): Step {
  let step = start;
  let text = opening + step.text;
  while (step.op === Op.Jump) {
    step = step.target!;
    text += step.text;
  }
  const copy = Object.assign(createStep(step.op), step);
  if (depth === 0 || !testsParameter(step)) {
    copy.text = text;
    return copy;
  }
  copy.text = "";
  if (step.op === Op.PrintIfParameter) copy.op = Op.JumpUnlessParameter;
  copy.next = carry(text + step.thenText, step.next!, depth - 1);
  copy.target = carry(text, step.target!, depth - 1);
  return copy;
}

/** Gives the first step of a program that prints the same as `steps` do. */
export function optimise(steps: readonly Step[]): Step {
  for (const step of steps.toReversed()) shorten(step);
  return carry("", steps[0], CARRY_DEPTH);
}
