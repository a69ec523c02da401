import { assertEquals } from "@std/assert";
import { Pty, sleep } from "../support/pty.ts";

const perl = (code) => ["perl", "-MTerm::ReadKey", "-e", `$| = 1; ${code}`];

/** What a user sees of a mode: the tty's flags, echo, line buffering, CR, flow control, output and Ctrl+C. */
async function observe(start, setUp = []) {
  await using pty = new Pty();
  if (setUp.length) pty.stty(...setUp);
  start(pty);
  await pty.expect("ready");
  await sleep(50);
  const settings = pty.stty("-a"), steps = { newline: pty.output.split("ready")[1] };
  for (const [step, bytes] of Object.entries({ letter: "a", enter: "\r", flow: "\x13\x11\n", interrupt: "\x03" })) {
    const from = pty.output.length;
    pty.type(bytes);
    await sleep(300);
    steps[step] = pty.output.slice(from);
  }
  pty.kill();
  return { settings, ...steps, ending: await pty.ended() };
}

const inPerl = (mode) => (pty) =>
  pty.spawn(perl(`ReadMode ${mode}; print "ready\\n"; printf "<%d>", ord ReadKey 0 while 1`));
const inKeycaps = (mode, flags) => (pty) =>
  pty.script(
    `k.readMode(${mode}); await k.readKey({ timeout: 0 }); console.log("ready"); for (;;) k.putp("<" + (await k.readKey()).charCodeAt(0) + ">");`,
    flags,
  );

for (const mode of [1, 2, 3, 4, 5]) {
  Deno.test(`mode ${mode} with FFI has the settings and the behaviour of Term::ReadKey`, async () => {
    for (
      const setUp of [[], [
        "-icanon",
        "-echo",
        "-isig",
        "-iexten",
        "ixany",
        "ixoff",
        "brkint",
        "istrip",
        "imaxbel",
        "echonl",
        "min",
        "3",
      ]]
    ) {
      const [ours, theirs] = await Promise.all(
        [inKeycaps(mode, ["--allow-ffi"]), inPerl(mode)].map((start) => observe(start, setUp)),
      );
      assertEquals(ours, theirs);
    }
  });
}

for (const mode of [1, 3, 4]) {
  Deno.test(`mode ${mode} with no permission behaves as Term::ReadKey, but for flow control in mode 3`, async () => {
    const [ours, theirs] = await Promise.all([inKeycaps(mode, []), inPerl(mode)].map((start) => observe(start)));
    if (mode === 3) assertEquals([ours.flow, theirs.flow], ["<19><17><10>", "<10>"]), ours.flow = theirs.flow;
    assertEquals({ ...ours, settings: "" }, { ...theirs, settings: "" });
  });
}

Deno.test("size, speed and control characters read and set as with Term::ReadKey", async () => {
  const results = [];
  const scripts = [
    (pty) =>
      pty.spawn(
        perl(
          `SetTerminalSize(100, 30, 640, 480, \\*STDIN); SetControlChars(INTERRUPT => "\\a", KILL => 24); %c = GetControlChars;
      print "=[", join(",", GetTerminalSize(), GetSpeed(), map {; qq("$_"), ord $c{$_} } sort keys %c), "]\\n"`,
        ),
      ),
    (pty) =>
      pty.script(
        `k.setTerminalSize({ columns: 100, rows: 30, pixelWidth: 640, pixelHeight: 480 }); k.setControlChars({ INTERRUPT: "\\x07", KILL: 24 });
      say([...Object.values(k.getTerminalSize()), ...Object.values(k.getSpeed()), ...Object.entries(k.getControlChars()).flatMap(([name, char]) => [name, char.charCodeAt(0)])]);`,
        ["--allow-ffi"],
      ),
  ];
  for (const start of scripts) {
    await using pty = new Pty();
    pty.stty("4800");
    results.push([await start(pty).ended(), pty.said, pty.stty("-a")]);
  }
  assertEquals(results[1], results[0]);
  assertEquals(results[0][1][0].slice(0, 6), [100, 30, 640, 480, 4800, 4800]);
});
