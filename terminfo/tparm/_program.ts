/**
 * A parameterised string such as `\E[%i%p1%d;%p2%dH` is a program for a small stack machine. It is compiled once into
 * linked steps, and those are run for each expansion.
 */

import type { Format } from "./_printf.ts";

/** How many variables of each sort there are: a to z, and A to Z. */
export const VARIABLE_COUNT = 26;

/** What a step does after it has printed its text. */
export const enum Op {
  // These do not use the stack. Most stand for a run of operators, and nearly every real capability is made of them.

  /** `%p1%t text %;` */
  PrintIfParameter,
  /** `%p1%d` */
  PrintParameter,
  End,
  /** `%p1%t`, or `%p1%p3%|%t` */
  JumpUnlessParameter,
  /** `%p1%{8}%<%t` */
  JumpUnlessBelow,
  /** `%e` */
  Jump,
  /** `%i` */
  Increment,

  // These use the stack, and `PushParameter` is the first of them.

  /** `%p1` */
  PushParameter,
  /** `%{8}` or `%'a'` */
  PushConstant,
  /** `%ga` */
  PushLocal,
  /** `%gA` */
  PushStatic,
  /** `%Pa` */
  SetLocal,
  /** `%PA` */
  SetStatic,
  /** `%+`, `%<`, `%A` and the other operators that take two numbers */
  Binary,
  /** `%!` */
  Not,
  /** `%~` */
  Complement,
  /** `%l` */
  Length,
  /** `%d` */
  PrintDecimal,
  /** `%03d`, `%x` and the other conversions of a number */
  PrintNumber,
  /** `%s` */
  PrintString,
  /** `%c` */
  PrintByte,
  /** `%t` */
  JumpUnless,
}

/** Prints `text`, then does `op`. */
export interface Step {
  text: string;
  op: Op;
  /** A parameter's or variable's index, or a constant. */
  operand: number;
  /** A second parameter's index, or a constant to compare with. Otherwise it equals `operand`. */
  second: number;
  /** The character of a `Binary` operator. */
  operator: string;
  /** What `PrintIfParameter` prints. */
  thenText: string;
  format: Format | undefined;
  /** The step to go on with. Only `End` has none. */
  next: Step | undefined;
  /** The step that a jump leads to. */
  target: Step | undefined;
}

export interface Program {
  readonly source: string;
  readonly first: Step;
  /** Whether it pushes its parameters with `%p`. A string in termcap's style just prints them. */
  readonly namesParameters: boolean;
  /** How many parameters start on the stack, for a string in termcap's style. */
  readonly preloaded: number;
  readonly usesStack: boolean;
  readonly usesLocals: boolean;
  /** Whether it names no parameter, variable or constant. */
  readonly isPlain: boolean;
}

/** The variables A to Z, all 0. */
export function createVariables(): number[] {
  return new Array(VARIABLE_COUNT).fill(0);
}

/** Every step is made here, so that the engine sees one shape of object in the loop that runs them. */
export function createStep(op: Op, operand = 0): Step {
  return {
    text: "",
    op,
    operand,
    second: operand,
    operator: "",
    thenText: "",
    format: undefined,
    next: undefined,
    target: undefined,
  };
}
