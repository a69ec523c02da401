/** Input that is slow, early or in bursts, on a real pseudo-terminal. */

import { assert, assertEquals, assertObjectMatch } from "@std/assert";
import { Pty, sleep } from "../../support/pty.ts";

const casesIn = (file) =>
  Deno.readTextFileSync(new URL(`../../fixtures/${file}`, import.meta.url)).trim().split("\n")
    .map((line) => JSON.parse(line));
const CASES = [...casesIn("live-cases.jsonl"), ...casesIn("input-methods.jsonl")];

/** Prints each event with its name and with which of `names` it matches, until a resize. */
const printer = (options, names) =>
  `using input = new k.TermKey(${JSON.stringify(options)}); const first = input.waitKey(); console.log("ready");
  for (let event = await first; event.type !== "resize"; event = await input.waitKey()) {
    say({ ...event, name: name(event), matches: ${JSON.stringify(names)}.filter((each) => k.matchKey(event, each)) });
  }`;

async function eventsOf({ term, options = {}, env = {}, before = "", steps, expect }, flags) {
  const names = expect === "no keys"
    ? []
    : expect.flatMap((each) => [each.matches ?? [], each.matchesNot ?? []].flat());
  await using pty = new Pty();
  pty.type(before);
  pty.script(printer(options, names), ["-R", "-E", ...flags], { TERM: term, ...env });
  await pty.expect("ready");
  await sleep(50);
  for (const step of steps) {
    if (typeof step === "number") await sleep(step);
    else pty.type(step);
  }
  await pty.until(() => pty.said.length >= (expect === "no keys" ? 1 : expect.length));
  // Anything more that the input gives comes within the longest of the short waits.
  await sleep(300);
  pty.stty("cols", "100");
  assertEquals(await pty.ended(), 0);
  return pty.said;
}

function assertAsExpected(events, expect) {
  if (expect === "no keys") return assertEquals(events.filter(({ type }) => type === "key"), []);
  assertEquals(events.length, expect.length, JSON.stringify(events));
  for (const [i, expected] of expect.entries()) {
    const { matches, matchesNot, ...fields } = typeof expected === "string" ? { name: expected } : expected;
    if (matches) assert(events[i].matches.includes(matches), JSON.stringify(events[i]));
    if (matchesNot) assert(!events[i].matches.includes(matchesNot), JSON.stringify(events[i]));
    assertObjectMatch(events[i], fields);
  }
}

for (const each of CASES) {
  Deno.test(each.what, async () => assertAsExpected(await eventsOf(each, []), each.expect));
}

for (const flags of [[], ["--allow-ffi"]]) {
  const given = flags.length ? "with FFI" : "with no permission";

  for (const read of ["await input.waitKey()", "input.waitKeySync()"]) {
    Deno.test(`${read} gives Enter for one typed before the start or during a loan, and then Ctrl+J, ${given}`, async () => {
      await using pty = new Pty();
      pty.type("\r\r");
      pty.script(
        `using input = new k.TermKey(); say([name(${read}), name(${read})]); say(name(${read}));
        await k.lendTerminal(async () => { console.log("lent"); await sleep(500); });
        say([name(${read}), name(${read})]);`,
        flags,
      );
      await pty.expect("Enter");
      pty.type("\n");
      await pty.expect("lent");
      pty.type("\r");
      assertEquals([await pty.ended(), pty.said], [0, [["Enter", "Enter"], "C-j", ["Resize", "Enter"]]]);
    });
  }
}

Deno.test("the escape wait is the option, or $ESCDELAY, or longer over ssh", async () => {
  const code = `const wait = (options) => new k.TermKey({ start: false, ...options }).waitTime;
    say([wait({}), wait({ waitTime: 7 }), wait({ input: new ReadableStream() })]);`;
  const cases = [
    [{}, 50],
    [{ ESCDELAY: "400" }, 400],
    [{ ESCDELAY: "soon" }, 50],
    [{ SSH_CONNECTION: "127.0.0.1 1 127.0.0.1 22" }, 200],
    [{ SSH_TTY: "/dev/pts/1", ESCDELAY: "25" }, 25],
  ];
  for (const [env, expected] of cases) {
    await using pty = new Pty().script(code, ["-E"], env);
    assertEquals([await pty.ended(), pty.said], [0, [[expected, 7, 50]]]);
  }
});

Deno.test("nested TermKeys save xterm's own setting for Alt once, and restore it once", async () => {
  await using pty = new Pty().script(`using outer = new k.TermKey(); using inner = new k.TermKey();`, ["-E"], {
    TERM: "",
  });
  assertEquals(await pty.ended(), 0);
  assertEquals(pty.output.match(/(?<=\?1036)./g).join(""), "shlr");
});

Deno.test("a Ctrl+J that follows an Enter is not from before the start, though nothing has been read yet", async () => {
  await using pty = new Pty().script(
    `using input = new k.TermKey(); console.log("ready"); await sleep(300);
    say([name(await input.waitKey()), name(await input.waitKey())]);`,
  );
  await pty.expect("ready");
  pty.type("\r\n");
  assertEquals([await pty.ended(), pty.said], [0, [["Enter", "C-j"]]]);
});
