/** A parameterised string as a list of its operations. tparm's own steps are fused for speed, and hide what was written. */

import { byteAt } from "../../internal/bytes.ts";
import { parseConstant, TOKEN } from "../tparm/_compile.ts";
import { type Format, parseFormat } from "../tparm/_printf.ts";

/** What an operation does. tparm passes over an `invalid` one. */
export type Action =
  | "text"
  | "parameter"
  | "constant"
  | "get"
  | "set"
  | "increment"
  | "unary"
  | "binary"
  | "print"
  | "if"
  | "then"
  | "else"
  | "end"
  | "invalid";

export interface Operation {
  readonly action: Action;
  /** The operation as it is written. */
  readonly source: string;
  /** The bytes of a `text`, the letter of a variable, or the character of an operator or a conversion. */
  readonly symbol: string;
  /** A constant, a parameter's index from 0, or the index of the operation that `then` or `else` jumps to. */
  value: number;
  /** How a `print` lays its value out. */
  readonly format?: Format;
}

/** The operators of one character, by what they do. */
const OPERATORS: readonly (readonly [characters: string, action: Action])[] = [
  ["doxXcs", "print"],
  ["+-*/m&|^=<>AO", "binary"],
  ["!~l", "unary"],
  ["i", "increment"],
  ["?", "if"],
  ["t", "then"],
  ["e", "else"],
  [";", "end"],
  ["%", "text"],
];

function actionOf(body: string): Action {
  const operator = body.charAt(0);
  const argument = body.slice(1);
  if (operator === "p") return argument >= "1" && argument <= "9" ? "parameter" : "invalid";
  if (operator === "{" || operator === "'") return "constant";
  if (operator === "g" && /[a-zA-Z]/.test(argument)) return "get";
  if (operator === "P" && /[a-zA-Z]/.test(argument)) return "set";
  return OPERATORS.find(({ 0: characters }) => body.length === 1 && characters.includes(body))?.[1] ?? "invalid";
}

function readOperation(source: string, prefix: string, body: string): Operation {
  const action = actionOf(body);
  const symbol = body.slice(-1);
  if (action === "print") {
    return { action, source, symbol, value: 0, format: parseFormat(prefix.replaceAll(":", ""), body) };
  }
  if (action === "parameter") return { action, source, symbol, value: Number(symbol) - 1 };
  if (action !== "constant") return { action, source, symbol, value: 0 };
  return { action, source, symbol, value: body[0] === "{" ? parseConstant(body.slice(1)) : byteAt(body, 1) };
}

function land(jumps: Operation[], target: number): void {
  for (const jump of jumps.splice(0)) jump.value = target;
}

/** Ties each `%t` to what follows the next `%e` or `%;`, and each `%e` to what follows the `%;`. */
function linkJumps(operations: readonly Operation[]): void {
  const newLevel = (): { tests: Operation[]; exits: Operation[] } => ({ tests: [], exits: [] });
  // `%?` is optional, so the outermost conditional is open from the start.
  const open = [newLevel()];
  operations.forEach((operation, index) => {
    const { action } = operation;
    const { tests, exits } = open[open.length - 1];
    if (action === "then" || action === "else") operation.value = operations.length;
    if (action === "if") open.push(newLevel());
    if (action === "then") tests.push(operation);
    if (action === "else") exits.push(operation);
    if (action === "else" || action === "end") land(tests, index + 1);
    if (action === "end") land(exits, index + 1);
    if (action === "end" && open.length > 1) open.pop();
  });
}

/** Splits a parameterised string as tparm does. Any string is accepted. */
export function readOperations(text: string): Operation[] {
  const operations: Operation[] = [];
  const addText = (source: string): void => {
    if (source !== "") operations.push({ action: "text", source, symbol: source, value: 0 });
  };
  let from = 0;
  for (const { 0: source, 1: prefix, 2: body, index } of text.matchAll(TOKEN)) {
    addText(text.slice(from, index));
    operations.push(readOperation(source, prefix, body));
    from = index + source.length;
  }
  addText(text.slice(from));
  linkJumps(operations);
  return operations;
}
