import { MAX_EXPANSION } from "./_limits.ts";
import { formatNumber, formatString } from "./_printf.ts";
import { Op, type Program, type Step } from "./_tparm_compile.ts";
import { asByteString, byteChar } from "./bytes.ts";
import { KeycapsError } from "./error.ts";
import type { Parameter } from "./terminfo.ts";

const STACK_SIZE = 20;

// No user code runs during an expansion, so one stack and one set of variables serve every call.
const stack: (number | string)[] = new Array(STACK_SIZE).fill("");
const locals = new Int32Array(26);
let depth = 0;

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
  const number = typeof value === "number" ? value | 0 : value === true ? 1 : 0;
  return index < 2 && typeof value !== "string" ? (number + increment) | 0 : number;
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

/** Does one of the less common steps that work on the stack, and gives what it prints. */
function runStackStep({ op, operand, format }: Step, variables: number[]): string {
  // deno-fmt-ignore
  switch (op) {
    case Op.PushLocal: push(locals[operand]); break;
    case Op.PushStatic: push(variables[operand]); break;
    case Op.SetLocal: locals[operand] = popNumber(); break;
    case Op.SetStatic: variables[operand] = popNumber(); break;
    case Op.Not: push(popNumber() === 0 ? 1 : 0); break;
    case Op.Complement: push(~popNumber()); break;
    case Op.Length: push(asByteString(popString()).length); break;
    case Op.PrintNumber: return formatNumber(popNumber(), format!);
    case Op.PrintString: return formatString(popString(), format!);
  }
  return "";
}

/** Expands a compiled string. `variables` holds A to Z. Jumps only go forward, so it always ends. */
export function runProgram(program: Program, parameters: readonly Parameter[], variables: number[]): string {
  depth = 0;
  for (let i = program.preloaded - 1; i >= 0; i--) {
    push(typeof parameters[i] === "string" ? parameters[i] as string : numberAt(parameters, i, 0));
  }
  if (program.usesLocals) locals.fill(0);
  let out = "", increment = 0, cutAt = -1;
  for (let step = program.first;;) {
    if (step.text !== "") out += step.text;
    let jumps = false;
    // deno-fmt-ignore
    switch (step.op) {
      case Op.End: return cutAt < 0 ? out : out.slice(0, cutAt);
      case Op.PrintParameter: out += numberAt(parameters, step.operand, increment); break;
      case Op.JumpUnlessParameter: jumps = numberAt(parameters, step.operand, increment) === 0; break;
      case Op.JumpUnlessBelow: jumps = numberAt(parameters, step.operand, increment) >= step.constant; break;
      case Op.Jump: jumps = true; break;
      case Op.JumpUnless: jumps = popNumber() === 0; break;
      case Op.PushConstant: push(step.operand); break;
      case Op.Binary: push(calculate(step.operand, popNumber(), popNumber())); break;
      case Op.PrintDecimal: out += popNumber(); break;
      case Op.PushParameter: {
        const value = step.operand < parameters.length ? parameters[step.operand] : 0;
        push(typeof value === "string" ? value : numberAt(parameters, step.operand, increment));
        break;
      }
      case Op.Increment:
        if (increment === 0 && program.preloaded >= 0) incrementStack(parameters, program.preloaded);
        increment = 1;
        break;
      case Op.PrintByte: {
        // 0 is sent as 0x80. Any other multiple of 256 is a NUL, which ends the string as it does in C.
        const value = popNumber() || 0x80;
        if ((value & 0xff) === 0 && cutAt < 0) cutAt = out.length;
        out += byteChar(value & 0xff);
        break;
      }
      default:
        out += runStackStep(step, variables);
        if (out.length > MAX_EXPANSION) throw new KeycapsError("limit", `an expansion passed ${MAX_EXPANSION} characters`);
    }
    step = jumps ? step.target! : step.next!;
  }
}
