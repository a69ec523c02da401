import { MAX_EXPANSION } from "../entry/_limits.ts";
import { formatNumber, formatString } from "./_printf.ts";
import { Op, type Program, type Step } from "./_program.ts";
import { asByteString, byteChar } from "../../internal/bytes.ts";
import { KeycapsError } from "../../internal/error.ts";
import type { CapabilityParameter as Parameter } from "../terminfo.ts";

const STACK_SIZE = 20;

// No user code runs during an expansion, so one stack and one set of variables serve every call.
const stack: (number | string)[] = new Array(STACK_SIZE).fill("");
const locals = new Int32Array(26);
let depth = 0;
/** Where a NUL has ended the result, or -1. */
let cutAt = -1;

function push(value: number | string): void {
  if (depth < STACK_SIZE) stack[depth++] = value;
}

function popNumber(): number {
  const value = depth > 0 ? stack[--depth] : 0;
  return typeof value === "number" ? value : 0;
}

function popString(): string {
  const value = depth > 0 ? stack[--depth] : "";
  return typeof value === "string" ? value : "";
}

/** A parameter as a 32-bit number, with `%i` applied. A string or a missing one is 0. */
function numberAt(parameters: readonly Parameter[], index: number, increment: number): number {
  const value = index < parameters.length ? parameters[index] : 0;
  if (typeof value === "number") return index < 2 ? (value | 0) + increment | 0 : value | 0;
  return typeof value === "string" ? 0 : (value === true ? 1 : 0) + (index < 2 ? increment : 0);
}

function isEitherSet({ operand, second }: Step, parameters: readonly Parameter[], increment: number): boolean {
  return numberAt(parameters, operand, increment) !== 0 ||
    (second !== operand && numberAt(parameters, second, increment) !== 0);
}

/** Rows, columns and colours are small, and a table is faster than the engine's conversion. */
const DECIMALS = Array.from({ length: 256 }, (_, value) => `${value}`);

function decimal(value: number): string {
  return value >= 0 && value < 256 ? DECIMALS[value] : `${value}`;
}

function calculate(operator: number, right: number, left: number): number {
  // deno-fmt-ignore
  switch (operator) {
    case 0x2b: return (left + right) | 0;
    case 0x2d: return (left - right) | 0;
    case 0x2a: return Math.imul(left, right);
    case 0x2f: return right === 0 ? 0 : (left / right) | 0;
    case 0x6d: return right === 0 ? 0 : (left % right) | 0;
    case 0x26: return left & right;
    case 0x7c: return left | right;
    case 0x5e: return left ^ right;
    case 0x3d: return left === right ? 1 : 0;
    case 0x3c: return left < right ? 1 : 0;
    case 0x3e: return left > right ? 1 : 0;
    case 0x41: return left !== 0 && right !== 0 ? 1 : 0;
    default: return left !== 0 || right !== 0 ? 1 : 0;
  }
}

/** `%i` in a string with no `%p` rewrites the bottom of the stack, which leaves two parameters swapped. */
function incrementStack(parameters: readonly Parameter[], preloaded: number): void {
  for (let i = 0; i < 2; i++) stack[i] = i < preloaded ? numberAt(parameters, i, 1) : 1;
}

function parameterAt(parameters: readonly Parameter[], index: number, increment: number): number | string {
  const value = index < parameters.length ? parameters[index] : 0;
  return typeof value === "string" ? value : numberAt(parameters, index, increment);
}

/** 0 is sent as 0x80. Any other multiple of 256 is a NUL, which ends the string as it does in C. */
function printByte(out: string): string {
  const byte = (popNumber() || 0x80) & 0xff;
  if (byte === 0 && cutAt < 0) cutAt = out.length;
  return out + byteChar(byte);
}

/** Does a step that works on the stack, and gives `out` with what it prints. */
function runStackStep({ op, operand, format }: Step, out: string, variables: number[]): string {
  // deno-fmt-ignore
  switch (op) {
    case Op.PushConstant: push(operand); break;
    case Op.Binary: push(calculate(operand, popNumber(), popNumber())); break;
    case Op.PrintDecimal: return out + decimal(popNumber());
    case Op.PrintByte: return printByte(out);
    case Op.PushLocal: push(locals[operand]); break;
    case Op.PushStatic: push(variables[operand]); break;
    case Op.SetLocal: locals[operand] = popNumber(); break;
    case Op.SetStatic: variables[operand] = popNumber(); break;
    case Op.Not: push(popNumber() === 0 ? 1 : 0); break;
    case Op.Complement: push(~popNumber()); break;
    case Op.Length: push(asByteString(popString()).length); break;
    default: out += op === Op.PrintNumber ? formatNumber(popNumber(), format!) : formatString(popString(), format!);
  }
  if (out.length <= MAX_EXPANSION) return out;
  throw new KeycapsError("limit", `an expansion passed the limit of ${MAX_EXPANSION} characters`);
}

function prepareStack({ preloaded, usesLocals }: Program, parameters: readonly Parameter[]): void {
  depth = 0;
  cutAt = -1;
  for (let i = preloaded - 1; i >= 0; i--) push(parameterAt(parameters, i, 0));
  if (usesLocals) locals.fill(0);
}

/**
 * Expands a compiled string. `variables` holds A to Z. Jumps only go forward, so it always ends. The steps that skip
 * the stack are tested first, by literal: an enum from another module is not inlined.
 */
export function runProgram(program: Program, parameters: readonly Parameter[], variables: number[]): string {
  if (program.usesStack) prepareStack(program, parameters);
  let out = "", increment = 0;
  for (let step = program.first, goesOn = true;; step = goesOn ? step.next! : step.target!, goesOn = true) {
    const { op, text } = step;
    if (text.length > 0) out = out.length > 0 ? out + text : text;
    if (op === (0 satisfies Op.PrintIfParameter)) {
      out = isEitherSet(step, parameters, increment) ? out + step.thenText : out;
    } else if (op === (1 satisfies Op.PrintParameter)) out += decimal(numberAt(parameters, step.operand, increment));
    else if (op === (2 satisfies Op.End)) return program.usesStack && cutAt >= 0 ? out.slice(0, cutAt) : out;
    else if (op === (3 satisfies Op.JumpUnlessParameter)) goesOn = isEitherSet(step, parameters, increment);
    else if (op === (4 satisfies Op.JumpUnlessBelow)) {
      goesOn = numberAt(parameters, step.operand, increment) < step.second;
    } else if (op === (5 satisfies Op.Jump)) goesOn = false;
    else if (op === (6 satisfies Op.Increment)) {
      if (increment === 0 && program.preloaded >= 0) incrementStack(parameters, program.preloaded);
      increment = 1;
    } else if (op === Op.PushParameter) push(parameterAt(parameters, step.operand, increment));
    else if (op === Op.JumpUnless) goesOn = popNumber() !== 0;
    else out = runStackStep(step, out, variables);
  }
}
