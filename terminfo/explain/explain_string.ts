import { DELAY } from "../../internal/delays.ts";
import { asByteString } from "../../internal/bytes.ts";
import { KeycapsError } from "../../internal/error.ts";
import { printable } from "../../internal/printable.ts";
import { compileProgram } from "../tparm/_compile.ts";
import type { Format } from "../tparm/_printf.ts";
import type { Program } from "../tparm/_program.ts";
import { type Operation, readOperations } from "./_operations.ts";
import { meaningsOf } from "./catalogue.ts";
import { quoted, spell } from "./spell.ts";

/** A value on the stack, as it is to be shown. */
interface Expression {
  readonly text: string;
  /** Its outermost operator, if it has one. */
  readonly operator?: string;
}

/** An open conditional. */
interface Block {
  /** How many levels its lines are indented by. */
  depth: number;
  /** How many `%t` have come since its start or its last `%e`. */
  tests: number;
  /** Whether a `%e` has come whose `else` is not yet written, since it may turn out to be an `else if`. */
  owesElse: boolean;
}

const OPERATOR_NAMES: Readonly<Record<string, string>> = { "m": "mod", "=": "==", "A": "and", "O": "or" };
/** Those that need no brackets when they are repeated. */
const ASSOCIATIVE = "+*&|^AO";
const CONVERSION_NAMES: Readonly<Record<string, string>> = {
  d: "in decimal",
  o: "in octal",
  x: "in hex",
  X: "in upper-case hex",
  c: "as a byte",
  s: "as text",
};
/** Lines are not indented further than this, so that the result grows in step with the string. */
const MAX_INDENT = 20;
/** A string that names no parameter is a program only if it prints one. Otherwise `%` is a byte, as in `\E%G`. */
const PRINTS_NUMBER = /%[\d.]*d/;

function bracketed({ text, operator }: Expression): string {
  return operator ? `(${text})` : text;
}

function describeFormat({ conversion, width, precision, zero, left, space, alternate }: Format): string {
  const digits = precision ?? (zero && !left ? width : 0);
  const notes = [CONVERSION_NAMES[conversion]];
  if (conversion === "c") return notes[0];
  if (conversion === "s" && precision !== undefined) notes.push(`at most ${precision} bytes`);
  if (conversion !== "s" && digits > 1) notes.push(`at least ${digits} digits`);
  if (conversion === "s" ? width > 0 : width > digits) {
    notes.push(`padded on the ${left ? "right" : "left"} to ${width}`);
  }
  if (space && conversion === "d") notes.push("with a space for its sign");
  if (alternate && "oxX".includes(conversion)) notes.push("with C's prefix");
  return notes.join(", ");
}

/** Turns operations into lines. Values wait on a stack of expressions until something uses them. */
class Explainer {
  readonly lines: string[] = [];
  readonly #names: readonly string[];
  readonly #program: Program;
  readonly #stack: Expression[];
  /** `%?` is optional, so the outermost conditional is open from the start. */
  readonly #blocks: Block[] = [{ depth: 0, tests: 0, owesElse: false }];
  #depth = 0;
  #isIncremented = false;
  /** How many values have been shown as taken from the real stack, or `undefined` if none was ever put there. */
  #popped?: number;

  constructor(program: Program, names: readonly string[]) {
    this.#program = program;
    this.#names = names;
    this.#stack = [this.#parameter(0), this.#parameter(1)].slice(0, program.preloaded).reverse();
  }

  add({ action, source, symbol, value, format }: Operation): void {
    if (action === "text") this.addText(symbol);
    else if (action === "parameter") this.#stack.push(this.#parameter(value));
    else if (action === "constant") this.#stack.push({ text: String(value) });
    else if (action === "get") this.#stack.push({ text: symbol });
    else if (action === "unary") this.#stack.push(this.#unary(symbol));
    else if (action === "binary") this.#stack.push(this.#binary(symbol));
    else if (action === "print") this.#write(`send ${bracketed(this.#pop())} ${describeFormat(format!)}`);
    else if (action === "set") this.#set(symbol);
    else if (action === "increment") this.#increment();
    else if (action === "if") this.#open();
    else if (action === "then") this.#then();
    else if (action === "else") this.#else();
    else if (action === "end") this.#close();
    else this.#write(`ignore ${spell(source)}, which is not an operator`);
  }

  addText(text: string): void {
    // The pieces are text, and then a delay's milliseconds and flags, in turn.
    const pieces = text.split(DELAY);
    for (let i = 0; i < pieces.length; i += 3) {
      if (pieces[i] !== "") this.#write(`send ${quoted(pieces[i])}`);
      if (i + 1 === pieces.length) break;
      const perLine = pieces[i + 2].includes("*") ? " for each line affected" : "";
      this.#write(`wait ${pieces[i + 1]} ms${perLine}${pieces[i + 2].includes("/") ? ", even with flow control" : ""}`);
    }
  }

  get #block(): Block {
    return this.#blocks[this.#blocks.length - 1];
  }

  #write(line: string): void {
    if (this.#block.owesElse) this.#enter("else");
    this.lines.push("  ".repeat(Math.min(this.#depth, MAX_INDENT)) + line);
  }

  /** Writes the line that starts a branch. */
  #enter(heading: string): void {
    this.#block.owesElse = false;
    this.#write(`${heading}:`);
    this.#block.depth++;
    this.#depth++;
  }

  #leave(levels: number): void {
    this.#spill();
    if (levels > 0 && this.lines.at(-1)?.endsWith(":")) this.lines[this.lines.length - 1] += " nothing";
    this.#block.depth -= levels;
    this.#depth -= levels;
  }

  #parameter(index: number): Expression {
    const name = this.#names[index] ?? `p${index + 1}`;
    return this.#isIncremented && index < 2 ? { text: `${name} + 1`, operator: "+" } : { text: name };
  }

  /** Shows the waiting values as pushed, because what comes next may change them or may not happen. */
  #spill(): void {
    for (const { text } of this.#stack.splice(0)) {
      this.#write(`push ${text}`);
      this.#popped ??= 0;
    }
  }

  #pop(): Expression {
    const top = this.#stack.pop();
    if (top) return top;
    if (this.#popped === undefined) return { text: "0 [the stack is empty]" };
    const text = `value${++this.#popped}`;
    this.#write(`pop ${text}`);
    return { text };
  }

  #unary(operator: string): Expression {
    const operand = this.#pop();
    if (operator === "l") return { text: `length(${operand.text})` };
    return { text: `${operator === "!" ? "not " : "~"}${bracketed(operand)}`, operator };
  }

  #binary(operator: string): Expression {
    const right = this.#pop();
    const left = this.#pop();
    const [first, second] = [left, right].map((side) => {
      const isRepeated = side.operator === operator && ASSOCIATIVE.includes(operator);
      return isRepeated ? side.text : bracketed(side);
    });
    return { text: `${first} ${OPERATOR_NAMES[operator] ?? operator} ${second}`, operator };
  }

  #set(variable: string): void {
    const { text } = this.#pop();
    this.#spill();
    this.#write(`set ${variable} to ${text}${variable < "a" ? ", and keep it for later capabilities" : ""}`);
  }

  #increment(): void {
    if (this.#isIncremented) return;
    if (this.#depth > 0 || this.#block.owesElse) {
      this.#spill();
      return this.#write(`add 1 to ${this.#parameter(0).text} and ${this.#parameter(1).text}, unless that was done`);
    }
    this.#isIncremented = true;
    // In a string with no %p, tparm rewrites the bottom of the stack, which swaps two parameters.
    const rewritten = Math.min(this.#program.preloaded, this.#stack.length);
    for (let index = 0; index < rewritten; index++) this.#stack[index] = this.#parameter(index);
  }

  #open(): void {
    if (this.#block.owesElse) this.#enter("else");
    this.#blocks.push({ depth: 0, tests: 0, owesElse: false });
  }

  #then(): void {
    const { text } = this.#pop();
    this.#spill();
    this.#enter(`${this.#block.owesElse ? "else if" : "if"} ${text}`);
    this.#block.tests++;
  }

  #else(): void {
    const { tests } = this.#block;
    this.#block.tests = 0;
    this.#leave(tests);
    if (tests === 1) this.#block.owesElse = true;
    else this.#enter(tests === 0 ? "never" : `else, if any of those ${tests} tests failed`);
  }

  #close(): void {
    this.#spill();
    this.#leave(this.#block.depth);
    this.#block.tests = 0;
    this.#block.owesElse = false;
    if (this.#blocks.length > 1) this.#blocks.pop();
  }
}

/**
 * Shows what a string capability does, with its `%` program as conditions and expressions.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { explainString } from "@keycaps/keycaps/explain";
 *
 * assertEquals(explainString("\x1b[%i%p1%dG", "hpa").split("\n"), [
 *   'send "\\E["',
 *   "send (column + 1) in decimal",
 *   'send "G"',
 * ]);
 * ```
 *
 * @param text A capability as it is stored. An absent one has no lines.
 * @param names The capability's name, or the names of its parameters. Without it they are `p1` to `p9`.
 * @returns Lines with a newline between them, and no other control character.
 */
export function explainString(text: string | undefined, names?: string | readonly string[]): string {
  if (text === undefined) return "";
  if (typeof text !== "string") throw new KeycapsError("invalid-argument", "expected a capability's string");
  const given = typeof names === "string" ? meaningsOf(names)[0]?.parameters.map(({ name }) => name) : names;
  const known = Array.isArray(given) ? given.map((name) => printable(String(name))) : undefined;
  const program = compileProgram(asByteString(text));
  const explainer = new Explainer(program, known ?? []);
  if (program.isPlain && !known?.length && !PRINTS_NUMBER.test(text)) explainer.addText(program.source);
  else for (const operation of readOperations(program.source)) explainer.add(operation);
  return explainer.lines.join("\n") || "send nothing";
}
