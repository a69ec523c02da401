import { detectTerminfo, type Terminfo, TermKey } from "../../mod.ts";
import { host, STDIN, STDOUT } from "../../platform/host.ts";
import { print, printJson } from "../io/_output.ts";
import { type Arguments, type Command, JSON_OPTION } from "../program/_command.ts";
import { Failure, SUCCESS_STATUS, usageError } from "../program/_failure.ts";
import { advise } from "./_advice.ts";
import { askTerminal } from "./_ask_terminal.ts";
import { type Environment, examineEnvironment } from "./_environment.ts";
import type { Findings } from "./_findings.ts";
import {
  adviceSection,
  comparisonSection,
  environmentSection,
  jsonReport,
  standInSection,
  terminalSection,
} from "./_report.ts";
import { tryKeys } from "./_try_keys.ts";

/** Questions the terminal, and prints each section of the report as soon as it is known. */
async function examineTerminal(environment: Environment, withKeys: boolean, isJson: boolean): Promise<Findings> {
  const report = isJson ? () => {} : print;
  const input = new TermKey({ ctrlC: withKeys });
  try {
    const answers = await askTerminal(input, environment.entry);
    report(terminalSection(answers));
    let standIn: Terminfo | undefined;
    if (answers && environment.entry) {
      report(comparisonSection(answers.comparisons));
    } else if (answers) {
      standIn = await detectTerminfo();
      report(standInSection(standIn));
    }
    // The user must see the prompts even when the report goes to a file, or is JSON.
    const show = (text: string): void => {
      report(text);
      if (isJson || !host.isTerminal(STDOUT)) input.write(text);
    };
    const presses = withKeys ? await tryKeys(show, environment.entry) : [];
    return { environment, answers, standIn, presses };
  } finally {
    input.stop();
  }
}

async function run({ options, operands }: Arguments): Promise<number> {
  if (operands.length > 0) throw usageError(doctor, "it takes no arguments");
  const withKeys = options.has("keys");
  const isJson = options.has("json");
  // Questions go to the terminal on stdin, so the report may go to a file.
  const isLive = host.isTerminal(STDIN);
  if (withKeys && !isLive) throw new Failure("--keys needs a terminal on stdin");

  const environment = examineEnvironment();
  if (!isJson) print(environmentSection(environment));
  const findings: Findings = isLive
    ? await examineTerminal(environment, withKeys, isJson)
    : { environment, presses: [] };
  const advice = advise(findings);
  if (!isLive) advice.push("Run this with stdin on the terminal, so that it can be asked about itself.");
  if (withKeys && findings.presses.length === 0) {
    advice.push("No key was pressed, so the keys were not checked. Run keycaps doctor --keys again, and press them.");
  }
  if (advice.length === 0) {
    const nextStep = withKeys ? "" : " If a key misbehaves, run keycaps doctor --keys.";
    const caveat = findings.answers ? "" : ", but the terminal gave no answers to check";
    advice.push(`Nothing: no fault was found${caveat}.${nextStep}`);
  }
  if (isJson) printJson(jsonReport(findings, advice));
  else print(adviceSection(advice));
  return SUCCESS_STATUS;
}

/** `keycaps doctor`, which explains why keys or colours are wrong. */
export const doctor: Command = {
  usage: "doctor [--keys] [--json]",
  summary: "say whether $TERM fits the terminal, and what to do",
  options: [
    { name: "keys", letter: "k", help: "also ask for a few keys, and compare what arrives with the entry" },
    JSON_OPTION,
  ],
  run,
};
