import { toSafeJson } from "../../internal/safe_json.ts";
import { OutputDecoder } from "../../terminfo/explain/output_decoder.ts";
import { loadNamed } from "../io/_entries.ts";
import { readChunks, STDIN_OPERAND } from "../io/_input.ts";
import { print } from "../io/_output.ts";
import { type Arguments, type Command, JSON_OPTION, TERM_OPTION } from "../program/_command.ts";
import { SUCCESS_STATUS, usageError } from "../program/_failure.ts";
import { type Annotated, annotator } from "./_hints.ts";
import { formatItem } from "./_items.ts";

/** One byte can make a whole line, so the lines of a chunk are printed in batches of about this many characters. */
const BATCH_LENGTH = 64 * 1024;

function formatJson(item: Annotated): string {
  return `${toSafeJson(item)}\n`;
}

function run({ options, operands }: Arguments): number {
  if (operands.length > 1) throw usageError(trace, "it takes one file");
  const term = loadNamed(options.get("term"));
  const annotate = annotator(term);
  const format = options.has("json") ? formatJson : formatItem;
  let batch = "";
  const flush = (): void => {
    if (batch !== "") print(batch);
    batch = "";
  };
  const decoder = new OutputDecoder(term, (item) => {
    batch += format(annotate(item));
    if (batch.length > BATCH_LENGTH) flush();
  });
  for (const chunk of readChunks(operands[0] ?? STDIN_OPERAND)) {
    decoder.push(chunk);
    flush();
  }
  decoder.end();
  flush();
  return SUCCESS_STATUS;
}

/** `keycaps trace`, which reads a program's output by the terminal's entry. */
export const trace: Command = {
  usage: "trace [-T NAME] [--json] [FILE]",
  summary: "show a program's output, from stdin or a file, a capability a line",
  options: [TERM_OPTION, { ...JSON_OPTION, help: "print each item as a line of JSON" }],
  run,
};
