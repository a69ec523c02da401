import type { Format } from "./_printf.ts";

export const enum Op {
  // These skip the stack. Most are a run of operators, such as `%p1%d`, that nearly every real capability is made of.
  PrintIfParameter,
  PrintParameter,
  End,
  JumpUnlessParameter,
  JumpUnlessBelow,
  Jump,
  Increment,
  // These use it.
  PushParameter,
  PushConstant,
  PushLocal,
  PushStatic,
  SetLocal,
  SetStatic,
  Binary,
  Not,
  Complement,
  Length,
  PrintDecimal,
  PrintNumber,
  PrintString,
  PrintByte,
  JumpUnless,
}

/** Prints `text`, then does `op`. */
export interface Step {
  text: string;
  op: Op;
  /** A parameter's or variable's index, a constant, or an operator's character code. */
  operand: number;
  /** A second parameter's index, or a constant to compare with. */
  second: number;
  /** What `PrintIfParameter` prints. */
  thenText: string;
  format: Format | undefined;
  next: Step | undefined;
  target: Step | undefined;
}

export interface Program {
  readonly source: string;
  readonly first: Step;
  /** How many parameters start on the stack: termcap-style strings print them without pushing them. -1 with `%p`. */
  readonly preloaded: number;
  readonly usesStack: boolean;
  readonly usesLocals: boolean;
  /** Whether it names no parameter, variable or constant. */
  readonly isPlain: boolean;
}

/** The variables A to Z, all 0. */
export function createVariables(): number[] {
  return new Array(26).fill(0);
}

/** Every step is made here, so that all have one shape. */
export function createStep(text: string, op: Op, operand: number, format: Format | undefined): Step {
  return { text, op, operand, second: operand, thenText: "", format, next: undefined, target: undefined };
}
