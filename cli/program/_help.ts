import { host } from "../../platform/host.ts";
import { formatTable, type TableRow } from "../io/_table.ts";
import { type Command, type Commands, HELP_OPTION, type Option } from "./_command.ts";

const PROGRAM_OPTIONS: readonly TableRow[] = [
  ["-h, --help", "show this help, or after a command its own"],
  ["-V, --version", "show the version"],
];
const DENO_PERMISSIONS = "It needs --allow-read and --allow-env for the database, and --allow-write to compile.\n";

function optionRow({ name, letter, value, help }: Option): TableRow {
  const flags = letter ? `-${letter}, --${name}` : `--${name}`;
  return [value ? `${flags} ${value}` : flags, help];
}

function flagRow({ letter, value, takesLevel, help }: Option): TableRow {
  const flag = takesLevel ? `-${letter}[N]` : `-${letter}`;
  return [value ? `${flag} ${value}` : flag, help];
}

/** What `keycaps COMMAND --help` prints. */
export function commandHelp({ usage, summary, options, counterpart }: Command): string {
  const paragraphs = [
    `Usage: keycaps ${usage}\n`,
    `${summary[0].toUpperCase()}${summary.slice(1)}.\n`,
    `Options:\n${formatTable([...options, HELP_OPTION].map(optionRow))}`,
  ];
  if (counterpart) paragraphs.push(`Flags of ${counterpart.name}:\n${formatTable(counterpart.flags.map(flagRow))}`);
  return paragraphs.join("\n");
}

/** What `keycaps --help` prints. */
export async function programHelp(commands: Commands): Promise<string> {
  const summaries = await Promise.all(
    [...commands].map(async ([name, load]): Promise<TableRow> => [name, (await load()).summary]),
  );
  const paragraphs = [
    "Usage: keycaps COMMAND [ARGUMENT]...\n",
    `Commands:\n${formatTable(summaries)}`,
    `Options:\n${formatTable(PROGRAM_OPTIONS)}`,
  ];
  if (host.runtime === "Deno") paragraphs.push(DENO_PERMISSIONS);
  return paragraphs.join("\n");
}
