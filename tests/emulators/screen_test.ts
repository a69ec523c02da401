/** keycaps leaves no trace on a real screen. Look at screenshots/traces.png after a run. */

import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { EMULATORS } from "./_emulators.ts";
import { contactSheet } from "./_picture.ts";
import { traceFinder } from "./_traces.ts";
import { CHECKOUT, Window } from "./_window.ts";

const EVERY_MODE = {
  mouse: "move",
  paste: true,
  focus: true,
  kitty: 31,
  modifyOtherKeys: true,
  win32: true,
  inBandResize: true,
  colorScheme: true,
  keypad: true,
  hideCursor: true,
};

/** The calls to make of the `query` methods that take arguments. Every other one is called once, with none. */
const CALLS = {
  queryMode: [[2004], [4, { private: false }]],
  queryDeviceAttributes: [[], [{ level: 2 }]],
  queryCapability: [["TN"], ["colors"]],
};

function askEverything(options) {
  return `
    const input = new k.TermKey(${JSON.stringify(options)});
    const calls = ${JSON.stringify(CALLS)};
    const answers = {};
    for (const method of Object.getOwnPropertyNames(k.TermKey.prototype)) {
      if (!method.startsWith("query")) continue;
      answers[method] = [];
      for (const args of calls[method] ?? [[]]) answers[method].push(await input[method](...args));
    }
    input.stop();
    await k.detectTerminfo({ term: "a-terminal-with-no-entry" });
    say(answers);`;
}

function library(alternateScreen, flags) {
  return async (terminal) => {
    const [answers] = await terminal.script(askEverything({ ...EVERY_MODE, alternateScreen }), flags);
    // A library that asked nothing would leave no trace either.
    assert(answers.queryDeviceAttributes[0]?.length > 0, `no device attributes in ${JSON.stringify(answers)}`);
    assert(answers.queryCursorPosition[0]?.line > 0, `no position in ${JSON.stringify(answers)}`);
  };
}

async function doctor(terminal) {
  await terminal.deno(["-R", "-E", join(CHECKOUT, "cli/main.ts"), "doctor"], "report");
  assertStringIncludes(terminal.read("report"), "device attributes", "the doctor did not ask the terminal:");
}

const PROGRAMS = {
  "no permission": library(false, []),
  "no permission, alternate screen": library(true, []),
  "read and env": library(false, ["-R", "-E"]),
  "read and env, alternate screen": library(true, ["-R", "-E"]),
  "doctor": doctor,
};

const saved = [];

Deno.test.afterAll(() => saved.length > 0 ? contactSheet("traces", saved, Object.keys(PROGRAMS).length) : undefined);

for (const emulator of EMULATORS) {
  Deno.test(`${emulator.name}: the screen and the cursor are as they were`, async () => {
    await using terminal = await Window.open(emulator);
    const findTraces = await traceFinder(terminal);
    const faults = [];
    for (const [name, program] of Object.entries(PROGRAMS)) {
      const report = (fault) => faults.push(`${name}: ${fault}`);
      const { picture, traces } = await findTraces(() => program(terminal).catch((error) => report(error.message)));
      traces.forEach(report);
      saved.push(await picture.save(`traces/${emulator.name}, ${name}`));
    }
    assertEquals(faults, []);
  });
}

Deno.test("the check finds a printed character, a moved or hidden cursor, a colour and an unread answer", async () => {
  await using terminal = await Window.open({ name: "xterm", command: ["xterm", "-e"] });
  const findTraces = await traceFinder(terminal);
  const tracesOf = async (commands) => (await findTraces(() => terminal.shell(commands))).traces.join("; ");
  assertEquals(await tracesOf("true"), "");
  assertStringIncludes(await tracesOf(String.raw`printf ' .\b\b'`), "pixels changed");
  assertStringIncludes(await tracesOf(String.raw`printf '\0338'`), "the cursor moved from 4;9 to 1;1");
  assertStringIncludes(await tracesOf(String.raw`printf '\033[31m'`), "pixels changed");
  assertStringIncludes(await tracesOf(String.raw`printf '\033[c'`), "the shell was left");
  assertStringIncludes(await tracesOf(String.raw`printf '\033[?25l'`), "pixels changed");
});
