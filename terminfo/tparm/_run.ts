import { asByteString, byteChar } from "../../internal/bytes.ts";
import { KeycapsError } from "../../internal/error.ts";
import { MAX_EXPANSION } from "../entry/_limits.ts";
import type { CapabilityParameter } from "../terminfo.ts";
import { formatNumber, formatString } from "./_printf.ts";
import { Op, type Program, type Step, VARIABLE_COUNT } from "./_program.ts";

type Parameters = readonly CapabilityParameter[];

/** As in ncurses, a value that is pushed onto a full stack is dropped. */
const STACK_SIZE = 20;
/** `%i` adds one to this many parameters. */
const INCREMENTED = 2;
/** What `%c` sends for 0, since a capability cannot hold NUL. */
export const NUL_STAND_IN = 0x80;
const NOT_CUT = -1;

/** Rows, columns and colours are small, and a table is faster than the engine's conversion. */
const DECIMAL_COUNT = 256;
const DECIMALS = /* @__PURE__ */ Array.from({ length: DECIMAL_COUNT }, (_, value) => `${value}`);

/** A string that counts as a number too, as one from a command line or a config file should. */
const WHOLE_NUMBER = /^[-+]?\d+$/;

// No user code runs during an expansion, so one stack and one set of variables serve every call. A place on the stack
// has both a number and a string, and an operator takes the one that it wants.
const numbers = /* @__PURE__ */ new Int32Array(STACK_SIZE);
const strings = /* @__PURE__ */ Array.from({ length: STACK_SIZE }, () => "");
const locals = /* @__PURE__ */ new Int32Array(VARIABLE_COUNT);
let depth = 0;
/** Where a NUL has ended the result. */
let cutAt = NOT_CUT;

function push(number: number, string = ""): void {
  if (depth === STACK_SIZE) return;
  numbers[depth] = number;
  strings[depth] = string;
  depth++;
}

function popNumber(): number {
  return depth > 0 ? numbers[--depth] : 0;
}

function popString(): string {
  return depth > 0 ? strings[--depth] : "";
}

/** A parameter as a 32-bit number. `increment` is 1 after `%i`. A missing one is 0, and so is a string that is no number. */
function numberAt(parameters: Parameters, index: number, increment: number): number {
  const value = index < parameters.length ? parameters[index] : 0;
  const added = index < INCREMENTED ? increment : 0;
  if (typeof value === "number") return ((value | 0) + added) | 0;
  if (typeof value === "string") return WHOLE_NUMBER.test(value) ? ((Number(value) | 0) + added) | 0 : 0;
  return value === true ? 1 + added : added;
}

function pushParameter(parameters: Parameters, index: number, increment: number): void {
  const value = index < parameters.length ? parameters[index] : 0;
  push(numberAt(parameters, index, increment), typeof value === "string" ? value : "");
}

function isEitherSet({ operand, second }: Step, parameters: Parameters, increment: number): boolean {
  if (numberAt(parameters, operand, increment) !== 0) return true;
  return second !== operand && numberAt(parameters, second, increment) !== 0;
}

function decimal(value: number): string {
  return value >= 0 && value < DECIMAL_COUNT ? DECIMALS[value] : `${value}`;
}

/** Takes two numbers off the stack and combines them. */
function calculate(operator: string): number {
  const right = popNumber();
  return combine(popNumber(), operator, right);
}

/** Applies a binary operator as C does, in 32 bits. */
export function combine(left: number, operator: string, right: number): number {
  // deno-fmt-ignore
  switch (operator) {
    case "+": return (left + right) | 0;
    case "-": return (left - right) | 0;
    case "*": return Math.imul(left, right);
    case "/": return right === 0 ? 0 : (left / right) | 0;
    case "m": return right === 0 ? 0 : (left % right) | 0;
    case "&": return left & right;
    case "|": return left | right;
    case "^": return left ^ right;
    case "=": return left === right ? 1 : 0;
    case "<": return left < right ? 1 : 0;
    case ">": return left > right ? 1 : 0;
    case "A": return left !== 0 && right !== 0 ? 1 : 0;
    default: return left !== 0 || right !== 0 ? 1 : 0; // "O"
  }
}

/** In a string with no `%p`, ncurses' `%i` rewrites the bottom of the stack, which leaves two parameters swapped. */
function incrementStack(parameters: Parameters, preloaded: number): void {
  for (let i = 0; i < INCREMENTED; i++) numbers[i] = i < preloaded ? numberAt(parameters, i, 1) : 1;
  strings.fill("", 0, INCREMENTED);
}

/** Any multiple of 256 but 0 itself is sent as a NUL, which ends the string as it does in C. */
function appendByte(out: string, value: number): string {
  const byte = value === 0 ? NUL_STAND_IN : value & 0xff;
  if (byte === 0 && cutAt === NOT_CUT) cutAt = out.length;
  return out + byteChar(byte);
}

/** Only a conversion with a width, or a string, can print much more than its own length. */
function withinLimit(out: string): string {
  if (out.length <= MAX_EXPANSION) return out;
  throw new KeycapsError("limit", `an expansion passed the limit of ${MAX_EXPANSION} characters`);
}

/** Does a step that works on the stack, and gives `out` with what the step prints. */
function runStackStep(step: Step, out: string, variables: number[]): string {
  // deno-fmt-ignore
  switch (step.op) {
    case Op.PushConstant: push(step.operand); break;
    case Op.Binary: push(calculate(step.operator)); break;
    case Op.PrintDecimal: return out + decimal(popNumber());
    case Op.PrintByte: return appendByte(out, popNumber());
    case Op.PrintNumber: return withinLimit(out + formatNumber(popNumber(), step.format!));
    case Op.PrintString: return withinLimit(out + formatString(popString(), step.format!));
    case Op.PushLocal: push(locals[step.operand]); break;
    case Op.PushStatic: push(variables[step.operand]); break;
    case Op.SetLocal: locals[step.operand] = popNumber(); break;
    case Op.SetStatic: variables[step.operand] = popNumber(); break;
    case Op.Not: push(popNumber() === 0 ? 1 : 0); break;
    case Op.Complement: push(~popNumber()); break;
    case Op.Length: push(asByteString(popString()).length); break;
  }
  return out;
}

function prepareStack({ preloaded, usesLocals }: Program, parameters: Parameters): void {
  depth = 0;
  cutAt = NOT_CUT;
  for (let i = preloaded - 1; i >= 0; i--) pushParameter(parameters, i, 0);
  if (usesLocals) locals.fill(0);
}

/**
 * Expands a compiled string. `variables` holds A to Z. Jumps only go forward, so it always ends.
 *
 * This is the hot loop. An enum from another module costs a property look-up at each use, so the common operations are
 * written as numbers, which `satisfies` checks against their names.
 */
export function runProgram(program: Program, parameters: Parameters, variables: number[]): string {
  if (program.usesStack) prepareStack(program, parameters);
  let out = "";
  let increment = 0;
  let step = program.first;
  while (true) {
    const { op, text } = step;
    if (text.length > 0) out = out.length > 0 ? out + text : text;
    let jumps = false;
    if (op === (0 satisfies Op.PrintIfParameter)) {
      if (isEitherSet(step, parameters, increment)) out += step.thenText;
    } else if (op === (1 satisfies Op.PrintParameter)) {
      out += decimal(numberAt(parameters, step.operand, increment));
    } else if (op === (2 satisfies Op.End)) {
      return program.usesStack && cutAt !== NOT_CUT ? out.slice(0, cutAt) : out;
    } else if (op === (3 satisfies Op.JumpUnlessParameter)) {
      jumps = !isEitherSet(step, parameters, increment);
    } else if (op === (4 satisfies Op.JumpUnlessBelow)) {
      jumps = numberAt(parameters, step.operand, increment) >= step.second;
    } else if (op === (5 satisfies Op.Jump)) {
      jumps = true;
    } else if (op === (6 satisfies Op.Increment)) {
      if (increment === 0 && !program.namesParameters) incrementStack(parameters, program.preloaded);
      increment = 1;
    } else if (op === Op.PushParameter) {
      pushParameter(parameters, step.operand, increment);
    } else if (op === Op.JumpUnless) {
      jumps = popNumber() === 0;
    } else {
      out = runStackStep(step, out, variables);
    }
    step = jumps ? step.target! : step.next!;
  }
}

/** Expands an entry's capability. One that takes no parameters is plain bytes: in `\E%!0`, `%!` is no operator. */
export function runCapability(program: Program, parameters: Parameters, variables: number[]): string {
  return parameters.length === 0 && program.isPlain ? program.source : runProgram(program, parameters, variables);
}
