import { assert, assertEquals } from "@std/assert";
import { decodeKeys, formatKey, KEY_NAMES, matchKey, TermKey } from "../../../mod.ts";
import { Keymap } from "../../../keys/keymap/mod.ts";
import { seeded } from "../../support/random.ts";

const NAMES = ["a", "b", "Enter", "KPEnter", "Ctrl+/", "Ctrl+_", "Alt+a", "Meta+a", "Click"];
const PRESSES = ["a", "b", "a", "b", "c", "\r", "\x1bOM", "\x1f", "\x1ba", "\x1b[<0;1;1M", "\x1b[200~a\x1b[201~"];
const PASSING = ["\x1b[97;1:3u", "\x1b[57441;2u", "\x1b[I", "\x1b[<0;1;1m"];
const PASSING_EVENTS = decodeKeys(PASSING.join("")).map((event) => JSON.stringify(event));

const isPassing = (event) => PASSING_EVENTS.includes(JSON.stringify(event));
const listOf = (length, make) => Array.from({ length }, make);

function randomSequences({ below, pick }) {
  return listOf(1 + below(7), () => listOf(1 + below(4), () => pick(NAMES)));
}

function keymapOf(sequences) {
  return new Keymap({ ...sequences.map((names) => names.join(" ")) }, { timeout: Infinity });
}

/** Checks the match that starts at `events[0]` by trying every binding with matchKey. */
function checkMatch(sequences, events, match) {
  const fits = (names) => names.every((name, i) => matchKey(events[i] ?? null, name));
  const longest = Math.max(0, ...sequences.filter(fits).map((names) => names.length));
  assertEquals(match.events, events.slice(0, Math.max(longest, 1)));
  assertEquals(match.action === null, longest === 0);
  if (match.action === null) return;
  assert(fits(sequences[match.action]));
  assertEquals(sequences[match.action].length, longest);
}

Deno.test("each event comes out once and in order, in the longest binding that matchKey agrees with", () => {
  const random = seeded(15);
  let sequencesFired = 0;
  for (let round = 0; round < 1000; round++) {
    const sequences = randomSequences(random);
    const keymap = keymapOf(sequences);
    const events = decodeKeys(random.string([...PRESSES, ...PASSING], 30));
    const matches = [];
    for (const event of events) {
      const settled = keymap.press(event);
      if (isPassing(event)) assertEquals(settled, [{ action: null, events: [event] }]);
      else matches.push(...settled);
    }
    matches.push(...keymap.flush());

    const presses = events.filter((event) => !isPassing(event));
    for (const match of matches) {
      checkMatch(sequences, presses, match);
      presses.splice(0, match.events.length);
      if (match.events.length > 1) sequencesFired++;
    }
    assertEquals(presses, []);
  }
  assert(sequencesFired > 100);
});

Deno.test("however modes are switched, each event comes out once and in order, matched by the mode of its turn", async () => {
  const random = seeded(16);
  for (let round = 0; round < 300; round++) {
    const modes = listOf(3, () => randomSequences(random));
    const keymaps = modes.map(keymapOf);
    const bytes = random.string(PRESSES, 30);
    const left = decodeKeys(bytes);
    using input = new TermKey({ input: new Blob([bytes]).stream() });
    let mode = 0;
    for (let loops = 0; left.length > 0; loops++) {
      assert(loops <= 30, "an event was lost");
      for await (const match of Keymap.readWithModes(input, () => keymaps[mode])) {
        checkMatch(modes[mode], left, match);
        left.splice(0, match.events.length);
        mode = random.below(modes.length);
        if (random.below(3) === 0) break;
      }
    }
    assertEquals(await input.waitKey(), null);
  }
});

Deno.test("a label reads back as the same binding", () => {
  const random = seeded(17);
  const keys = [..."aAcdsmfF1+-<>^@,\\ éÉßſςİıǅЖж東😀\u00a0\u212a", "F5", "Space", "lt", ...KEY_NAMES.slice(0, 20)];
  const mice = ["Click", "DoubleRightClick", "WheelUp", "MousePress(8)", "MouseRelease(1) @ (3,4)"];
  const prefixes = ["C-", "S-", "A-", "Super-", "Hyper-", "TrueMeta-", "meta-"];
  const randomName = () => {
    const held = prefixes.filter(() => random.below(5) === 0).join("");
    return `<${held}${random.pick(random.below(8) === 0 ? mice : keys)}>`.replace("< >", "<Space>");
  };
  for (let round = 0; round < 3000; round++) {
    const names = listOf(1 + random.below(3), randomName);
    const written = names.join(" ");
    const label = new Keymap({ old: written }).label("old");
    assertEquals(label, names.map((name) => new Keymap({ one: name }).label("one")).join(" "), written);
    const keymap = new Keymap({ old: written, new: null }).with({ new: label });
    assertEquals([keymap.labels("old"), keymap.label("new")], [[], label], written);
  }
});

Deno.test("the name that formatKey gives to any event of a key or the mouse binds that event", () => {
  const events = decodeKeys("aA <\x00\x1b \x1b\x00\x1b[5;7~\x1b[97;6u\x1b[60;5u\x1b[62;5u\x1b[<22;3;4M\x1b[<35;3;4M");
  for (const format of [{}, "vim", "urwid", { caretCtrl: true }, { mousePosition: true }]) {
    for (const event of events) {
      const name = formatKey(event, format);
      assertEquals(new Keymap({ hit: name }).press(event), [{ action: "hit", events: [event] }], name);
    }
  }
});
