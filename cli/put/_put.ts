import { readInput, STDIN_OPERAND } from "../io/_input.ts";
import { type Arguments, type Command, JSON_OPTION, TERM_OPTION, VERSION_FLAG } from "../program/_command.ts";
import { Failure, SUCCESS_STATUS, USAGE_STATUS, usageError } from "../program/_failure.ts";
import { doRequest, type RequestContext, UNKNOWN_CAPABILITY_STATUS, UnknownCapability } from "./_request.ts";
import { selectTerminal } from "./_select_terminal.ts";

const MAX_LINE_LENGTH = 65536;
const MAX_STATUS = 255;

/** Does the requests of the command line, up to the first that fails. */
function putOperands(operands: readonly string[], context: RequestContext): number {
  const words = [...operands];
  while (words.length > 0) {
    const status = doRequest(words, context);
    if (status !== SUCCESS_STATUS) return status;
  }
  return SUCCESS_STATUS;
}

/** Does all the requests on stdin. As with `tput -S`, the status is 4 plus the number that failed, if any did. */
function putStdin(context: RequestContext): number {
  const lines = new TextDecoder().decode(readInput(STDIN_OPERAND)).split("\n");
  let failures = 0;
  for (const line of lines) {
    if (line.length > MAX_LINE_LENGTH) {
      throw new Failure(`a request is longer than the limit of ${MAX_LINE_LENGTH} characters`, USAGE_STATUS);
    }
    const words = line.match(/\S+/g) ?? [];
    while (words.length > 0) {
      if (doRequest(words, context) !== SUCCESS_STATUS) failures++;
    }
  }
  return failures === 0 ? SUCCESS_STATUS : Math.min(UNKNOWN_CAPABILITY_STATUS + failures, MAX_STATUS);
}

async function run({ options, operands }: Arguments): Promise<number> {
  if (operands.length === 0 && !options.has("stdin")) throw usageError(put, "it needs a capability");
  const term = selectTerminal(options.get("term"));
  const context = { term, keepsScrollback: options.has("keep-scrollback"), isJson: options.has("json") };
  try {
    return options.has("stdin") ? putStdin(context) : putOperands(operands, context);
  } catch (error) {
    if (!(error instanceof UnknownCapability)) throw error;
    const { suggestCapabilities } = await import("../io/_suggest.ts");
    throw new UnknownCapability(error.capability, suggestCapabilities(error.capability));
  }
}

/** `keycaps put`, which does the work of tput. */
export const put: Command = {
  usage: "put [-T NAME] [-x] CAP [PARAM]... | put [-T NAME] -S",
  summary: "print a capability, as tput does",
  options: [
    TERM_OPTION,
    { name: "stdin", letter: "S", help: "read one request a line from stdin" },
    { name: "keep-scrollback", letter: "x", help: "with clear, leave the scrollback" },
    JSON_OPTION,
  ],
  counterpart: { name: "tput", flags: [VERSION_FLAG], refused: {} },
  takesNegativeNumbers: true,
  run,
};
