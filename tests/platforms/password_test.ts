/** Passwords as people and password managers really type them, on each runtime. */

import { assert, assertEquals } from "@std/assert";
import { Pty, sleep } from "../support/pty.ts";
import { folder } from "../support/run.ts";
import { PROMPT, SETUPS, shellTest } from "./_shell.ts";

const ASK = `await k.readPassword({ prompt: "Password: " })`;
/** So long a wait for the LF that a busy machine cannot make a split CR LF miss it. */
const PATIENT = { ESCDELAY: "20000" };
const NO_PERMISSION = SETUPS.filter(({ name }) => name === "deno").map((setup) => (
  { ...setup, name: "deno with no permission", flags: [] }
));

/** Types one text at each prompt, and gives the passwords. */
async function passwordsFor({ runtime, flags }, texts, { env = {}, start = "" } = {}) {
  using dir = folder();
  await using pty = new Pty();
  const code = `${start} for (let i = 0; i < ${texts.length}; i++) say(${ASK});`;
  pty.spawn(runtime.script(dir, code, flags), { ...runtime.env, ...env });
  for (const text of texts) {
    await pty.expect("Password: ");
    pty.type(text);
  }
  assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
  return pty.said;
}

/** Each way in which CR LF arrives. `before` is typed before the program starts, and `steps` at the prompt. */
const ARRIVALS = {
  "in one chunk": { steps: ["secret\r\n"] },
  "split": { steps: ["secret\r", "\n"] },
  "pasted": { steps: ["\x1b[200~secret\r\n\x1b[201~"] },
  "before the prompt": { before: "secret\r\n", steps: [] },
  "half before the prompt": { before: "sec", steps: ["ret\r\n"] },
  "around a release": { steps: ["secret\x1b[13u\x1b[13;1:3u\n"] },
};
/** The code that reads next. With none, the shell does. */
const NEXT_READERS = {
  "another password": `say(await k.readPassword({ prompt: "next" }));`,
  "readLine": `console.log("next"); say(await k.readLine());`,
  "a TermKey": `const input = new k.TermKey(); console.log("next"); say(name(await input.waitKey())); input.stop();`,
  "the shell": "",
};
const THEN_SHELL = ["sh", "-c", `"$@"; echo next; read line; echo "=\\"$line\\""`, "sh"];

for (const setup of [...SETUPS, ...NO_PERMISSION]) {
  const { runtime, flags, name } = setup;

  for (const [how, { before = "", steps }] of Object.entries(ARRIVALS)) {
    // The wait can be made longer only through the environment.
    if (steps.length > 1 && runtime.kind === "deno" && !flags.includes("-E")) continue;
    Deno.test(`${name}: a CR LF that comes ${how} does not answer what reads next`, async () => {
      for (const [reader, code] of Object.entries(NEXT_READERS)) {
        using dir = folder();
        await using pty = new Pty();
        pty.type(before);
        const command = runtime.script(dir, `say(${ASK}); ${code}`, flags);
        pty.spawn(code ? command : [...THEN_SHELL, ...command], { ...runtime.env, ...PATIENT });
        await pty.expect("Password: ");
        for (const step of steps) {
          pty.type(step);
          await sleep(20);
        }
        await pty.expect("next");
        // The LF ends the wait after this Enter too.
        pty.type("x\r\n");
        assertEquals([await pty.ended(), pty.said], [0, ["secret", "x"]], reader);
      }
    });
  }

  Deno.test(`${name}: answers that were typed ahead, or that follow a password, are all kept`, async () => {
    using dir = folder();
    await using pty = new Pty();
    pty.type("one\r\ntwo\r\n\rthree\r");
    pty.spawn(runtime.script(dir, `for (let i = 0; i < 6; i++) say(${ASK});`, flags), runtime.env);
    for (let i = 0; i < 5; i++) await pty.expect("Password: ");
    pty.type("four\r\r");
    assertEquals([await pty.ended(), pty.said], [0, ["one", "two", "", "three", "four", ""]]);
  });

  Deno.test(`${name}: an editing key does the same with Shift still down, in every protocol`, async () => {
    const kitty = (code, modifiers) => `\x1b[${code};${modifiers}u`;
    const xterm = (code, modifiers) => `\x1b[27;${modifiers};${code}~`;
    const shiftCapsLock = 66;
    const texts = [kitty, xterm].flatMap((key) => [
      `AX${key(127, 2)}${key(32, 2)}B${key(13, 2)}`,
      `junk${key(117, 6)}A XX${key(127, 6)}${key(104, 6)}B${key(13, 5)}`,
      `A junk${key(119, 6)}BX${key(8, 2)}\r`,
    ]);
    texts.push(`A BX${kitty(127, shiftCapsLock)}\x1b[127;2:3u${kitty(57414, 2)}`);
    texts.push("A BX\x1b[8;14;8;1;16;1_\x1b[8;14;8;0;16;1_\x1b[13;28;13;1;16;1_");
    const start = "new k.TermKey({ enhancedKeys: true });";
    assertEquals(await passwordsFor(setup, texts, { start }), texts.map(() => "A B"));
  });
}

/** Some function keys and arrows of each terminal. */
const OLD_TERMINALS = {
  vt52: "\x1bP\x1bA\x1b?t",
  wy50: "\x01@\r\x01O\r\x1bW\x0b\x0c\n",
  cons25: "\x1b[M\x1b[N\x1b[A\x1b[@",
};

for (const setup of SETUPS) {
  for (const [TERM, keys] of Object.entries(OLD_TERMINALS)) {
    Deno.test(`${setup.name}: on a ${TERM} function keys type nothing, and Backspace and Enter work`, async () => {
      const texts = [`a${keys}b\r`, "ax\bb\r", "ax\x7fb\r", "junk\x15ab\r\n", "ab\r"];
      assertEquals(await passwordsFor(setup, texts, { env: { TERM } }), texts.map(() => "ab"));
    });
  }
}

shellTest("after Ctrl+Z and fg the prompt is shown again, once, and typing is still hidden", async (shell) => {
  await shell.run(`say((${ASK}).toUpperCase());`);
  await shell.expect("Password: ");
  for (let round = 0; round < 2; round++) {
    shell.type("\x1a");
    await shell.expect(PROMPT);
    assert(shell.isGivenBack);
    shell.type("fg\r");
    await shell.expect("Password: ");
  }
  shell.type("secret\r");
  assertEquals([await shell.status(), shell.isGivenBack, shell.said], [0, true, ["SECRET"]]);
  assertEquals([shell.output.split("Password: ").length - 1, shell.output.includes("secret")], [3, false]);
});

for (const { runtime, flags, name } of SETUPS) {
  Deno.test(`${name}: input "tty" asks on the terminal, and leaves the pipe and stdout to the app`, async () => {
    using dir = folder();
    await using pty = new Pty();
    const code = `const password = await k.readPassword({ prompt: "Password: ", input: "tty" });
      say([password.toUpperCase(), await k.readLine()]);`;
    const pipeline = `echo data | "$@" | sed 's/Password/a prompt on stdout/'`;
    pty.spawn(["sh", "-c", pipeline, "sh", ...runtime.script(dir, code, flags)], runtime.env);
    await pty.expect("Password: ");
    pty.type("secrex\x7ft\r\n");
    assertEquals([await pty.ended(), pty.isGivenBack, pty.said], [0, true, [["SECRET", "data"]]]);
    assertEquals(pty.output.includes("secre"), false);
  });
}
