/** `createStdin` on a pseudo-terminal, with the real libraries. */

import { createHash } from "node:crypto";
import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import { programOf } from "../../tools/runtimes/catalogue.ts";
import { folder, ROOT, run } from "../support/run.ts";
import { IS_LINUX } from "../support/systems.ts";
import { addLibraries, LIBRARIES, libraryTest } from "./_libraries.ts";
import { PROMPT } from "./_shell.ts";

const OPEN = `
  const input = new k.TermKey({ mouse: true, focus: true, paste: true, enhancedKeys: true, waitTime: 60_000 });
  const stdin = createStdin(input, {
    onEvent: (event) => k.matchKey(event, "Click", "Shift+Enter") && (say(name(event)), true),
  });`;

const CLICK = "\x1b[<0;3;4M\x1b[<0;3;4m";
const NOISE = "\x1b[I\x1b[?62;22c\x1b]11;rgb:0000/0000/0000\x1b\\\x1b[97;1:3u";
const CTRL_C = "\x1b[99;5u";
const ESCAPE = "\x1b[27u";

async function expectEnd(shell, status, said) {
  assertEquals([await shell.status(), shell.isGivenBack, shell.said], [status, true, said]);
}

libraryTest("Ink gets each key apart, and a paste as a paste, and Ctrl+C ends it", async (shell, run) => {
  await run(`
    import { render, useInput, usePaste } from "ink";
    import { createElement, useEffect } from "react";
    ${OPEN}
    const App = () => {
      useInput((text, key) => say([text, ...Object.keys(key).filter((each) => key[each] === true)].join(" ")));
      usePaste((text) => say("pasted " + text));
      useEffect(() => console.log("ready"), []);
    };
    await render(createElement(App), { stdin, patchConsole: false }).waitUntilExit();
    say("unmounted");`);
  await shell.expect("ready");
  shell.type(`a\r${NOISE}${CLICK}\x1b[13;2u\x1bOM${ESCAPE}b\x1b[91;3uA\x1b[200~x\x1b[Ay\x03\x1b[201~\x1b`);
  await shell.expect("pasted");
  shell.type(`[1;5D${CTRL_C}`);
  const keys = ["a", "\r return", "MousePress(1)", "S-Enter", "\r return", " escape", "b", "[", "A shift"];
  await expectEnd(shell, 0, [...keys, "pasted x[Ay", " leftArrow ctrl", "unmounted"]);
});

libraryTest("readline, clack and Inquirer ask in turn, and then the app reads a key itself", async (shell, run) => {
  await run(`
    import { createInterface } from "node:readline/promises";
    import * as clack from "@clack/prompts";
    import * as inquirer from "@inquirer/prompts";
    ${OPEN}
    const lines = createInterface({ input: stdin, output: process.stdout });
    say(await lines.question("First? "));
    lines.close();
    say(await clack.text({ message: "Second?", input: stdin }));
    say(await inquirer.input({ message: "Third?" }, { input: stdin }));
    say(await inquirer.select({ message: "Fourth?", choices: ["one", "two"] }, { input: stdin }));
    say(clack.isCancel(await clack.text({ message: "Fifth?", input: stdin })));
    say(await inquirer.input({ message: "Sixth?" }, { input: stdin }).catch((error) => error.name));
    const key = input.waitKey();
    console.log("Last?");
    say(name(await key));`);
  for (const question of ["First?", "Second?", "Third?"]) {
    await shell.expect(question);
    assertEquals([shell.flags(), shell.modes.includes("1000")], ["", true]);
    shell.type(`n${NOISE}${CLICK}\x1b[97;5u\x1b[97:65;2u\x1bOF\x1b[200~n\x1b\x1b[201~\x1bOq\x1bOM`);
  }
  for (const [question, keys] of [["Fourth?", "\x1bOB\r"], ["Fifth?", ESCAPE], ["Sixth?", CTRL_C], ["Last?", "z"]]) {
    await shell.expect(question);
    shell.type(keys);
  }
  const typed = ["MousePress(1)", "Ann1"];
  await expectEnd(shell, 0, [...typed, ...typed, ...typed, "two", true, "ExitPromptError", "z"]);
});

for (const library of ["ink", "clack"]) {
  libraryTest(`SIGTERM gives the terminal back from under ${library}`, async (shell, run) => {
    await run(`${LIBRARIES[library]} ${OPEN} await attach(stdin); console.log("\\x1b[?2004hready");`);
    await shell.expect("ready");
    shell.signal("SIGTERM");
    await expectEnd(shell, 143, []);
  });
}

libraryTest("Ctrl+Z in readline gives the terminal back until fg", async (shell, run) => {
  await run(`
    import { createInterface } from "node:readline";
    ${OPEN}
    const lines = createInterface({ input: stdin, output: process.stdout });
    lines.on("SIGCONT", () => (lines.resume(), setTimeout(() => console.log("continued"))));
    lines.on("line", (line) => (say(line), lines.close()));
    console.log("ready");`);
  await shell.expect("ready");
  shell.type("a\x1b[122;5u");
  await shell.expect(PROMPT);
  assertEquals([shell.isStopped, shell.isGivenBack], [true, true]);
  shell.type("fg\r");
  await shell.expect("continued");
  await shell.until(() => shell.modes.includes("1000"));
  shell.type("b\r");
  await expectEnd(shell, 0, ["ab"]);
});

libraryTest("out of raw mode the tty echoes and edits lines, and Ctrl+C is a signal", async (shell, run) => {
  await run(`${OPEN}
    stdin.setRawMode(true).setEncoding("utf8").on("data", (chunk) => {
      if (chunk === "q") stdin.setRawMode(false);
      say([chunk, stdin.isRaw]);
    });
    console.log("ready");`);
  await shell.expect("ready");
  shell.type("\x03q");
  await shell.expect('["q",false]');
  assertEquals(shell.isGivenBack, true);
  shell.type("ax\x7fb\r");
  await shell.expect("false]");
  shell.type("\x03");
  await expectEnd(shell, 130, [["\x03", true], ["q", false], ["ab\n", false]]);
});

libraryTest("a reader that never asks for raw mode gets lines until Ctrl+D", async (shell, run) => {
  await run(`${OPEN} console.log("ready"); for await (const chunk of stdin) say(String(chunk)); say("end");`);
  await shell.expect("ready");
  await shell.until(() => shell.isGivenBack);
  shell.type("ab\r");
  await shell.expect('ab\\n"');
  shell.type("\x04");
  await expectEnd(shell, 0, ["ab\n", "end"]);
});

libraryTest("after unref keys still come, but only while something else keeps the program", async (shell, run) => {
  await run(`${OPEN}
    const alive = setInterval(() => {}, 1000);
    stdin.setRawMode(true).unref().on("data", (chunk) => {
      if (String(chunk) === "a") stdin.ref();
      else stdin.unref();
      clearInterval(alive);
      say(String(chunk));
    });
    console.log("ready");`);
  await shell.expect("ready");
  shell.type("a");
  await shell.expect('"a"');
  shell.type("b");
  await expectEnd(shell, 0, ["a", "b"]);
});

/** What tsc says of a program that imports the built package. */
async function typeCheck(program, types) {
  using dir = folder({ "app.ts": program });
  addLibraries(dir);
  const declarations = (path) => [join(ROOT, "dist/npm/types", path)];
  const paths = { keycaps: declarations("mod.d.ts"), "keycaps/stdin": declarations("tty/stdin/mod.d.ts") };
  // The libraries' own declarations want React's.
  const skipLibCheck = types.length > 0;
  const compilerOptions = { strict: true, noEmit: true, module: "nodenext", types, paths, skipLibCheck };
  dir.write("tsconfig.json", JSON.stringify({ compilerOptions, files: ["app.ts"] }));
  const node = IS_LINUX ? programOf("node-22") : "node";
  return (await run(node, ["node_modules/typescript/bin/tsc"], { cwd: dir.path })).stdout;
}

const TYPED = `
  import { TermKey } from "keycaps";
  import { createStdin } from "keycaps/stdin";
  const stdin = createStdin(new TermKey(), { onEvent: (event) => event.type === "mouse" && event.col > 1 });
  stdin.setRawMode(!stdin.isRaw);
  // @ts-expect-error It is not \`any\`.
  stdin.nothing();`;

Deno.test("tsc takes the stream wherever the libraries want one, and needs no types of Node's for it", async () => {
  const uses = `
    import { createInterface } from "node:readline";
    import { text } from "@clack/prompts";
    import { input } from "@inquirer/prompts";
    import { render } from "ink";
    render(null, { stdin });
    createInterface({ input: stdin });
    text({ message: "", input: stdin });
    input({ message: "" }, { input: stdin });
    createStdin(new TermKey(), { stdout: process.stderr });`;
  assertEquals([await typeCheck(TYPED + uses, ["node"]), await typeCheck(TYPED, [])], ["", ""]);
});

libraryTest("a read of the app's that waits as the library ends gets its key", async (shell, run) => {
  await run(`${LIBRARIES.readline} ${OPEN}
    const detach = attach(stdin);
    const key = input.waitKey();
    detach();
    console.log("ready");
    say(name(await key));`);
  await shell.expect("ready");
  shell.type("a");
  await expectEnd(shell, 0, ["a"]);
});

/** Runs a program that reads `stdin`, first as the runtime's own and then as keycaps', and gives what each run said. */
async function withAndWithout(shell, setup, code, { before = "", after = "", act = () => {} } = {}) {
  const results = [];
  for (const stdin of ["process.stdin", "createStdin(new k.TermKey())"]) {
    const imports = `import { createStdin } from ${JSON.stringify(setup.runtime.url("./stdin"))};`;
    const command = setup.runtime.script(shell.dir, `${imports} const stdin = ${stdin}; ${code}`, setup.flags);
    const count = shell.said.length;
    await shell.expect(PROMPT);
    shell.type(`${before} ${command.join(" ")} ${after}; echo "over $?."\r`);
    await act();
    await shell.expect("over 0.");
    results.push(shell.said.slice(count));
  }
  return results;
}

libraryTest("a pipe or a file passes through unchanged, and is no TTY", async (shell, _, setup) => {
  const bytes = Uint8Array.from({ length: 200_000 }, (_, i) => [0x1b, 0x4f, 0x41, 0x0d, 0x0a][i % 11] ?? i * 7);
  const path = join(shell.dir.path, "data");
  Deno.writeFileSync(path, bytes);
  const code = `import { createHash } from "node:crypto";
    const hash = createHash("sha256");
    for await (const chunk of stdin) hash.update(chunk);
    say([Boolean(stdin.isTTY), hash.digest("hex")]);`;
  const expected = [[false, createHash("sha256").update(bytes).digest("hex")]];
  for (const redirection of [{ before: `cat ${path} |` }, { after: `< ${path}` }]) {
    assertEquals(await withAndWithout(shell, setup, code, redirection), [expected, expected]);
  }
});

libraryTest("with no terminal, Ink knows that there is no raw mode", async (shell, _, setup) => {
  const code = `import { render, useStdin } from "ink";
    import { createElement } from "react";
    const App = () => void say(Boolean(useStdin().isRawModeSupported));
    render(createElement(App), { stdin, patchConsole: false }).unmount();`;
  assertEquals(await withAndWithout(shell, setup, code, { before: "true |" }), [[false], [false]]);
});

libraryTest("blessed gets the clicks that it has switched on itself", async (shell, _, setup) => {
  const code = `import blessed from "blessed";
    const program = new blessed.Program(stdin, process.stdout);
    program.on("mouse", ({ action, button, x, y }) => {
      console.log();
      say([action, button, x, y].join());
      if (action === "mousedown") return;
      program.disableMouse();
      program.destroy();
      process.exit();
    });
    program.enableMouse();
    console.log("ready");`;
  const act = async () => {
    await shell.expect("ready");
    shell.type("\x1b[M #$");
    await shell.expect("mousedown");
    shell.type("\x1b[M##$");
  };
  // blessed assigns to `__proto__`.
  const flags = [...setup.flags, "--unstable-unsafe-proto"];
  const [without, through] = await withAndWithout(shell, { ...setup, flags }, code, { act });
  assertEquals([through, without.length, shell.isGivenBack], [without, 2, true]);
});

libraryTest("what has been patched is put back at the stop", async (shell, run) => {
  await run(`
    const getter = () => Object.getOwnPropertyDescriptor(process, "stdin").get;
    const found = getter();
    new k.TermKey().stop();
    say(getter() === found);
    const methods = () => [process.stdout.write, process.stdin.setRawMode, process.stdin.push];
    const originals = methods();
    const areOriginal = () => methods().map((method, i) => method === originals[i]);
    const input = new k.TermKey();
    createStdin(input);
    const key = input.waitKey();
    say(areOriginal());
    input.stop();
    await key;
    say(areOriginal());
    await k.readLine({ timeout: 0 });
    say(areOriginal());`);
  await expectEnd(shell, 0, [true, [false, false, false], [true, true, true], [true, true, true]]);
});
