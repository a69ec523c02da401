import { MAX_EXPANSION } from "../entry/_limits.ts";
import { type Format, parseFormat } from "./_printf.ts";
import { optimise } from "./_optimise.ts";
import { createStep, Op, type Program, type Step } from "./_program.ts";
import { KeycapsError } from "../../internal/error.ts";

/** `%`, a printf prefix, then an operator with whatever it takes. `-` is a flag only after `:`. */
const TOKEN = /%([# .\d]*(?::[-:# .\d]*)?)(?:([pPg])(.?)|'(.?).?|\{(\d*).?|(.|$))/gs;

const SIMPLE = new Map<string, Op>([
  ["i", Op.Increment],
  ["!", Op.Not],
  ["~", Op.Complement],
  ["l", Op.Length],
  ["s", Op.PrintString],
  ["c", Op.PrintByte],
  ["e", Op.Jump],
  ["t", Op.JumpUnless],
  ...[..."doxX"].map((char): [string, Op] => [char, Op.PrintNumber]),
  ...[..."+-*/m&|^=<>AO"].map((char): [string, Op] => [char, Op.Binary]),
]);

/** A constant wraps at 32 bits. */
function parseConstant(digits: string): number {
  let value = 0;
  for (const digit of digits) value = (Math.imul(value, 10) + Number(digit)) | 0;
  return value;
}

/** The operation and operand of `%p1`, `%Pa`, `%gA` and their like. */
function accessOf(operator: string, name: string): [Op, number] | undefined {
  const code = name.charCodeAt(0);
  if (operator === "p") return code >= 0x31 && code <= 0x39 ? [Op.PushParameter, code - 0x31] : undefined;
  if (code >= 0x41 && code <= 0x5a) return [operator === "P" ? Op.SetStatic : Op.PushStatic, code - 0x41];
  if (code >= 0x61 && code <= 0x7a) return [operator === "P" ? Op.SetLocal : Op.PushLocal, code - 0x61];
}

/** Collects steps, and ties each jump to the step after its `%e` or `%;`. */
class Builder {
  readonly steps: Step[] = [];
  text = "";
  /** The jumps that wait for a target, for each open conditional. The outermost is open from the start. */
  #open: { unless: Step[]; always: Step[] }[] = [{ unless: [], always: [] }];
  #landing: Step[] = [];
  /** How many of the last steps run straight on, with no text before them and no jump into them. */
  #run = 0;

  add(op: Op, operand = 0, format?: Format): void {
    const isStraight = this.text === "" && this.#landing.length === 0;
    const step = (isStraight && this.#fuse(op)) || this.#append(op, operand, format, isStraight);
    if (op === Op.JumpUnless) this.#open.at(-1)!.unless.push(step);
    if (op === Op.Jump) {
      this.#open.at(-1)!.always.push(step);
      this.#landing = this.#open.at(-1)!.unless.splice(0);
    }
  }

  #append(op: Op, operand: number, format: Format | undefined, isStraight: boolean): Step {
    const step = createStep(this.text, op, operand, format);
    for (const jump of this.#landing.splice(0)) jump.target = step;
    this.steps.push(step);
    this.text = "";
    this.#run = isStraight ? this.#run + 1 : 0;
    return step;
  }

  /** Folds `op` into the steps before it: `%p1%d`, `%p1%t`, `%p1%p3%|%t` and `%p1%{8}%<%t`. */
  #fuse(op: Op): Step | undefined {
    const [parameter, constant, last] = [-3, -2, -1].map((back) => this.steps.at(back));
    if (last?.op === Op.PushParameter && (op === Op.PrintDecimal || op === Op.JumpUnless)) {
      last.op = op === Op.PrintDecimal ? Op.PrintParameter : Op.JumpUnlessParameter;
      return last;
    }
    if (op !== Op.JumpUnless || last?.op !== Op.Binary || this.#run < 2 || parameter?.op !== Op.PushParameter) {
      return undefined;
    }
    const isBelow = last.operand === 0x3c && constant?.op === Op.PushConstant;
    if (!isBelow && !(last.operand === 0x7c && constant?.op === Op.PushParameter)) return undefined;
    this.steps.length -= 2;
    this.#run = 0;
    return Object.assign(parameter, {
      op: isBelow ? Op.JumpUnlessBelow : Op.JumpUnlessParameter,
      second: constant.operand,
    });
  }

  openConditional(): void {
    this.#open.push({ unless: [], always: [] });
  }

  closeConditional(): void {
    // Text so far belongs to the branch that ends here, so it needs a step that jumps do not land on.
    if (this.text !== "") this.#append(Op.Jump, 0, undefined, false), this.#landing.push(this.steps.at(-1)!);
    const { unless, always } = this.#open.pop()!;
    for (const jump of unless.concat(always)) this.#landing.push(jump);
    if (this.#open.length === 0) this.openConditional();
  }

  finish(): Step {
    while (this.#open.length > 1 || this.#open[0].unless.length + this.#open[0].always.length) this.closeConditional();
    this.add(Op.End);
    this.steps.forEach((step, i) => step.next = this.steps[i + 1]);
    return optimise(this.steps);
  }
}

/** How many values, at most two, the steps take from the stack without having put them there. */
function countPreloaded(steps: Step[]): number {
  let depth = 0, missing = 0;
  for (const { op } of steps) {
    if (op === Op.PushConstant || op === Op.PushLocal || op === Op.PushStatic) depth++;
    const takesOne = op === Op.Binary || (op >= Op.PrintDecimal && op <= Op.PrintByte && op !== Op.PrintString);
    if (depth <= 0 && (takesOne || (op >= Op.Not && op <= Op.PrintString))) missing++;
    if (takesOne) depth--;
  }
  return Math.min(missing, 2);
}

/** Turns a parameterised string into steps for `runProgram`. Any string is valid: unknown operators do nothing. */
export function compileProgram(source: string): Program {
  if (source.length > MAX_EXPANSION) {
    throw new KeycapsError(
      "limit",
      `a parameterised string has ${source.length} characters; the limit is ${MAX_EXPANSION}`,
    );
  }
  const builder = new Builder();
  let from = 0, hasParameters = false;
  for (
    const { 0: token, 1: prefix, 2: access, 3: name, 4: char, 5: digits, 6: operator, index } of source.matchAll(TOKEN)
  ) {
    builder.text += source.slice(from, index);
    from = index + token.length;
    const found = access === undefined ? undefined : accessOf(access, name), op = SIMPLE.get(operator);
    const spec = prefix.replaceAll(":", "");
    hasParameters ||= access === "p" && name >= "0" && name <= "9";
    if (found) builder.add(...found);
    else if (char !== undefined) builder.add(Op.PushConstant, char.charCodeAt(0) & 0xff);
    else if (digits !== undefined) builder.add(Op.PushConstant, parseConstant(digits));
    else if (operator === "%") builder.text += "%";
    else if (operator === "?") builder.openConditional();
    else if (operator === ";") builder.closeConditional();
    else if (operator === "d" && spec === "") builder.add(Op.PrintDecimal);
    else if (op === Op.PrintNumber || op === Op.PrintString) builder.add(op, 0, parseFormat(spec, operator));
    else if (op !== undefined) builder.add(op, operator.charCodeAt(0));
  }
  builder.text += source.slice(from);
  return {
    source,
    first: builder.finish(),
    preloaded: hasParameters ? -1 : countPreloaded(builder.steps),
    usesStack: builder.steps.some(({ op }) => op >= Op.PushParameter),
    usesLocals: builder.steps.some(({ op }) => op === Op.PushLocal),
    isPlain: !hasParameters && !/%(?:[gP][A-Za-z]|\{\d+\})/.test(source),
  };
}
