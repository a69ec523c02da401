/** What is wrong with one string: its delays, its `%` program, and the parameters that it uses. */

import { withoutDelays } from "../../../internal/delays.ts";
import { escapeString } from "../../source/_escape_string.ts";
import { type Action, type Operation, readOperations } from "../_operations.ts";
import { catalogue, type Parameter } from "../catalogue.ts";

/** How many values an operation takes from the stack, and how many it puts there. */
const STACK_EFFECTS: Partial<Record<Action, readonly [takes: number, puts: number]>> = {
  parameter: [0, 1],
  constant: [0, 1],
  get: [0, 1],
  set: [1, 0],
  unary: [1, 1],
  binary: [2, 1],
  print: [1, 0],
  then: [1, 0],
};

const WHOLE_CONSTANT = /^%(?:\{\d+\}|'.')$/s;
/** In a string that takes no parameters a `%` is an ordinary byte, as in `\E%G`. These are meant as operators. */
const MEANT_AS_PROGRAM = /%p[1-9]|[[;]%i?%?d/;
/** What is left of a delay that tputs does not recognise. A bare `$<` is some terminals' own command. */
const BROKEN_DELAY = /\$<(?:[\d.]|[^>]*>)/;

function spellingFault(operations: readonly Operation[]): string | undefined {
  for (const { action, source } of operations) {
    if (action === "invalid") return `has ${escapeString(source)}, which is not an operator`;
    if (action === "constant" && !WHOLE_CONSTANT.test(source)) {
      return `has a malformed constant, ${escapeString(source)}`;
    }
  }
  return undefined;
}

function conditionalFault(operations: readonly Operation[]): string | undefined {
  /** For each open conditional, whether it is in a branch that a `%t` began. */
  const open: boolean[] = [];
  let previous: Action | undefined;
  for (const { action, source } of operations) {
    if (action === "if") open.push(false);
    if (action !== "if" && action !== "then" && action !== "else" && action !== "end") continue;
    if (open.length === 0) return `has a ${source} with no %? before it`;
    if (action === "else" && !open.at(-1)) return "has a %e with no %t before it";
    if (action === "end" && previous === "if") return "has a %? with no %t";
    if (action === "end") open.pop();
    else open[open.length - 1] = action === "then";
    previous = action;
  }
  return open.length > 0 ? "has a %? with no %; to end it" : undefined;
}

/** Some ways through the conditionals may be impossible, so this reports only what goes wrong on all of them. */
function stackFault(operations: readonly Operation[]): string | undefined {
  const depths = [{ least: 0, most: 0 }];
  const reach = (index: number, least: number, most: number): void => {
    const known = depths[index] ?? { least, most };
    depths[index] = { least: Math.min(least, known.least), most: Math.max(most, known.most) };
  };
  for (const [index, { action, source, value }] of operations.entries()) {
    if (!depths[index]) continue;
    const [takes, puts] = STACK_EFFECTS[action] ?? [0, 0];
    if (depths[index].most < takes) return `has a ${escapeString(source)} with too few values pushed before it`;
    const least = Math.max(depths[index].least - takes, 0) + puts;
    const most = depths[index].most - takes + puts;
    if (action !== "else") reach(index + 1, least, most);
    if (action === "else" || action === "then") reach(value, least, most);
  }
  return depths[operations.length].least > 0 ? "pushes a value that it never uses" : undefined;
}

function takes(parameters: readonly Parameter[]): string {
  if (parameters.length === 0) return "takes no parameters";
  const count = parameters.length === 1 ? "1 parameter" : `${parameters.length} parameters`;
  return `takes ${count} (${parameters.map(({ name }) => name).join(", ")})`;
}

function parameterFault(operations: readonly Operation[], parameters: readonly Parameter[]): string | undefined {
  const used = new Set<number>();
  for (const [index, { action, source, value }] of operations.entries()) {
    if (action !== "parameter") continue;
    used.add(value);
    const parameter = parameters[value];
    if (!parameter) return `${takes(parameters)}, but uses ${source}`;
    const next = operations[index + 1];
    if (next?.action !== "print" && next?.action !== "unary") continue;
    if (parameter.isText !== "sl".includes(next.symbol)) {
      const type = parameter.isText ? "text" : "a number";
      return `has ${source}${next.source}, but the parameter ${parameter.name} is ${type}`;
    }
  }
  const unused = parameters.findIndex(({ isOptional }, index) => !isOptional && !used.has(index));
  return unused < 0 ? undefined : `${takes(parameters)}, but never uses %p${unused + 1}`;
}

/** The faults of a string that a program sends, each to follow the capability's name. */
export function stringFaults(name: string, value: string): string[] {
  const text = withoutDelays(value);
  const faults = BROKEN_DELAY.test(text) ? ["has a malformed $<...> delay, which would be sent as text"] : [];
  const parameters = catalogue().get(name)?.parameters;
  if (!parameters?.length && !MEANT_AS_PROGRAM.test(text)) return faults;
  const operations = readOperations(text);
  const namesParameters = operations.some(({ action }) => action === "parameter");
  const wrongParameters = parameters && parameterFault(operations, parameters);
  if (wrongParameters) faults.push(wrongParameters);
  else if (parameters?.length === 0) faults.push("takes no parameters, but prints one");
  // A wrong parameter upsets the stack too, and a string with no %p finds its parameters there already.
  const checksStack = namesParameters && !wrongParameters;
  const broken = spellingFault(operations) ?? conditionalFault(operations) ?? (checksStack && stackFault(operations));
  if (broken) faults.push(broken);
  return faults;
}
