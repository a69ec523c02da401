/** `explain BYTES`. */

import { asByteString } from "../../internal/bytes.ts";
import { withoutDelays } from "../../internal/delays.ts";
import { decodeKeys, formatKey, printable, type Terminfo, toBytes } from "../../mod.ts";
import { catalogue, roleOf } from "../../terminfo/explain/catalogue.ts";
import { decodeOutput } from "../../terminfo/explain/mod.ts";
import { spell } from "../../terminfo/explain/spell.ts";
import { unescapeString } from "../../terminfo/source/escapes.ts";
import { note } from "../io/_output.ts";
import { type Annotated, annotator } from "../trace/_hints.ts";
import { formatItem, formatLine } from "../trace/_items.ts";

/** What some bytes are, as `--json` prints it. */
export interface Reading {
  readonly terminal: string;
  readonly text: string;
  /** What they are if a program sends them. */
  readonly output: readonly Annotated[];
  /** Every capability whose value is just these bytes, keys included. */
  readonly capabilities: readonly string[];
  /** The name of the key or report that they are if the terminal sends them. */
  readonly key?: string;
}

/** `\x1b` and `\u001b`, which terminfo lacks. An escaped backslash is matched too, so that it starts no escape. */
const HEX_ESCAPE = /\\\\|\\x([\da-f]{1,2})|\\u00([0-7][\da-f])/gi;

/** Reads the escapes of terminfo source, and those of shells and programming languages. */
export function readEscapes(operand: string): string {
  const withOctal = operand.replace(HEX_ESCAPE, (whole, byte?: string, unit?: string) => {
    const digits = byte ?? unit;
    return digits ? `\\${parseInt(digits, 16).toString(8).padStart(3, "0")}` : whole;
  });
  return unescapeString(withOctal, (reason) => note(`warning: ${reason}`));
}

function keyOf(term: Terminfo, bytes: Uint8Array): string | undefined {
  const events = decodeKeys(bytes, { terminfo: term });
  if (events.length !== 1 || events[0].type.startsWith("unknown")) return undefined;
  return formatKey(events[0], { mousePosition: true });
}

export function readBytes(value: string, term: Terminfo): Reading {
  const text = withoutDelays(value);
  const bytes = toBytes(text);
  const capabilities = [...term.capabilities().strings]
    .filter(([name, each]) => asByteString(withoutDelays(each)) === text && roleOf(name) !== "data")
    .map(([name]) => name);
  const output = decodeOutput(term, bytes).map(annotator(term));
  return { terminal: term.name, text, output, capabilities, key: keyOf(term, bytes) };
}

export function formatReading({ terminal, text, output, capabilities, key }: Reading): string {
  const lineOf = (name: string): string => formatLine(printable(name), spell(text), catalogue().get(name)?.summary);
  const isListed = (name: string): boolean => output.some((item) => item.type === "capability" && item.name === name);
  const sent = capabilities.filter((name) => roleOf(name) === "command" && !isListed(name));
  const asOutput = [...output.map(formatItem), ...sent.map(lineOf)];
  const asInput = capabilities.filter((name) => roleOf(name) !== "command").map(lineOf);
  // That the entry has a key with these bytes is the whole answer, unless they mean something as output too.
  const isOnlyKey = asInput.length > 0 && !output.some(({ type }) => type === "capability");
  if (key !== undefined) asInput.unshift(formatLine(printable(key), spell(text)));
  const section = (heading: string, lines: string[]): string => {
    return lines.length === 0 ? "" : `${heading} ${printable(terminal)}:\n${lines.map((line) => `  ${line}`).join("")}`;
  };
  return section("As output to", isOnlyKey ? [] : asOutput) + section("As input from", asInput);
}
