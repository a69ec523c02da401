import { assert, assertEquals } from "@std/assert";
import { Pty, sleep } from "../../support/pty.ts";
import { BASE_ENV, folder, run, runScript, said, scriptArguments } from "../../support/run.ts";

for (const flags of [[], ["--allow-ffi"]]) {
  const given = flags.length ? "with FFI" : "with no permission";

  for (const [key, line] of [["await k.readKey", "await k.readLine"], ["k.readKeySync", "k.readLineSync"]]) {
    Deno.test(`${key} polls, times out, and gives whole characters with Enter as LF, ${given}`, async () => {
      await using pty = new Pty().script(
        `k.readMode("CBreak"); say(${key}({ timeout: 0 })); say(${key}({ timeout: 30 }));
        for (let i = 0; i < 5; i++) say(${key}());
        k.readMode(4); console.log("raw"); await sleep(300); say(${key}({ timeout: 0 })); say(${key}());`,
        flags,
      );
      await pty.until(() => pty.said.length === 2);
      pty.type("a\r\xf0\x9f");
      await sleep(80);
      pty.type("\x98\x80\xc3b");
      await pty.expect("raw");
      pty.type("\x03\r");
      assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
      assertEquals(pty.said, [null, null, "a", "\n", "😀", "\ufffd", "b", "\x03", "\n"]);
    });

    Deno.test(`${line} gives edited lines, and can read on after Ctrl+D, ${given}`, async () => {
      await using pty = new Pty().script(
        `say(${line}({ timeout: 20 })); for (let i = 0; i < 4; i++) say(${line}());`,
        flags,
      );
      for (const [count, text] of ["ab\x7fc\r", "\x04", "\r", "z\r"].entries()) {
        await pty.until(() => pty.said.length > count), pty.type(text);
      }
      assertEquals([await pty.ended(), pty.said], [0, [null, "ac", null, "", "z"]]);
    });
  }

  const ENDED_READS = {
    "a timeout": "await k.readKey({ timeout: 30 });",
    "a sync timeout": "k.readLineSync({ timeout: 30 });",
    "an abort": "await k.readLine({ signal: AbortSignal.timeout(30) }).catch((error) => say(error.name));",
    "a stop": "const input = new k.TermKey(); setTimeout(() => input.stop(), 30); for await (const _ of input);",
  };
  for (const [what, code] of Object.entries(ENDED_READS)) {
    Deno.test(`after ${what} the next lines go to a child and to prompt(), and the process ends, ${given}`, async () => {
      await using pty = new Pty().script(
        `${code} console.log("over"); await sleep(150);
        const child = await new Deno.Command("sh", { args: ["-c", "read line; echo $line"], stdin: "inherit" }).output();
        say(new TextDecoder().decode(child.stdout)); say(prompt("Name?"));`,
        [...flags, "--allow-run"],
      );
      await pty.expect("over");
      pty.type("one\r");
      await pty.expect("Name?");
      pty.type("two\r");
      assertEquals([await pty.ended(), pty.said], [0, [
        ...what === "an abort" ? ["TimeoutError"] : [],
        "one\n",
        "two",
      ]]);
    });
  }

  Deno.test(`stdin may be a pipe or a file, ${given}`, async () => {
    using dir = folder({ input: "é\x1b[1;5Aone\r\nsecret\nlast" });
    const code =
      `k.readMode("raw"); say(await k.readKey()); const input = new k.TermKey({ mouse: true }); say(name(await input.waitKey()));
      input.stop(); say([await k.readLine(), await k.readPassword(), await k.readLine(), await k.readLine(), await k.readKey()]);`;
    const sync = code.replace(/await (k.readKey|k.readLine|input.waitKey)/g, "$1Sync").replace(
      "await k.readPassword",
      "k.readLineSync",
    );
    for (const shell of ['cat input | "$@"', '"$@" < input']) {
      for (const script of [code, sync]) {
        const { stdout, stderr } = await run("sh", [
          "-c",
          shell,
          "sh",
          Deno.execPath(),
          ...scriptArguments(dir, script, flags),
        ], { cwd: dir.path });
        assertEquals([said(stdout), stderr, stdout.includes("\x1b")], [
          ["é", "C-Up", ["one", "secret", "last", null, null]],
          "",
          false,
        ]);
      }
    }
  });

  Deno.test(`a timed read of a silent pipe keeps a partial line and lets the process end, ${given}`, async () => {
    using dir = folder();
    const args = scriptArguments(
      dir,
      "say(await k.readKey()); say(await k.readLine({ timeout: 50 })); say(await k.readKey()); say(await k.readKey({ timeout: 0 }));",
      flags,
    );
    const child = new Deno.Command(Deno.execPath(), { args, env: BASE_ENV, stdin: "piped", stdout: "piped" }).spawn(),
      writer = child.stdin.getWriter();
    await writer.write(new TextEncoder().encode("ab"));
    assertEquals(said(new TextDecoder().decode((await child.output()).stdout)), ["a", null, "b", null]);
    await writer.close().catch(() => {});
  });

  for (const read of ["await input.waitKey()", "input.waitKeySync()"]) {
    Deno.test(`a closed terminal ends ${read}, ${given}`, async () => {
      await using pty = new Pty().script(
        `k.leaveSignals("SIGHUP"); Deno.addSignalListener("SIGHUP", () => {});
        using input = new k.TermKey({ mouse: true });
        while (${read.replace("Sync(", "Sync({ retryInterrupted: true }")}) console.log("got");
        Deno.exitCode = input.state === "eof" ? 5 : 6;`,
        flags,
      );
      await pty.until(() => pty.modes.length);
      pty.type("x");
      await pty.expect("got");
      pty.hangUp();
      assertEquals(await pty.ended(), 5);
    });

    Deno.test({ name: `${read} sleeps while it waits, ${given}`, ignore: Deno.build.os !== "linux" }, async () => {
      await using pty = new Pty().script(
        `const input = new k.TermKey(); console.log("ready"); while (${read}) console.log("got");`,
        flags,
      );
      await pty.expect("ready");
      pty.type("x");
      await pty.expect("got");
      const ticks = () =>
        Deno.readTextFileSync(`/proc/${pty.child.pid}/stat`).split(" ").slice(13, 15).reduce(
          (sum, field) => sum + +field,
          0,
        );
      await sleep(300);
      const before = ticks();
      await sleep(700);
      assert(ticks() - before <= 2, "it used processor time");
    });
  }

  Deno.test(`readPassword() hides and edits, and Ctrl+C ends the process, ${given}`, async () => {
    await using pty = new Pty().script(
      `for (;;) say((await k.readPassword({ prompt: "Password: " }))?.split("").reverse().join(""));`,
      flags,
    );
    for (const text of ["junk\x15ab\xc3\xa9\xc3\xa9\x7f\x1b[Dc word\x17\r", "\x04", "half\x03"]) {
      await pty.expect("Password: "), pty.type(text);
    }
    assertEquals([await pty.ended(), pty.isGivenBack, pty.said], ["SIGINT", true, [" céba", null]]);
    assertEquals(/junk|ab|half/.test(pty.output), false);
  });
}

Deno.test("lines typed ahead of their reads are served in order", async () => {
  await using pty = new Pty().script(
    `say([(await k.readPassword({ prompt: "?" })).length, ...await Promise.all([k.readLine(), k.readLine()])]);`,
  );
  await pty.expect("?");
  pty.type("pw\rone\rtwo\r");
  assertEquals([await pty.ended(), pty.said], [0, [[2, "one", "two"]]]);
});

Deno.test("calls that need more permission name the flag, and never prompt", async () => {
  await using pty = new Pty().script(`
    const calls = [() => k.readMode(2), () => k.readMode("ultra-raw"), k.getSpeed, k.getControlChars, () => k.setControlChars({}),
      () => k.setTerminalSize({}), () => k.readKeySync({ fd: 5 })];
    for (const call of calls) try { call(); } catch (error) { say(error.code === "permission" && error.message.endsWith("needs --allow-ffi")); }
    say(k.getTerminalSize());`);
  assertEquals([await pty.ended(), pty.isGivenBack], [0, true]);
  assertEquals(pty.said, [...Array(7).fill(true), { columns: 80, rows: 24, pixelWidth: 0, pixelHeight: 0 }]);
});

Deno.test("a timed sync read of a pipe needs FFI, and bad arguments are named", async () => {
  const code =
    `for (const call of [() => k.readKeySync({ timeout: 5 }), () => k.readKeySync({ timeout: -1 }), () => k.readMode("rare"), () => k.leaveSignals("SIGKILL")])
    try { call(); } catch (error) { say(error.message); }`;
  assertEquals(await runScript(code, { input: "" }), [
    "a sync read of a pipe with a timeout needs --allow-ffi",
    'timeout is "-1"; it must be 0 or more milliseconds',
    'unknown mode "rare": use 0 to 5, or restore, normal, noecho, cbreak, raw, ultra-raw',
    'unknown signal "SIGKILL": use SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGTSTP',
  ]);
});

for (const flags of [[], ["--allow-ffi"]]) {
  Deno.test(`an Enter that a password left over is a line feed to readKey, ${flags[0] ?? "with no permission"}`, async () => {
    await using pty = new Pty().script(
      `say(await k.readPassword({ prompt: "?" })); k.readMode("cbreak"); say(await k.readKey());`,
      flags,
    );
    await pty.expect("?");
    pty.type("pw\r\r");
    assertEquals([await pty.ended(), pty.said], [0, ["pw", "\n"]]);
  });
}

Deno.test("a sync read is not ended by a wake-up that was meant for the request before it", async () => {
  // Every other wait is woken at once, as when the worker is slow to notify of its last answer.
  await using pty = new Pty().script(
    `const wait = Atomics.wait; let count = 0; Atomics.wait = (...args) => count++ % 2 ? wait(...args) : "ok";
    say(k.readLineSync({ timeout: 100 })); console.log("over"); await sleep(300); say(await k.readLine({ timeout: 3000 }));`,
  );
  await pty.expect("over");
  pty.type("one\r");
  assertEquals([await pty.ended(), pty.said], [0, [null, "one"]]);
});

Deno.test("a TermKey takes inherited options, and readPassword a timeout of null", async () => {
  await using pty = new Pty().script(
    `using input = new k.TermKey(Object.create({ paste: true })); say(await k.readPassword({ prompt: "pw:", timeout: null }));`,
  );
  await pty.expect("pw:");
  assertEquals(pty.modes.includes("2004"), true);
  pty.type("a\r");
  assertEquals([await pty.ended(), pty.said], [0, ["a"]]);
});
