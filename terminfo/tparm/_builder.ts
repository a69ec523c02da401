import { optimise } from "./_optimise.ts";
import { createStep, Op, type Step } from "./_program.ts";

/** The jumps of one `%? ... %;` that have no target yet. */
interface Conditional {
  /** Those of `%t`, which lead past the next `%e` or `%;`. */
  readonly tests: Step[];
  /** Those of `%e`, which lead past the `%;`. */
  readonly exits: Step[];
}

/** The one operation for a parameter, a second value, a binary operator and `%t`, if there is one. */
function fusedTest(second: Step, operator: string): Op | undefined {
  if (operator === "<" && second.op === Op.PushConstant) return Op.JumpUnlessBelow;
  if (operator === "|" && second.op === Op.PushParameter) return Op.JumpUnlessParameter;
  return undefined;
}

/** Collects the steps of a program, fuses the common runs, and ties each jump to its target. */
export class Builder {
  readonly steps: Step[] = [];
  /** The text that the next step will print. */
  #text = "";
  /** The open conditionals. `%?` is optional, so the outermost is open from the start. */
  readonly #open: Conditional[] = [{ tests: [], exits: [] }];
  /** The jumps whose target is the next step. */
  #landing: Step[] = [];
  /** How many of the last steps follow straight on from the one before, with no text and no jump between. */
  #straightSteps = 0;

  addText(text: string): void {
    this.#text += text;
  }

  add(step: Step): void {
    const isStraight = this.#text === "" && this.#landing.length === 0;
    const fused = isStraight ? this.#fuseParameter(step.op) ?? this.#fuseComparison(step.op) : undefined;
    if (!fused) this.#append(step, isStraight);
    const conditional = this.#open[this.#open.length - 1];
    if (step.op === Op.JumpUnless) conditional.tests.push(fused ?? step);
    if (step.op === Op.Jump) {
      conditional.exits.push(step);
      this.#landing = conditional.tests.splice(0);
    }
  }

  openConditional(): void {
    this.#open.push({ tests: [], exits: [] });
  }

  closeConditional(): void {
    // The text so far belongs to the branch that ends here, so it needs a step that the jumps do not land on.
    if (this.#text !== "") {
      const printer = createStep(Op.Jump);
      this.#append(printer, false);
      this.#landing.push(printer);
    }
    const { tests, exits } = this.#open.pop()!;
    for (const jump of tests.concat(exits)) this.#landing.push(jump);
    if (this.#open.length === 0) this.openConditional();
  }

  /** Closes what is still open, and gives the program's first step. */
  finish(): Step {
    while (this.#open.length > 1) this.closeConditional();
    const [{ tests, exits }] = this.#open;
    if (tests.length + exits.length > 0) this.closeConditional();
    this.add(createStep(Op.End));
    for (let i = 1; i < this.steps.length; i++) this.steps[i - 1].next = this.steps[i];
    return optimise(this.steps);
  }

  #append(step: Step, isStraight: boolean): void {
    step.text = this.#text;
    this.#text = "";
    for (const jump of this.#landing.splice(0)) jump.target = step;
    this.steps.push(step);
    this.#straightSteps = isStraight ? this.#straightSteps + 1 : 0;
  }

  /** Folds the `%d` of `%p1%d`, or the `%t` of `%p1%t`, into the step before it, and gives that step. */
  #fuseParameter(op: Op): Step | undefined {
    const last = this.steps.at(-1);
    if (last?.op !== Op.PushParameter) return undefined;
    if (op !== Op.PrintDecimal && op !== Op.JumpUnless) return undefined;
    last.op = op === Op.PrintDecimal ? Op.PrintParameter : Op.JumpUnlessParameter;
    return last;
  }

  /** Folds the `%t` of `%p1%{8}%<%t` or `%p1%p3%|%t` and the three steps before it into one, and gives that step. */
  #fuseComparison(op: Op): Step | undefined {
    if (op !== Op.JumpUnless || this.steps.length < 3 || this.#straightSteps < 2) return undefined;
    const [first, second, binary] = this.steps.slice(-3);
    if (first.op !== Op.PushParameter || binary.op !== Op.Binary) return undefined;
    const fused = fusedTest(second, binary.operator);
    if (fused === undefined) return undefined;
    first.op = fused;
    first.second = second.operand;
    this.steps.length -= 2;
    this.#straightSteps = 0;
    return first;
  }
}
