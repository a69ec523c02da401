import { byteAt } from "../../internal/bytes.ts";
import { KeycapsError } from "../../internal/error.ts";
import { MAX_EXPANSION } from "../entry/_limits.ts";
import { Builder } from "./_builder.ts";
import { parseFormat } from "./_printf.ts";
import { createStep, Op, type Program, type Step } from "./_program.ts";

/**
 * One `%` token. The first group is a printf prefix, in which `-` is a flag only after `:`. The second is the operator
 * with what it takes: `p1`, `Pa`, `ga`, `'c'`, `{12}` or one character. As in ncurses, any character closes a constant.
 */
export const TOKEN = /%([# .\d]*(?::[-:# .\d]*)?)([pPg].?|'.?.?|\{\d*.?|.?)/gs;
const VARIABLE_OR_CONSTANT = /%(?:[gP][A-Za-z]|\{\d+\})/;

const BINARY_OPERATORS = "+-*/m&|^=<>AO";
const NUMBER_CONVERSIONS = "doxX";
const PARAMETER_NAMES = "123456789";
const LOCAL_NAMES = "abcdefghijklmnopqrstuvwxyz";
const STATIC_NAMES = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";
/** The most parameters that a string with no `%p` is given. */
const MAX_PRELOADED = 2;

/** The step for `%p1`. */
function parameterStep(name: string): Step | undefined {
  const index = PARAMETER_NAMES.indexOf(name);
  return name === "" || index < 0 ? undefined : createStep(Op.PushParameter, index);
}

/** The step for `%Pa` or `%ga`, which is `local` for a to z and `shared` for A to Z. */
function variableStep(name: string, local: Op, shared: Op): Step | undefined {
  if (name === "") return undefined;
  if (LOCAL_NAMES.includes(name)) return createStep(local, LOCAL_NAMES.indexOf(name));
  return STATIC_NAMES.includes(name) ? createStep(shared, STATIC_NAMES.indexOf(name)) : undefined;
}

/** The number that `text` starts with. It wraps at 32 bits. */
export function parseConstant(text: string): number {
  let value = 0;
  for (const char of text) {
    if (char < "0" || char > "9") break;
    value = (Math.imul(value, 10) + Number(char)) | 0;
  }
  return value;
}

function printStep(conversion: string, prefix: string): Step {
  const spec = prefix.replaceAll(":", "");
  if (conversion === "d" && spec === "") return createStep(Op.PrintDecimal);
  const step = createStep(conversion === "s" ? Op.PrintString : Op.PrintNumber);
  step.format = parseFormat(spec, conversion);
  return step;
}

function binaryStep(operator: string): Step {
  const step = createStep(Op.Binary);
  step.operator = operator;
  return step;
}

/** The step for an operator and its `argument`, or `undefined` for one that means nothing. */
function stepFor(operator: string, argument: string, prefix: string): Step | undefined {
  if (operator === "") return undefined;
  if (operator === "s" || NUMBER_CONVERSIONS.includes(operator)) return printStep(operator, prefix);
  if (BINARY_OPERATORS.includes(operator)) return binaryStep(operator);
  // deno-fmt-ignore
  switch (operator) {
    case "p": return parameterStep(argument);
    case "P": return variableStep(argument, Op.SetLocal, Op.SetStatic);
    case "g": return variableStep(argument, Op.PushLocal, Op.PushStatic);
    case "'": return createStep(Op.PushConstant, byteAt(argument, 0));
    case "{": return createStep(Op.PushConstant, parseConstant(argument));
    case "i": return createStep(Op.Increment);
    case "!": return createStep(Op.Not);
    case "~": return createStep(Op.Complement);
    case "l": return createStep(Op.Length);
    case "c": return createStep(Op.PrintByte);
    case "t": return createStep(Op.JumpUnless);
    case "e": return createStep(Op.Jump);
    default: return undefined;
  }
}

function addToken(builder: Builder, operator: string, argument: string, prefix: string): void {
  if (operator === "%") return builder.addText("%");
  if (operator === "?") return builder.openConditional();
  if (operator === ";") return builder.closeConditional();
  const step = stepFor(operator, argument, prefix);
  if (step) builder.add(step);
}

/**
 * How many values the steps take from the stack without having put them there. The result must equal ncurses', which
 * counts roughly: a binary operator needs one value, `%s` uses none up, and `%t` and `%P` do not count.
 */
function countPreloaded(steps: readonly Step[]): number {
  const pushes = [Op.PushConstant, Op.PushLocal, Op.PushStatic];
  const usesUp = [Op.Binary, Op.PrintDecimal, Op.PrintNumber, Op.PrintByte];
  const onlyNeeds = [Op.Not, Op.Complement, Op.Length, Op.PrintString];
  let depth = 0;
  let missing = 0;
  for (const { op } of steps) {
    if (pushes.includes(op)) depth++;
    if (depth <= 0 && (usesUp.includes(op) || onlyNeeds.includes(op))) missing++;
    if (usesUp.includes(op)) depth--;
  }
  return Math.min(missing, MAX_PRELOADED);
}

/** The program for a string with no `%`. Most strings are so, and need none of the compiler, which is slow to start. */
function plainProgram(source: string): Program {
  const first = createStep(Op.End);
  first.text = source;
  return { source, first, namesParameters: false, preloaded: 0, usesStack: false, usesLocals: false, isPlain: true };
}

/** Turns a parameterised string into steps for `runProgram`. Any string is valid: unknown operators do nothing. */
export function compileProgram(source: string): Program {
  if (source.length > MAX_EXPANSION) {
    const reason = `a parameterised string has ${source.length} characters; the limit is ${MAX_EXPANSION}`;
    throw new KeycapsError("limit", reason);
  }
  if (!source.includes("%")) return plainProgram(source);
  const builder = new Builder();
  let copied = 0;
  let namesParameters = false;
  for (const { 0: token, 1: prefix, 2: operation, index } of source.matchAll(TOKEN)) {
    builder.addText(source.slice(copied, index));
    copied = index + token.length;
    const operator = operation.charAt(0);
    const argument = operation.slice(1);
    if (operator === "p" && argument >= "0" && argument <= "9") namesParameters = true;
    addToken(builder, operator, argument, prefix);
  }
  builder.addText(source.slice(copied));
  const first = builder.finish();
  return {
    source,
    first,
    namesParameters,
    preloaded: namesParameters ? 0 : countPreloaded(builder.steps),
    usesStack: builder.steps.some(({ op }) => op >= Op.PushParameter),
    usesLocals: builder.steps.some(({ op }) => op === Op.PushLocal),
    isPlain: !namesParameters && !VARIABLE_OR_CONSTANT.test(source),
  };
}
