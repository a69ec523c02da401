/**
 * Runs a `%` program against bytes without knowing its parameters. At each conditional both ways are followed, and a
 * way ends where its fixed text differs from the bytes. Each way that is left has equations for the parameters.
 */

import { MAX_EXPANSION } from "../../entry/_limits.ts";
import type { Program } from "../../tparm/_program.ts";
import type { Operation } from "../_operations.ts";
import { binary, type Budget, constant, type Equation, holds, invert, parameter, type Term } from "./_equations.ts";
import { END, type Input } from "./_input.ts";
import { type Conversion, readNumbers, textEnd } from "./_printed.ts";

/** Variables can double a term at each step, so a way is given up when one grows past this. */
const MAX_TERM_SIZE = 200;
const ZERO = /* @__PURE__ */ constant(0);
const ONE = /* @__PURE__ */ constant(1);

/** One way through a program, as far as it has come. Only `stack` is changed in place; forks share the rest. */
export interface Path {
  /** The next operation. */
  index: number;
  /** The next byte. */
  at: number;
  stack: Term[];
  variables: Readonly<Record<string, Term>>;
  isIncremented: boolean;
  hasFixedText: boolean;
  equations: readonly Equation[];
  /** Where the parameters that are text stand in the input, by their index. */
  texts: Readonly<Record<number, readonly [start: number, end: number]>>;
}

/** A program in the forms that matching needs. */
export interface Compiled {
  readonly program: Program;
  readonly operations: readonly Operation[];
  readonly conversions: readonly Conversion[];
  /** How many parameters its matches have. */
  readonly parameterCount: number;
}

/** A program, some bytes, and what is known before the run. */
export interface Attempt extends Budget {
  readonly compiled: Compiled;
  readonly input: Input;
  readonly start: number;
  /** The variables A to Z. */
  readonly statics: readonly number[];
}

function pop(path: Path): Term {
  return path.stack.pop() ?? ZERO;
}

/** Adds to `open` a copy of `path` that goes on from `index` and `at`, unless `equation` is known to be false. */
function fork(open: Path[], path: Path, equation: Equation, index: number, at: number): void {
  const isSettled = equation.term.uses === 0;
  if (isSettled && !holds(equation, [])) return;
  const { stack, variables, isIncremented, hasFixedText, texts } = path;
  const equations = isSettled ? path.equations : [...path.equations, equation];
  open.push({ index, at, stack: stack.slice(), variables, isIncremented, hasFixedText, equations, texts });
}

function parameterTerm(index: number, isIncremented: boolean): Term {
  return isIncremented && index < 2 ? binary(parameter(index), "+", ONE) : parameter(index);
}

function increment(path: Path, { namesParameters, preloaded }: Program): void {
  // In a string with no %p, tparm rewrites the bottom of the stack.
  if (!namesParameters && !path.isIncremented) {
    path.stack = path.stack.map((term, index) => index < preloaded ? parameterTerm(index, true) : term);
  }
  path.isIncremented = true;
}

function unary(operator: string, operand: Term): Term {
  if (operator === "l") return operand;
  return operator === "!" ? binary(operand, "=", ZERO) : binary(operand, "^", constant(-1));
}

/** Does an operation that reads no bytes and has only one outcome. */
function compute({ action, symbol, value }: Operation, path: Path, { compiled, statics }: Attempt): void {
  if (action === "parameter") path.stack.push(parameterTerm(value, path.isIncremented));
  else if (action === "constant") path.stack.push(constant(value));
  else if (action === "unary") path.stack.push(unary(symbol, pop(path)));
  else if (action === "set") path.variables = { ...path.variables, [symbol]: pop(path) };
  else if (action === "increment") increment(path, compiled.program);
  else if (action === "else") path.index = value;
  else if (action === "get") {
    path.stack.push(path.variables[symbol] ?? constant(statics[symbol.charCodeAt(0) - "A".charCodeAt(0)] ?? 0));
  } else if (action === "binary") {
    const right = pop(path);
    path.stack.push(binary(pop(path), symbol, right));
  }
}

/** Takes `path` past the text of a `%s`, and says whether the bytes have it. */
function readText(path: Path, { compiled, input, start }: Attempt): boolean {
  const { uses } = pop(path);
  if (uses === 0) return true;
  // Some terminals are told the text's length before it.
  const length = path.equations.find((each) => {
    return each.term.uses === uses && (each.seenAs !== "condition" || each.value === 0) && invert(each) >= 0;
  });
  const { at, index } = path;
  path.at = length ? at + invert(length) : textEnd(input, at, compiled.conversions[index - 1], input.peek(start));
  path.texts = { ...path.texts, [Math.log2(uses)]: [at, path.at] };
  return path.at - start <= MAX_EXPANSION && (path.at === at || input.peek(path.at - 1) !== END);
}

/** Adds to `open` the ways on from a `%t` or the conversion of a number, the likeliest last. */
function forkAt({ action, symbol, value }: Operation, path: Path, open: Path[], { compiled, input }: Attempt): void {
  const term = pop(path);
  const { index, at } = path;
  if (action === "then") {
    fork(open, path, { term, seenAs: "condition", value: 0 }, value, at);
    fork(open, path, { term, seenAs: "condition", value: 1 }, index, at);
  } else if (symbol === "c") {
    if (input.peek(at) > 0) fork(open, path, { term, seenAs: "byte", value: input.peek(at) }, index, at + 1);
  } else {
    for (const [number, end] of readNumbers(input, at, compiled.conversions[index - 1])) {
      fork(open, path, { term, seenAs: "number", value: number }, index, end);
    }
  }
}

/** Follows a path until it fails or forks into `open`, or else says that it has reached the program's end. */
function follow(path: Path, open: Path[], attempt: Attempt): boolean {
  const { operations } = attempt.compiled;
  while (path.index < operations.length) {
    const operation = operations[path.index++];
    const { action, symbol } = operation;
    attempt.steps -= 1 + path.equations.length + path.stack.length;
    if (action === "text") {
      if (!attempt.input.has(symbol, path.at)) return false;
      path.at += symbol.length;
      path.hasFixedText = true;
    } else if (action === "print" && symbol === "s") {
      if (!readText(path, attempt)) return false;
    } else if (action === "print" || action === "then") {
      forkAt(operation, path, open, attempt);
      return false;
    } else {
      compute(operation, path, attempt);
      if ((path.stack.at(-1)?.size ?? 0) > MAX_TERM_SIZE) return false;
    }
  }
  return true;
}

/** Calls `visit` for each way through the program whose fixed text fits the bytes, as long as the budget lasts. */
export function walkPaths(attempt: Attempt, visit: (path: Path) => void): void {
  const stack: Term[] = [];
  for (let index = attempt.compiled.program.preloaded - 1; index >= 0; index--) stack.push(parameter(index));
  const at = attempt.start;
  const open: Path[] = [
    { index: 0, at, stack, variables: {}, isIncremented: false, hasFixedText: false, equations: [], texts: {} },
  ];
  while (open.length > 0 && attempt.steps > 0) {
    const path = open.pop()!;
    if (follow(path, open, attempt)) visit(path);
  }
}
