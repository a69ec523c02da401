/** A TermKey beside the libraries that read `process.stdin`. */

import { assertEquals } from "@std/assert";
import { LIBRARIES, libraryTest } from "./_libraries.ts";
import { PROMPT } from "./_shell.ts";

const STARTS = {
  after: `const input = new k.TermKey({ mouse: true }); const detach = await attach(process.stdin);`,
  before: `const detach = await attach(process.stdin); const input = new k.TermKey({ mouse: true });`,
};

/** The prompts read through readline, so each runs in one order, unless $KEYCAPS_TEST_ALL_ORDERS is set. */
const ONLY_ORDER = Deno.env.has("KEYCAPS_TEST_ALL_ORDERS")
  ? {}
  : { spinner: "after", clack: "after", inquirer: "before" };

/** `read` waits for a key, and says so once it does. */
const HELPERS = `
  const read = async (meanwhile) => {
    const key = input.waitKey();
    await meanwhile?.();
    console.log("reading");
    say(name(await key));
  };
  const heard = (text) => void (say("library " + text), detach());`;

async function answer(shell, keys) {
  await shell.expect("reading");
  shell.type(keys);
}

async function expectEnd(shell, status, said) {
  assertEquals([await shell.status(), shell.isGivenBack, shell.said], [status, true, said]);
}

/** The spinner listens for signals, and so chooses the status. A prompt of clack's leaves the cursor hidden itself. */
async function expectKilled(shell, library, status, said) {
  assertEquals(
    [await shell.status(), shell.stty("-g"), shell.modes, shell.said],
    [library === "spinner" ? 3 : status, shell.original, library === "clack" ? ["25"] : [], said],
  );
}

for (const [library, definition] of Object.entries(LIBRARIES)) {
  for (const order of ONLY_ORDER[library] ? [ONLY_ORDER[library]] : Object.keys(STARTS)) {
    const program = (code) => `${definition} ${HELPERS} ${STARTS[order]} ${code}`;
    const test = (what, body) => libraryTest(`${library} starts ${order} a TermKey: ${what}`, body);

    test("reads get their keys before, while and after it ends", async (shell, run) => {
      await run(program(`await read(); await read(detach); await read(); input.stop();`));
      for (const key of "abc") await answer(shell, key);
      await expectEnd(shell, 0, ["a", "b", "c"]);
    });

    test("Ctrl+Z and SIGTERM give the terminal back", async (shell, run) => {
      await run(program(`await read(); await read(); await read();`));
      await answer(shell, "\x1a");
      await shell.expect(PROMPT);
      assertEquals([shell.isStopped, shell.stty("-g")], [true, shell.original]);
      shell.type("fg\r");
      await answer(shell, "a");
      await shell.expect("reading");
      shell.signal("SIGTERM");
      await expectKilled(shell, library, 143, ["Resize", "a"]);
    });

    test("Ctrl+C during a read gives the terminal back", async (shell, run) => {
      await run(program(`await read();`));
      await answer(shell, "\x03");
      await expectKilled(shell, library, 130, []);
    });

    if (library === "spinner") continue;
    test("it reads on after the stop, and alone keeps the program alive", async (shell, run) => {
      await run(program(`await read(); input.stop(); console.log("stopped");`));
      await answer(shell, "a");
      await shell.expect("stopped");
      assertEquals(shell.flags(), "");
      shell.type(library === "ink" ? "b" : "b\r");
      await expectEnd(shell, 0, ["a", "library b"]);
    });
  }
}

libraryTest("SIGTERM gives the terminal back while only Ink reads", async (shell, run) => {
  await run(`${LIBRARIES.ink} ${STARTS.after} console.log("ready");`);
  await shell.expect("ready");
  shell.signal("SIGTERM");
  await expectEnd(shell, 143, []);
});

libraryTest("after Ink has unmounted, a program reads a key and exits", async (shell, run) => {
  await run(`${LIBRARIES.ink} ${HELPERS}
    await (await attach(process.stdin))();
    const input = new k.TermKey();
    await read();
    input.stop();`);
  await answer(shell, "a");
  await expectEnd(shell, 0, ["a"]);
});

libraryTest("a library that starts during a read gets no key until that is over", async (shell, run) => {
  await run(`${LIBRARIES.readline} ${HELPERS}
    const input = new k.TermKey();
    let detach;
    await read(() => detach = attach(process.stdin));
    console.log("over");`);
  await shell.expect("reading");
  assertEquals(shell.flags(), "isig");
  shell.type("a");
  await shell.expect("over");
  shell.type("b\r");
  await expectEnd(shell, 0, ["a", "library b"]);
});

libraryTest("keys typed after Ink has left reach a sync and an async read, and Ink comes back", async (shell, run) => {
  await run(`${LIBRARIES.ink} ${HELPERS}
    const input = new k.TermKey();
    await (await attach(process.stdin))();
    for (const next of [() => input.waitKeySync(), () => input.waitKey()]) {
      let isTyped = false;
      process.once("SIGUSR2", () => isTyped = true);
      console.log("reading");
      while (!isTyped) await sleep(5);
      // If process.stdin is still reading, it takes the key meanwhile.
      await sleep(20);
      say(name(await next()));
    }
    input.stop();
    const detach = await attach(process.stdin);
    console.log("reading");`);
  for (const key of "ab") {
    await answer(shell, key);
    shell.signal("SIGUSR2");
  }
  await answer(shell, "c");
  await expectEnd(shell, 0, ["a", "b", "library c"]);
});
