import { assertEquals } from "@std/assert";
import { Pty, sleep } from "../support/pty.ts";

for (const flags of [[], ["--allow-ffi"]]) {
  for (const read of ["await input.waitKey", "input.waitKeySync"]) {
    Deno.test(`${read} settles Escape after the wait time, joins what comes within it, and reports resizes, ${flags[0] ?? "with no permission"}`, async () => {
      await using pty = new Pty().script(
        `using input = new k.TermKey({ ctrlC: true }); say([input.waitTime, ${read}({ timeout: 10 })]); say(name(${read}()));
        input.waitTime = 10_000; say(name(${read}())); say(name(${read}())); const { columns, rows } = ${read}(); say([columns, rows]);`,
        flags,
      );
      await pty.until(() => pty.said.length === 1);
      pty.type("\x1b");
      await pty.expect("Escape");
      pty.type("\x1b[1");
      await sleep(150);
      pty.type(";5A\x03");
      await pty.expect("C-c");
      pty.stty("cols", "100");
      assertEquals([await pty.ended(), pty.said], [0, [[50, null], "Escape", "C-Up", "C-c", [100, 24]]]);
    });
  }
}

Deno.test("polling settles Escape too", async () => {
  await using pty = new Pty().script(`using input = new k.TermKey(); console.log("ready");
    let event; while (!(event = await input.waitKey({ timeout: 0 }))); say(name(event));`);
  await pty.expect("ready");
  pty.type("\x1b");
  assertEquals([await pty.ended(), pty.said], [0, ["Escape"]]);
});

Deno.test("a program that is busy past the wait time does not split a sequence", async () => {
  await using pty = new Pty();
  pty.script(
    `using input = new k.TermKey(); input.pushBytes("\\x1b"); const next = input.waitKey(); console.log("busy");
    new Deno.Command("sh", { args: ["-c", "until stty <$0 | grep -q 9600; do sleep 0.1; done; sleep 0.1", "${pty.path}"] }).outputSync();
    say(name(await next));`,
    ["--allow-run"],
  );
  await pty.expect("busy");
  pty.type("[A");
  pty.stty("9600");
  assertEquals([await pty.ended(), pty.said], [0, ["Up"]]);
});

Deno.test("adviseReadable(), getKey() and getKeyForce() serve an app's own loop", async () => {
  await using pty = new Pty().script(
    `using input = new k.TermKey(); say([input.adviseReadable(), input.getKey(), input.state]);
    while (!input.adviseReadable()) await sleep(5);
    say([name(input.getKey()), input.getKey(), input.state, name(input.getKeyForce())]);`,
  );
  await pty.expect("none");
  pty.type("a\x1b");
  assertEquals([await pty.ended(), pty.said], [0, [[false, null, "none"], ["a", null, "again", "Escape"]]]);
});

Deno.test("a paste outlasts the escape timeout, and one that never ends gives the keyboard back", async () => {
  await using pty = new Pty().script(
    `using input = new k.TermKey({ paste: true, textWaitTime: 1000 }); console.log("ready");
    for (let i = 0; i < 3; i++) { const event = await input.waitKey(); say([event.text, event.incomplete]); }`,
  );
  await pty.expect("ready");
  pty.type("\x1b[200~one\r");
  await sleep(200);
  pty.type("two\x1b[201~\x1b[200~cut");
  await pty.expect("cut");
  pty.type("q");
  assertEquals([await pty.ended(), pty.said], [0, [["one\rtwo", null], ["cut", true], ["q", null]]]);
});

Deno.test("start: false, noTermios and a terminal without control sequences leave things alone", async () => {
  await using pty = new Pty().script(`say(new k.TermKey({ start: false, mouse: true }).isStarted);
    using input = new k.TermKey({ noTermios: true, mouse: true, keypad: false, term: "vt52" }); say(await input.queryVersion()); say(name(await input.waitKey()));`);
  await pty.expect("null");
  assertEquals([pty.isGivenBack, /\x1b\[[?>c]/.test(pty.output)], [true, false]);
  pty.type("\x1bD\n");
  assertEquals([await pty.ended(), pty.said], [0, [false, null, "Left"]]);
});

Deno.test("the locale chooses UTF-8 or raw, and an unknown one UTF-8", async () => {
  for (
    const [env, flags, expected] of [
      [{ LANG: "de_DE.ISO-8859-1" }, ["-E"], false],
      [{ LANG: "C", LC_ALL: "en_GB.utf8" }, ["-E"], true],
      [{ LANG: "" }, ["-E"], true],
      [{ LANG: "C" }, ["-E"], true],
      [{ LC_ALL: "POSIX" }, ["-E"], true],
      [{ LANG: "en_US" }, ["-E"], true],
      [{ LC_CTYPE: "ru_RU.KOI8-R@x" }, ["-E"], false],
      [{ LANG: "C" }, [], true],
    ]
  ) {
    await using pty = new Pty().script(`using input = new k.TermKey(); say(input.decoder.flags.utf8);`, flags, env);
    assertEquals([await pty.ended(), pty.said], [0, [expected]]);
  }
});

Deno.test("a password inside a running loop gets its keys, and the loop the rest", async () => {
  await using pty = new Pty().script(`using input = new k.TermKey({ kitty: true }); const next = input.waitKey();
    say((await k.readPassword({ prompt: "?" })).length); say(name(await next));`);
  await pty.expect("?");
  pty.type("abc\x1b[117;5ude\rz");
  assertEquals([await pty.ended(), pty.said], [0, [2, "z"]]);
});

Deno.test("readLine() inside a TermKey has echo and editing and no mouse, on the same screen", async () => {
  await using pty = new Pty().script(
    `using input = new k.TermKey({ mouse: "click", alternateScreen: true, ctrlC: true });
    const line = k.readLine(); input.write("Name? "); say(await line); say(await k.readPassword({ prompt: "Password? " }));`,
  );
  await pty.expect("Name? ");
  assertEquals([pty.flags(), pty.modes], ["icanon echo isig", ["1049"]]);
  pty.type("ab\x7fc\r");
  await pty.expect("Password? ");
  assertEquals(pty.modes, ["1000", "1006", "1015", "1049"]);
  pty.type("x\x03");
  assertEquals([await pty.ended(), pty.said, pty.isGivenBack, pty.output.split("1049h").length], [
    0,
    ["ac", null],
    true,
    2,
  ]);
});

for (const flags of [[], ["--allow-ffi"]]) {
  for (const ctrlC of [false, true]) {
    Deno.test(`Enter and Ctrl+J are two keys, with ctrlC ${ctrlC}, ${flags[0] ?? "with no permission"}`, async () => {
      await using pty = new Pty().script(
        `using input = new k.TermKey({ ctrlC: ${ctrlC} }); await input.waitKey({ timeout: 10 }); console.log("ready");
        say([name(await input.waitKey()), name(await input.waitKey())]);`,
        flags,
      );
      await pty.expect("ready");
      assertEquals(pty.flags("icrnl inlcr igncr"), "");
      pty.type("\r\n");
      assertEquals([await pty.ended(), pty.said], [0, [["Enter", "C-j"]]]);
    });
  }
}

Deno.test("of resizes that nobody has read yet, only the last is given", async () => {
  await using pty = new Pty().script(
    `using input = new k.TermKey(); for (const columns of [10, 20, 30]) input.pushResize({ columns, rows: 5 });
    say([input.getKey().columns, input.getKey()]);`,
  );
  assertEquals([await pty.ended(), pty.said], [0, [[30, null]]]);
});
