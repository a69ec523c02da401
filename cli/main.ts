/**
 * The `keycaps` command: `dump`, `put`, `compile`, `list`, `diff`, `keys` and `doctor`. Run it with `--help`.
 *
 * @module
 */

import { type Command, Failure, parseArguments, table, USAGE_STATUS } from "./_command.ts";
import { causeOf, note, print } from "./_io.ts";
import { compile } from "./compile.ts";
import { diff } from "./diff.ts";
import { doctor } from "./doctor.ts";
import { dump } from "./dump.ts";
import { keys } from "./keys.ts";
import { list } from "./list.ts";
import { put } from "./put.ts";

const VERSION = "0.1.0";
const COMMANDS = new Map<string, Command>(Object.entries({ dump, put, compile, list, diff, keys, doctor }));

function help(command: Command | undefined): string {
  if (command) {
    const options = table([...Object.entries(command.options), ["-h, --help", "show this help"]]);
    return `Usage: keycaps ${command.usage}\n\n${command.summary[0].toUpperCase()}${
      command.summary.slice(1)
    }.\n\nOptions:\n${options}`;
  }
  return `Usage: keycaps COMMAND [ARGUMENT]...

Commands:
${table([...COMMANDS].map(([name, { summary }]) => [name, summary]))}
Options:
${table([["-h, --help", "show this help, or after a command its own"], ["-V, --version", "show the version"]])}
It needs --allow-read and --allow-env for the database, and --allow-write to compile.
`;
}

async function run([name, ...rest]: string[]): Promise<number> {
  if (name === "--version" || name === "-V") return print(`keycaps ${VERSION}\n`), 0;
  if (name === "--help" || name === "-h" || name === "help") return print(help(COMMANDS.get(rest[0]))), 0;
  const command = COMMANDS.get(name);
  if (!command) {
    const reason = name === undefined ? "no command was given" : `unknown command "${name}"`;
    throw new Failure(`${reason}: use ${[...COMMANDS.keys()].join(", ")}, or --help`, USAGE_STATUS);
  }
  const args = parseArguments(command, rest);
  return args.options.has("help") ? (print(help(command)), 0) : await command.run(args);
}

if (import.meta.main) {
  try {
    Deno.exitCode = await run(Deno.args);
  } catch (error) {
    // A reader that has had enough, as head has, is no failure.
    if (error instanceof Deno.errors.BrokenPipe) Deno.exit(0);
    note(causeOf(error));
    Deno.exit(error instanceof Failure ? error.status : 1);
  }
}
