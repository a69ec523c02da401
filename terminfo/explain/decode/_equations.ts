/** What some bytes say about a capability's parameters, and the search for parameters that fit. */

import { combine, NUL_STAND_IN } from "../../tparm/_run.ts";

/** A value on tparm's stack, in terms of the parameters. A parameter that is text stands for its length. */
export interface Term {
  /** A binary operator, or `"constant"` or `"parameter"`. */
  readonly operator: string;
  /** A constant's value, or a parameter's index. */
  readonly value: number;
  readonly left?: Term;
  readonly right?: Term;
  /** One bit for each parameter that it depends on. */
  readonly uses: number;
  /** How many terms it is made of, which is what it costs to evaluate. */
  readonly size: number;
}

/** A term was printed as the `number` or `byte` that is `value`, or was a `condition` that held (1) or failed (0). */
export interface Equation {
  readonly term: Term;
  readonly seenAs: "number" | "byte" | "condition";
  readonly value: number;
}

/** The steps that one attempt to match may still take. It bounds the time for any entry and any input. */
export interface Budget {
  steps: number;
}

export function constant(value: number): Term {
  return { operator: "constant", value, uses: 0, size: 1 };
}

export function parameter(index: number): Term {
  return { operator: "parameter", value: index, uses: 1 << index, size: 1 };
}

export function binary(left: Term, operator: string, right: Term): Term {
  const uses = left.uses | right.uses;
  if (uses === 0) return constant(combine(left.value, operator, right.value));
  return { operator, value: 0, left, right, uses, size: left.size + right.size + 1 };
}

function evaluate({ operator, value, left, right, uses }: Term, parameters: readonly number[]): number {
  if (left && right) return combine(evaluate(left, parameters), operator, evaluate(right, parameters));
  return uses === 0 ? value : parameters[value];
}

export function holds({ term, seenAs, value }: Equation, parameters: readonly number[]): boolean {
  const result = evaluate(term, parameters);
  if (seenAs === "number") return result === value;
  if (seenAs === "condition") return Number(result !== 0) === value;
  return (result === 0 ? NUL_STAND_IN : result & 0xff) === value;
}

/** A low value for the unknown side of an operator, given the other side and the result. NaN if there is no rule. */
function undo(operator: string, known: number, isKnownLeft: boolean, result: number): number {
  // deno-fmt-ignore
  switch (operator) {
    case "+": return result - known;
    case "-": return isKnownLeft ? known - result : result + known;
    case "*": return Math.ceil(result / known);
    case "/": return isKnownLeft ? NaN : result * known;
    case "^": case "|": return result ^ known;
    case "&": case "m": return result;
    case "=": return result ? known : NaN;
    case "<": case ">": return (operator === ">") === isKnownLeft ? known : known + 1;
    default: return NaN;
  }
}

/** A guess at the one parameter of an equation, by undoing its operators from the outside in. */
export function invert({ term, seenAs, value }: Equation): number {
  let result = seenAs === "byte" && value === NUL_STAND_IN ? 0 : value;
  let { operator, left, right } = term;
  while (left && right) {
    if (left.uses && right.uses) return NaN;
    const [known, unknown] = left.uses ? [right, left] : [left, right];
    result = undo(operator, known.value, known === left, result);
    ({ operator, left, right } = unknown);
  }
  return result;
}

/** Whether `fits` takes some value for a parameter. `equations` are those that have no other parameter. */
function guess(equations: readonly Equation[], lastScanned: number, fits: (value: number) => boolean): boolean {
  const printed = equations.filter(({ seenAs }) => seenAs !== "condition").map(invert);
  // A value may be printed in parts, as a direct colour is.
  if (printed.length > 1 && fits(printed.reduce((sum, part) => sum + part))) return true;
  if (printed.some(fits)) return true;
  // Some terminals want codes that no rule undoes, such as binary-coded decimal. Their values are small.
  for (let value = 0; value <= lastScanned; value++) {
    if (fits(value)) return true;
  }
  return equations.map(invert).some((value) => value > lastScanned && fits(value));
}

/**
 * Where either of two attributes would give sgr's bytes, the one that is settled later is taken to be on. In this
 * order that is reverse before standout or bold, and dim before protected.
 */
const SETTLING_ORDER = [0, 8, 7, 6, 5, 4, 3, 2, 1];

/** Nine parameters, none negative, for which all the equations hold. Values up to `lastScanned` are all tried. */
export function solve(equations: readonly Equation[], lastScanned: number, budget: Budget): number[] | undefined {
  const used = equations.reduce((bits, { term }) => bits | term.uses, 0);
  const order = SETTLING_ORDER.filter((index) => used & 1 << index);
  const parameters = SETTLING_ORDER.map(() => 0);
  const isTrue = (equation: Equation): boolean => {
    budget.steps -= equation.term.size;
    return holds(equation, parameters);
  };
  const settle = (position: number, unsettled: number): boolean => {
    if (position === order.length) return true;
    const bit = 1 << order[position];
    const decided = equations.filter(({ term }) => (term.uses & unsettled) === bit);
    budget.steps -= equations.length;
    return guess(decided.filter(({ term }) => term.uses === bit), lastScanned, (value) => {
      if (budget.steps < 0 || value < 0 || value !== (value | 0)) return false;
      parameters[order[position]] = value | 0;
      return decided.every(isTrue) && settle(position + 1, unsettled ^ bit);
    });
  };
  return settle(0, used) ? parameters : undefined;
}
