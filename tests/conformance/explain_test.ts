/** ./explain against the whole database, the output of real curses programs, and `tic -c -v -x`. */

import { assert, assertEquals, assertMatch } from "@std/assert";
import { join } from "@std/path";
import { loadTerminfo, toBytes } from "../../mod.ts";
import { roleOf } from "../../terminfo/explain/catalogue.ts";
import { checkTerminfo, describeCapability, explainString } from "../../terminfo/explain/mod.ts";
import { checkDecoding } from "../support/decoding.ts";
import { Pty } from "../support/pty.ts";
import { bytesOf, folder, ROOT } from "../support/run.ts";
import { ENTRIES, infocmpOfAll, real, SYSTEM } from "./_database.ts";

const PLACES = [[0, 0], [1, 1], [5, 10], [9, 13], [12, 40], [23, 79]];

/** Parameters that a program might give to a capability. */
function samplesFor(term, name) {
  const count = describeCapability(name)?.parameters.length ?? 0;
  if (name === "sgr") {
    return [0, 1, 2, 4, 32, 38, 256, 290, 511].map((bits) => [...Array(9).keys()].map((i) => bits >> i & 1));
  }
  if (name === "rep") return [[120, 5], [32, 70]];
  if (name === "Cs" || name === "Ms") return [["red", "aGk="]];
  if (/^(pf|pln)/.test(name)) return [[3, "héllo there", "F3"]];
  if (/^init[cp]$/.test(name)) return [[1, 1000, 500, 0, 3, 4, 999], [12, 333, 0, 680, 0, 0, 0]];
  if (/^seta?[fb]$/.test(name)) {
    return [0, 1, 7, 9, 15, 196, 0x123456].filter((n) => n < term.number("colors")).map((n) => [n]);
  }
  return count === 0 ? [[]] : PLACES.map((place) => [...place, 3, 4].slice(0, count));
}

Deno.test("at least 99.9% of the expansions of every entry's output are named, and give their bytes back", () => {
  let total = 0;
  let named = 0;
  for (const term of ENTRIES) {
    for (const name of [...term.capabilities().strings.keys()].filter((each) => roleOf(each) === "command")) {
      for (const parameters of samplesFor(term, name)) {
        const text = term.expand(name, ...parameters);
        if (text === "") continue;
        const items = checkDecoding(term, toBytes(text));
        total++;
        if (items.length === 1 && items[0].type === "capability") named++;
      }
    }
  }
  console.log(`${named} of ${total} expansions are named`);
  assert(total > 100_000 && named >= 0.999 * total);
});

Deno.test("every capability in the database is described, and every string is explained", () => {
  const undescribed = new Set();
  for (const term of ENTRIES) {
    for (const [name, value] of term.capabilities().strings) {
      const lines = explainString(value, name);
      assertMatch(lines, /^[ -~\n]+$/);
      if (roleOf(name) !== "command") continue;
      describeCapability(name).parameters.forEach((parameter, index) => {
        if (value.includes(`%p${index + 1}`)) assert(lines.includes(parameter), `${term.name} ${name}`);
      });
      assert(!/ignore|stack is empty/.test(lines), `${term.name} ${name}`);
    }
    for (const ofType of Object.values(term.capabilities())) {
      for (const name of ofType.keys()) if (describeCapability(name)?.name !== name) undescribed.add(name);
    }
  }
  assertEquals([...undescribed], []);
});

for (const name of ["xterm-256color", "linux", "vt100", "vt52", "wy50"]) {
  Deno.test(`all that curses programs draw under ${name} is named`, async () => {
    using dir = folder();
    const draw = join(dir.path, "draw");
    await real("cc", ["-o", draw, join(ROOT, "tests/conformance/draw.c"), "-lncurses", "-ltinfo"]);
    const term = loadTerminfo(name, SYSTEM);
    const seen = new Set();
    // watch ends when the output of its command changes.
    for (const command of [[draw], ["watch", "-g", "-d", "-n", "0.1", "date +%N"]]) {
      await using pty = new Pty().spawn(command, { TERM: name, LANG: "C" });
      assertEquals(await pty.ended(), 0);
      const items = checkDecoding(term, bytesOf(pty.output));
      // No string holds the pad bytes, or the codes for the default colours that the flag AX allows.
      assertEquals(items.filter(({ type, text }) => type === "unknown" && !/^(\0+|\x1b\[[34]9m)$/.test(text)), []);
      for (const item of items) if (item.type === "capability") seen.add(item.name);
    }
    assert(seen.has("cup") && seen.size >= 9, [...seen].join());
  });
}

/**
 * For each kind of problem: tic's words, ours, and how many entries only tic and only we find it in.
 *
 * - Parameters: tic's words leave out tsl, which for a title has none, and the free strings u0 to u9.
 * - Keys: tic counts two names for one key, such as kri and kUP.
 * - sgr: tic minds the order of the commands, and passes an sgr that holds the single capability's bytes by chance.
 */
const KINDS = {
  parameters: [/^(?!tsl|u\d)\w+ uses \d parameters/, /takes (\d|no) param/, 0, 0],
  pairs: [/^(cursor_visible|enter_\w+) but no/, /^(cvvis|swidm) needs/, 0, 0],
  keys: [/^conflicting key/, /same bytes/, 112, 0],
  "sgr and an attribute": [/differs from sgr\([1-9]/, /^sgr sends .* for (?!no attr)/, 1, 9],
  "sgr and sgr0": [/differs from sgr\(0/, /for no attributes/, 54, 1],
  "sgr alone": [/^sgr\(\d\) present/, /^sgr sets/, 0, 0],
};

Deno.test("checkTerminfo and tic find the same kinds of problem in the same entries", async () => {
  using dir = folder({ "all.ti": bytesOf(await infocmpOfAll()) });
  const { stderr } = await real("tic", ["-c", "-v", "-x", join(dir.path, "all.ti")]);
  const warnings = [...stderr.matchAll(/terminal '([^']*)': (.*)/g)].map(([, name, message]) => ({ name, message }));
  const problems = ENTRIES.flatMap((term) => checkTerminfo(term).map(({ message }) => ({ name: term.name, message })));
  const entriesWith = (list, words) =>
    new Set(list.filter(({ message }) => words.test(message)).map(({ name }) => name));
  for (const [kind, [ticWords, ourWords, ...expected]] of Object.entries(KINDS)) {
    const [tic, ours] = [entriesWith(warnings, ticWords), entriesWith(problems, ourWords)];
    const only = [[...tic.difference(ours)], [...ours.difference(tic)]];
    console.log(`${kind}: both ${tic.intersection(ours).size}, only tic ${only[0].length}, only we ${only[1].length}`);
    assert(tic.intersection(ours).size > 10, kind);
    assert(only.every((names, side) => names.length <= expected[side]), `${kind}: ${only.join(" / ")}`);
  }
  assertEquals(problems.filter(({ name }) => ["vt100", "xterm-256color", "tmux-256color"].includes(name)), []);
  assertEquals(problems.filter(({ message }) => /did you mean/.test(message)), []);
});
