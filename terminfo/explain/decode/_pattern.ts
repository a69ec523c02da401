/** One capability, as something to look for in bytes. */

import { asByteString } from "../../../internal/bytes.ts";
import { withoutDelays } from "../../../internal/delays.ts";
import { KeycapsError } from "../../../internal/error.ts";
import { compileProgram } from "../../tparm/_compile.ts";
import { runProgram } from "../../tparm/_run.ts";
import { readOperations } from "../_operations.ts";
import { commands } from "../catalogue.ts";
import type { CapabilityItem } from "../items.ts";
import { solve } from "./_equations.ts";
import type { Input } from "./_input.ts";
import { type Attempt, type Compiled, type Path, walkPaths } from "./_paths.ts";
import { conversionsOf } from "./_printed.ts";

/** A few milliseconds at most. Only the most tangled strings of ncurses' database come near it. */
const MAX_STEPS = 200_000;
const LAST_BYTE = 255;
/** Some terminals move right by a space, or take a lone letter for an attribute. A reader takes those for text. */
const READS_AS_TEXT = /^(?:[ -~]| *)$/;

export interface Match {
  readonly item: CapabilityItem;
  /** How many bytes it takes. */
  readonly length: number;
  /** The variables A to Z after it, if it sets any. */
  readonly statics?: readonly number[];
}

/** Of two readings of the same bytes, the one with smaller parameters is the likelier: a byte wraps round at 256. */
function sizeOf({ item }: Match): number {
  return item.parameters.reduce<number>((sum, each) => typeof each === "number" ? sum + each : sum, 0);
}

export class Pattern {
  readonly #name: string;
  readonly #source: string;
  /** The bytes that every expansion starts with. */
  readonly #prefix: string;
  #compiled?: Compiled;

  constructor(name: string, value: string) {
    this.#name = name;
    this.#source = withoutDelays(value);
    this.#prefix = this.#source.split("%", 1)[0];
  }

  /** Whether it starts with a character of the program's own text, as `rep` usually does. */
  get startsWithText(): boolean {
    return /^%p\d%c/.test(this.#source);
  }

  /** The longest expansion that the bytes at `start` begin with. */
  match(input: Input, start: number, statics: readonly number[]): Match | undefined {
    if (!input.has(this.#prefix, start)) return undefined;
    const source = this.#source;
    if (this.#prefix === source) return this.#matchOf([], source, source.length);
    this.#compiled ??= this.#compile();
    if (this.#compiled.program.isPlain && this.#compiled.parameterCount === 0) {
      return input.has(source, start) ? this.#matchOf([], source, source.length) : undefined;
    }
    // Without fixed text, as in a bare %c, any bytes would do.
    if (!this.#compiled.operations.some(({ action }) => action === "text")) return undefined;
    const attempt = { compiled: this.#compiled, input, start, statics, steps: MAX_STEPS };
    let best: Match | undefined;
    walkPaths(attempt, (path) => {
      if (!path.hasFixedText || path.at - start < (best?.length ?? 0)) return;
      const match = this.#confirm(path, attempt);
      if (match && (!best || match.length > best.length || sizeOf(match) < sizeOf(best))) best = match;
    });
    return best;
  }

  #compile(): Compiled {
    const program = compileProgram(this.#source);
    const operations = readOperations(this.#source);
    const declared = commands().get(this.#name)?.parameters.length;
    // In a capability that takes no parameters, a % is an ordinary byte.
    let used = declared === 0 ? 0 : program.preloaded;
    for (const { action, value } of operations) {
      if (action === "parameter") used = Math.max(used, value + 1);
    }
    const parameterCount = used === 0 ? 0 : Math.max(used, declared ?? 0);
    return { program, operations, conversions: conversionsOf(operations), parameterCount };
  }

  /** Guesses the parameters, and keeps them only if they expand to the bytes that the path has read. */
  #confirm(path: Path, attempt: Attempt): Match | undefined {
    const { compiled, input, start, statics } = attempt;
    const numbers = solve(path.equations, this.#name.startsWith("sgr") ? 1 : LAST_BYTE, attempt);
    if (!numbers) return undefined;
    const declared = commands().get(this.#name)?.parameters;
    const parameters = numbers.slice(0, compiled.parameterCount).map((number, index) => {
      if (path.texts[index]) return input.text(...path.texts[index]);
      return declared?.[index]?.isText && number === 0 ? "" : number;
    });
    const variables = [...statics];
    let text: string;
    try {
      text = runProgram(compiled.program, parameters, variables);
    } catch (error) {
      if (error instanceof KeycapsError && error.code === "limit") return undefined;
      throw error;
    }
    const bytes = asByteString(text);
    attempt.steps -= compiled.operations.length + bytes.length;
    if (bytes.length !== path.at - start || !input.has(bytes, start)) return undefined;
    const isChanged = variables.some((value, index) => value !== statics[index]);
    return this.#matchOf(parameters, text, bytes.length, isChanged ? variables : undefined);
  }

  #matchOf(parameters: (number | string)[], text: string, length: number, statics?: number[]): Match | undefined {
    if (READS_AS_TEXT.test(text)) return undefined;
    const item = { type: "capability", name: this.#name, parameters: Object.freeze(parameters), text } as const;
    return { item: Object.freeze(item), length, statics };
  }
}
