import { print } from "../io/_output.ts";
import type { Arguments, Command, Commands } from "../program/_command.ts";
import { SUCCESS_STATUS, usageError } from "../program/_failure.ts";
import { offersFor } from "./_offers.ts";
import { SCRIPTS } from "./_scripts.ts";

/** `keycaps completion`, which teaches a shell the words of `commands`. */
export function completionOf(commands: Commands): Command {
  async function run({ options, operands }: Arguments): Promise<number> {
    if (options.has("for")) {
      const offers = await offersFor(operands, commands);
      print(offers.map((offer) => `${offer}\n`).join(""));
      return SUCCESS_STATUS;
    }
    const script = operands.length === 1 ? SCRIPTS.get(operands[0]) : undefined;
    if (script === undefined) throw usageError(completion, `it takes one of ${[...SCRIPTS.keys()].join(", ")}`);
    print(script);
    return SUCCESS_STATUS;
  }

  const completion: Command = {
    usage: "completion bash|zsh|fish",
    summary: "print a script that completes commands, flags, terminals and capabilities",
    options: [{ name: "for", help: "for the scripts: print the words that may stand for the last argument" }],
    run,
  };
  return completion;
}
