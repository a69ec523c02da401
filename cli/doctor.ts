import { detectTerminfo, printable, type Terminfo, TermKey } from "../mod.ts";
import { advise } from "./_advice.ts";
import { type Arguments, type Command, Failure, table, usageError } from "./_command.ts";
import { examineSetting, examineTerminal, type Setting, type Testimony } from "./_examine.ts";
import { print, styled } from "./_io.ts";
import { tryKeys } from "./_try_keys.ts";

const MAX_SHOWN = 8;

type Row = [label: string, value: string];

function section(title: string, rows: Row[]): void {
  print(`${styled(1, title)}\n${table(rows.map(([label, value]) => [printable(label).padEnd(12), printable(value)]))}`);
}

function settingRows({ name, entry, error, between }: Setting): Row[] {
  return [
    ["TERM", name || (error?.code === "permission" ? "not known" : "not set")],
    ["Entry", entry ? `${entry.origin} (${entry.number("colors") ?? "no"} colours)` : `none: ${error?.message}`],
    ["In between", between.join(", ") || "no sign of tmux, screen or ssh"],
  ];
}

function testimonyRows(said: Testimony): Row[] {
  const answer = (value: boolean | null): string => value === null ? "does not say" : value ? "yes" : "no";
  const identity = said.version ? `${said.version.name} ${said.version.version}` : "gives no name";
  return [
    ["It is", `${identity} (device attributes ${said.attributes.join(";")})`],
    ["Kitty keys", answer(said.kitty)],
    ["Paste", answer(said.paste)],
    ["Mouse (SGR)", answer(said.mouse)],
    ["True colour", answer(said.trueColor)],
  ];
}

function comparisonRows({ compared, disagreements }: Testimony): Row[] {
  const summary = compared
    ? `${compared} answered, ${disagreements.length} disagree`
    : "no answers, so nothing to compare";
  const rows = disagreements.slice(0, MAX_SHOWN).map((
    { name, entry, terminal },
  ): Row => [name, `entry ${entry}, terminal ${terminal}`]);
  const rest = disagreements.slice(MAX_SHOWN).map(({ name }) => name).join(" ");
  return [["XTGETTCAP", summary], ...rows, ...rest ? [["Also", rest] as Row] : []];
}

async function checkTerminal(setting: Setting, withKeys: boolean): Promise<string[]> {
  using input = new TermKey({ ctrlC: withKeys });
  const said = await examineTerminal(input, setting);
  let standIn: Terminfo | undefined;
  print("\n");
  section("Terminal", said ? testimonyRows(said) : [["It is", "silent: it answers no questions"]]);
  if (said && setting.entry) print("\n"), section("Entry against terminal", comparisonRows(said));
  if (said && !setting.entry) {
    standIn = await detectTerminfo();
    print("\n");
    section("Stand-in for keycaps apps", [["Origin", standIn.origin]]);
  }
  return advise(setting, said, standIn, withKeys ? await tryKeys(setting.entry) : []);
}

export const doctor: Command = {
  usage: "doctor [--keys]",
  summary: "say whether $TERM fits the terminal, and what to do",
  options: { "-k, --keys": "also ask for a few keys, and compare what arrives with the entry" },
  async run({ options, operands }: Arguments): Promise<number> {
    if (operands.length) throw usageError(doctor, "it takes no arguments");
    const setting = examineSetting(), isLive = Deno.stdin.isTerminal() && Deno.stdout.isTerminal();
    if (options.has("keys") && !isLive) throw new Failure("--keys needs a terminal on stdin and stdout");
    section("Environment", settingRows(setting));
    const advice = isLive
      ? await checkTerminal(setting, options.has("keys"))
      : advise(setting, undefined, undefined, []);
    if (!isLive) advice.push("Run this with stdin and stdout on the terminal, so that it can be asked about itself.");
    if (advice.length === 0) {
      advice.push(
        `Nothing: no fault was found.${options.has("keys") ? "" : " If a key misbehaves, run keycaps doctor --keys."}`,
      );
    }
    print(`\n${styled(1, "What to do")}\n${advice.map((line) => `  ${printable(line)}\n`).join("")}`);
    return 0;
  },
};
