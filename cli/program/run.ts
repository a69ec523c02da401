import { program } from "../../platform/program.ts";
import { dump } from "../dump/_dump.ts";
import { note, print } from "../io/_output.ts";
import { put } from "../put/_put.ts";
import { parseArguments } from "./_arguments.ts";
import type { Commands } from "./_command.ts";
import { Failure, FAILURE_STATUS, SUCCESS_STATUS, USAGE_STATUS } from "./_failure.ts";

const VERSION = "0.1.0";
/** Scripts run `put` and `dump` over and over, so every other command is loaded only when it is wanted. */
const COMMANDS: Commands = new Map(Object.entries({
  dump: () => dump,
  put: () => put,
  compile: async () => (await import("../compile/_compile.ts")).compile,
  list: async () => (await import("../list/_list.ts")).list,
  diff: async () => (await import("../diff/_diff.ts")).diff,
  keys: async () => (await import("../keys/_keys.ts")).keys,
  doctor: async () => (await import("../doctor/_doctor.ts")).doctor,
  explain: async () => (await import("../explain/_explain.ts")).explain,
  trace: async () => (await import("../trace/_trace.ts")).trace,
  completion: async () => (await import("../completion/_completion.ts")).completionOf(COMMANDS),
}));

function printVersion(): number {
  print(`keycaps ${VERSION}\n`);
  return SUCCESS_STATUS;
}

async function printHelp(name: string | undefined): Promise<number> {
  const { commandHelp, programHelp } = await import("./_help.ts");
  const command = await COMMANDS.get(name ?? "")?.();
  print(command ? commandHelp(command) : await programHelp(COMMANDS));
  return SUCCESS_STATUS;
}

/** Does what the arguments ask, and gives the exit status. */
async function run([name, ...rest]: readonly string[]): Promise<number> {
  if (name === "--version" || name === "-V") return printVersion();
  if (name === "--help" || name === "-h" || name === "help") return printHelp(rest[0]);

  const command = await COMMANDS.get(name)?.();
  if (!command) {
    const reason = name === undefined ? "no command was given" : `unknown command "${name}"`;
    throw new Failure(`${reason}: use ${[...COMMANDS.keys()].join(", ")}, or --help`, USAGE_STATUS);
  }
  const args = parseArguments(command, rest);
  if (args.options.has("help")) return printHelp(name);
  if (args.options.has("version")) return printVersion();
  return await command.run(args);
}

/**
 * Runs the `keycaps` command with the arguments of the process, and sets its exit status. It stands apart from
 * `cli/main.ts` so that the npm package can call it on Node 22, which has no `import.meta.main`.
 */
export async function main(): Promise<void> {
  try {
    program.setExitStatus(await run(program.args()));
  } catch (error) {
    // A reader that stops early, as `head` does, has all that it wants.
    if (program.isBrokenPipe(error)) program.exit(SUCCESS_STATUS);
    note(program.causeOf(error));
    program.exit(error instanceof Failure ? error.status : FAILURE_STATUS);
  }
}
