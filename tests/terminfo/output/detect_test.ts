import { assertEquals } from "@std/assert";
import { Pty } from "../../support/pty.ts";
import { runScript } from "../../support/run.ts";

const IMPORT = `import { detectOutput } from "${new URL("../../../terminfo/output/mod.ts", import.meta.url)}";`;
const TRUE_COLOR = 2 ** 24;
const PLAIN = { colors: 0, bold: false, moves: false, title: false, longCopy: false };
const XTERM = { colors: 256, bold: true, moves: true, title: true, longCopy: true };

const SUMMARY = `${IMPORT}
const summary = (out) => ({
  colors: out.colors,
  bold: out.style("x", { bold: true }) !== "x",
  moves: out.moveTo(1, 1) + out.clearLine() !== "",
  title: out.title("x") !== "",
  longCopy: out.copy("x".repeat(5000)) !== "",
});`;

/** A script that says what is detected with each set of variables. */
function withEach(cases) {
  return `${SUMMARY}
    for (const env of ${JSON.stringify(cases.map(([env]) => ({ TERM: "xterm-256color", ...env })))}) {
      for (const name in env) Deno.env.set(name, env[name]);
      say([env, summary(detectOutput())]);
      for (const name in env) Deno.env.delete(name);
    }`;
}

const expectedOf = (cases) => cases.map(([env, summary]) => [{ TERM: "xterm-256color", ...env }, summary]);

async function onTerminal(code, flags, env, redirections = "") {
  await using pty = new Pty();
  pty.spawn(pty.command(code, flags), { NO_COLOR: "", ...env }, redirections);
  assertEquals(await pty.ended(), 0, pty.output);
  return pty.said;
}

Deno.test("on a terminal", async () => {
  const cases = [
    [{}, XTERM],
    [{ TERM: "dumb" }, PLAIN],
    [{ TERM: "" }, PLAIN],
    [{ TERM: "dumb", COLORTERM: "truecolor" }, PLAIN],
    [{ TERM: "dumb", FORCE_COLOR: "1" }, { ...PLAIN, colors: 16, bold: true }],
    [{ COLORTERM: "truecolor" }, { ...XTERM, colors: TRUE_COLOR }],
    [{ COLORTERM: "24bit" }, { ...XTERM, colors: TRUE_COLOR }],
    [{ COLORTERM: "rxvt-xpm" }, XTERM],
    [{ NO_COLOR: "1", COLORTERM: "truecolor" }, { ...XTERM, colors: 0 }],
    [{ NO_COLOR: "1", FORCE_COLOR: "1" }, XTERM],
    [{ FORCE_COLOR: "0" }, { ...XTERM, colors: 0 }],
    [{ TERM: "vt100", COLORTERM: "truecolor" }, { ...PLAIN, bold: true, moves: true }],
    [{ TERM: "screen-256color", COLORTERM: "truecolor" }, { ...XTERM, longCopy: false }],
    [{ TERM: "screen", COLORTERM: "truecolor", TMUX: "1" }, { ...XTERM, colors: TRUE_COLOR }],
    [{ STY: "1.pts", COLORTERM: "truecolor" }, { ...XTERM, longCopy: false }],
    [{ ZUTTY_VERSION: "0.14" }, { ...XTERM, longCopy: false }],
    [{ TERM: "xterm-next" }, XTERM],
    [{ TERM: "../novel" }, { ...PLAIN, colors: 8, bold: true, moves: true }],
    [{ TERM: "novel-256color" }, { ...PLAIN, colors: 256, bold: true, moves: true }],
  ];
  assertEquals(await onTerminal(withEach(cases), ["-E"], {}), expectedOf(cases));
});

Deno.test("in a pipe", async () => {
  const cases = [
    [{}, PLAIN],
    [{ COLORTERM: "truecolor" }, PLAIN],
    [{ FORCE_COLOR: "" }, PLAIN],
    [{ FORCE_COLOR: "0" }, PLAIN],
    [{ FORCE_COLOR: "1" }, { ...PLAIN, colors: 256, bold: true }],
    [{ FORCE_COLOR: "true", TERM: "" }, { ...PLAIN, colors: 16, bold: true }],
    [{ FORCE_COLOR: "2", TERM: "" }, { ...PLAIN, colors: 256, bold: true }],
    [{ CLICOLOR: "1" }, PLAIN],
    [{ CLICOLOR_FORCE: "0" }, PLAIN],
    [{ CLICOLOR_FORCE: "1", NO_COLOR: "1" }, PLAIN],
    [{ CLICOLOR_FORCE: "1", FORCE_COLOR: "0" }, PLAIN],
    [{ CLICOLOR_FORCE: "1", CLICOLOR: "0", TERM: "dumb" }, { ...PLAIN, colors: 16, bold: true }],
    [{ FORCE_COLOR: "3" }, { ...PLAIN, colors: TRUE_COLOR, bold: true }],
  ];
  assertEquals(await runScript(withEach(cases), { flags: ["-E"], env: { NO_COLOR: "" } }), expectedOf(cases));
});

Deno.test("with no permission, nothing prompts and NO_COLOR still counts", async () => {
  const code = `${SUMMARY} say(summary(detectOutput()));`;
  assertEquals(await onTerminal(code, [], {}), [{ ...XTERM, longCopy: false }]);
  assertEquals(await onTerminal(code, [], { NO_COLOR: "1" }), [{ ...XTERM, colors: 0, longCopy: false }]);
  assertEquals(await runScript(code), [PLAIN]);
});

Deno.test("each stream is looked at by itself", async () => {
  const code = `${SUMMARY} say([detectOutput(), detectOutput({ stream: "stderr" })].map(summary));`;
  assertEquals(await onTerminal(code, ["-E"], {}, "2>/dev/null"), [[XTERM, PLAIN]]);
});

const SAMPLES = Deno.readTextFileSync(new URL("../../fixtures/environments.jsonl", import.meta.url));

for (const { what, env, terminal, colors, features = {} } of SAMPLES.trim().split("\n").map(JSON.parse)) {
  Deno.test(`${what} (${env.TERM})`, async () => {
    const code = `${IMPORT} const { colors, features } = detectOutput(); say({ colors, features });`;
    const flags = ["-R", "-E"];
    const [found] =
      await (terminal ? onTerminal(code, flags, env) : runScript(code, { flags, env: { NO_COLOR: "", ...env } }));
    assertEquals(found, { colors, features: { ...found.features, ...features } });
  });
}
