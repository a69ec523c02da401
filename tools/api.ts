/**
 * Compares the public API, and the command line's, with tests/packaging/api.txt. `--write` renews that file: do so for
 * additions only, because whatever has been released must keep working.
 */

const ROOT = new URL("../", import.meta.url);
const SNAPSHOT = new URL("tests/packaging/api.txt", ROOT);
const MAIN_ENTRY_POINT = ".";
const CLI_ENTRY_POINT = "./cli";
/** The folders that the library's entry points import from. */
const SOURCE_FOLDERS = ["terminfo", "keys", "tty", "text", "platform", "internal"];

const DOC_COMMENT = /^ *\/\*\*[^]*?\*\/\n/gm;
/** In the text of `--help`, the first column of a row that names a command, and of one that names an option. */
const COMMAND_IN_HELP = /(?<=^ {2})[a-z]+/gm;
const OPTION_IN_HELP = /(?<=^ {2})-.*?(?= {2})/gm;

/** The file of each entry point. */
const entryPoints: Record<string, string> = JSON.parse(Deno.readTextFileSync(new URL("deno.json", ROOT))).exports;

/** Runs Deno, and gives what it printed. */
function runDeno(cwd: string | URL, args: string[]): string {
  const command = new Deno.Command(Deno.execPath(), { args, cwd, env: { NO_COLOR: "1" } });
  const { success, stdout, stderr } = command.outputSync();
  if (!success) throw new Error(new TextDecoder().decode(stderr));
  return new TextDecoder().decode(stdout);
}

function copyWithoutDocs(folder: string, copy: string): void {
  Deno.mkdirSync(`${copy}/${folder}`);
  for (const { name, isDirectory } of Deno.readDirSync(new URL(folder, ROOT))) {
    const path = `${folder}/${name}`;
    if (isDirectory) {
      copyWithoutDocs(path, copy);
    } else {
      const source = Deno.readTextFileSync(new URL(path, ROOT));
      Deno.writeTextFileSync(`${copy}/${path}`, source.replace(DOC_COMMENT, ""));
    }
  }
}

/** What `deno doc` does not print about a value: how many parameters it requires, and what a class lets one set. */
function describeValue(name: string, value: unknown): string {
  if (typeof value !== "function") return `${name}\n`;
  const members = Object.entries(Object.getOwnPropertyDescriptors(value.prototype ?? {}));
  const settable = members.filter(([, member]) => member.set).map(([member]) => `, settable ${member}`);
  return `${name}, ${value.length} required${settable.join("")}\n`;
}

/** Describes the values that an entry point exports and that are not yet among `described`, and adds them to it. */
async function describeNewValues(entryPoint: string, described: Set<string>): Promise<string> {
  const exported = await import(new URL(entryPoints[entryPoint], ROOT).href);
  const lines = Object.entries(exported).map(([name, value]) => describeValue(name, value));
  const newLines = lines.filter((line) => !described.has(line));
  for (const line of newLines) described.add(line);
  return newLines.join("");
}

/** The declarations come from a copy of the source without doc comments, so that rewording one changes nothing. */
async function describeLibrary(): Promise<string> {
  const described = new Set<string>();
  let text = `# ${MAIN_ENTRY_POINT}\n${await describeNewValues(MAIN_ENTRY_POINT, described)}`;
  const copy = Deno.makeTempDirSync();
  try {
    for (const folder of SOURCE_FOLDERS) copyWithoutDocs(folder, copy);
    for (const [entryPoint, file] of Object.entries(entryPoints)) {
      if (entryPoint === MAIN_ENTRY_POINT || entryPoint === CLI_ENTRY_POINT) continue;
      const declarations = runDeno(copy, ["doc", file]).replace(/^Defined in .*\n/gm, "");
      text += `# ${entryPoint}\n${await describeNewValues(entryPoint, described)}${declarations}`;
    }
  } finally {
    Deno.removeSync(copy, { recursive: true });
  }
  return text;
}

function helpOf(...command: string[]): string {
  return runDeno(ROOT, ["run", entryPoints[CLI_ENTRY_POINT], ...command, "--help"]);
}

/** A command's own options share a line. Each that its help lists further down gets a line to itself. */
function describeCommand(command: string): string {
  const paragraphs = helpOf(command).split("\n\n");
  const [own, ...further] = paragraphs.map((text) => text.match(OPTION_IN_HELP)).filter((options) => options !== null);
  const lines = [own.join("; "), ...further.flat()];
  return lines.map((line) => `keycaps ${command}: ${line}\n`).join("");
}

function describeCommandLine(): string {
  const commands = helpOf().match(COMMAND_IN_HELP) ?? [];
  return `# ${CLI_ENTRY_POINT}\n${commands.map(describeCommand).join("")}`;
}

async function describeApi(): Promise<string> {
  const text = `# exports\n${Object.keys(entryPoints).join(" ")}\n${await describeLibrary()}${describeCommandLine()}`;
  return text.replace(/ *\n\s*\n/g, "\n");
}

function reportDifferences(before: string, after: string): void {
  const linesBefore = new Set(before.split("\n"));
  const linesAfter = new Set(after.split("\n"));
  for (const line of linesBefore.difference(linesAfter)) console.error(`- ${line}`);
  for (const line of linesAfter.difference(linesBefore)) console.error(`+ ${line}`);
  console.error("The public API differs from tests/packaging/api.txt. For an addition, run: deno task api --write");
}

const current = await describeApi();
if (Deno.args[0] === "--write") {
  Deno.writeTextFileSync(SNAPSHOT, current);
} else {
  const recorded = Deno.readTextFileSync(SNAPSHOT);
  if (current !== recorded) {
    reportDifferences(recorded, current);
    Deno.exitCode = 1;
  }
}
