/** Joining strings is most of the cost of an expansion. These passes join at compile time what they can. */

import { createStep, Op, type Step } from "./_program.ts";

/** How many tests deep the opening text is carried. Each level may double the steps that are copied. */
const CARRY_DEPTH = 4;

/**
 * Lets a step go past jumps that print nothing, and makes one step of `%p1%t text %;`. Later steps must be done first.
 */
function shorten(step: Step): void {
  const past = (to: Step | undefined): Step | undefined => to?.op === Op.Jump && to.text === "" ? to.target : to;
  const next = step.next = past(step.next), target = step.target = past(step.target);
  if (step.op !== Op.JumpUnlessParameter || next?.op !== Op.Jump || next.target !== target) return;
  Object.assign(
    step,
    target?.op === Op.End
      ? { next: carry(next.text, target, 0) }
      : { op: Op.PrintIfParameter, thenText: next.text, next: target },
  );
}

/**
 * A copy of `step` that prints `text` first. Before a test, the text is carried into both branches and joined there.
 */
function carry(text: string, step: Step, depth: number): Step {
  for (; step.op === Op.Jump; step = step.target!) text += step.text;
  const copy = Object.assign(createStep("", step.op, step.operand, step.format), step);
  copy.text = text += step.text;
  const isOptional = step.op === Op.PrintIfParameter;
  if (depth === 0 || !(isOptional || step.op === Op.JumpUnlessParameter || step.op === Op.JumpUnlessBelow)) return copy;
  copy.text = "";
  copy.op = isOptional ? Op.JumpUnlessParameter : step.op;
  copy.next = carry(text + step.thenText, step.next!, depth - 1);
  copy.target = carry(text, step.target!, depth - 1);
  return copy;
}

/** Gives the first step of a program that prints the same. */
export function optimise(steps: readonly Step[]): Step {
  for (const step of steps.toReversed()) shorten(step);
  return carry("", steps[0], CARRY_DEPTH);
}
