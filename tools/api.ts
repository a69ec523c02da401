/**
 * Compares the public API, and the command line's, with tests/packaging/api.txt. `--write` renews that file: do so for
 * additions only, because whatever has been released must keep working.
 */

const root = new URL("../", import.meta.url), snapshot = new URL("tests/packaging/api.txt", root);

function deno(cwd: string | URL, ...args: string[]): string {
  const { success, stdout, stderr } = new Deno.Command(Deno.execPath(), { args, cwd, env: { NO_COLOR: "1" } })
    .outputSync();
  if (!success) throw new Error(new TextDecoder().decode(stderr));
  return new TextDecoder().decode(stdout);
}

function copyWithoutDocs(folder: string, copy: string): void {
  Deno.mkdirSync(`${copy}/${folder}`);
  for (const { name, isDirectory } of Deno.readDirSync(new URL(folder, root))) {
    const path = `${folder}/${name}`;
    if (isDirectory) {
      copyWithoutDocs(path, copy);
      continue;
    }
    const source = Deno.readTextFileSync(new URL(path, root));
    Deno.writeTextFileSync(`${copy}/${path}`, source.replace(/^ *\/\*\*[^]*?\*\/\n/gm, ""));
  }
}

/** The declarations of each entry point, from a copy without doc comments, so that rewording changes nothing. */
function declarations(): string {
  const copy = Deno.makeTempDirSync(), parts = ["terminfo", "keys", "tty"];
  for (const folder of [...parts, "platform", "internal"]) copyWithoutDocs(folder, copy);
  const text = parts.map((part) => `# ./${part}\n${deno(copy, "doc", `${part}/mod.ts`)}`).join("");
  Deno.removeSync(copy, { recursive: true });
  return text.replace(/^Defined in .*\n/gm, "");
}

function commandLine(): string {
  const help = (...args: string[]): string => deno(root, "run", "cli/main.ts", ...args, "--help");
  const options = (command: string): string[] => help(command).match(/(?<=^ {2})-.*?(?= {2})/gm) ?? [];
  return help().match(/(?<=^ {2})[a-z]+/gm)!.map((command) => `keycaps ${command}: ${options(command).join("; ")}\n`)
    .join("");
}

const entryPoints = Object.keys(JSON.parse(Deno.readTextFileSync(new URL("deno.json", root))).exports);

/** What `deno doc` does not print: how many parameters are required, and a class's accessors. */
const values = Object.entries(await import("../mod.ts")).map(([name, value]) => {
  if (typeof value !== "function") return name;
  const members = Object.entries(Object.getOwnPropertyDescriptors(value.prototype ?? {}));
  const settable = members.filter(([, member]) => member.set).map(([member]) => `, settable ${member}`);
  return `${name}, ${value.length} required${settable.join("")}`;
});
const current = `# exports\n${entryPoints.join(" ")}\n# .\n${
  values.join("\n")
}\n${declarations()}# ./cli\n${commandLine()}`.replace(/ *\n\s*\n/g, "\n");

if (Deno.args[0] === "--write") Deno.writeTextFileSync(snapshot, current);
else if (current !== Deno.readTextFileSync(snapshot)) {
  const [before, after] = [Deno.readTextFileSync(snapshot), current].map((text) => new Set(text.split("\n")));
  for (const line of before.difference(after)) console.error(`- ${line}`);
  for (const line of after.difference(before)) console.error(`+ ${line}`);
  console.error("The public API differs from tests/packaging/api.txt. For an addition, run: deno task api --write");
  Deno.exit(1);
}
