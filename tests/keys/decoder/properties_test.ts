import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { decodeKeys, encodeKey, formatKey, KEY_NAMES, KeyDecoder, matchKey, parseKey } from "../../../mod.ts";
import { builtin } from "../../support/entries.ts";
import { drain, events, inChunks, INPUT_PIECES, played } from "../../support/keys.ts";

const check = (numRuns, ...property) => fc.assert(fc.property(...property), { seed: 20, numRuns });

const PREFIXES = ["Super-", "Hyper-", "Meta-", "A-", "C-", "S-"];
const character = fc.oneof(
  fc.integer({ min: 0x20, max: 0x7e }),
  fc.integer({ min: 0xa0, max: 0x24ff }),
  fc.integer({ min: 0x10000, max: 0x1ffff }),
).map((code) => String.fromCodePoint(code));
const keysAmong = (names, prefixes = PREFIXES) =>
  fc.tuple(fc.subarray(prefixes), fc.oneof(character, fc.constantFrom(...names))).map(([held, name]) =>
    parseKey(held.join("") + name)
  );
const functionKeys = (count) => Array.from({ length: count }, (_, i) => `F${i + 1}`);
const anyKey = keysAmong([...KEY_NAMES, "F0", ...functionKeys(63)]);
const EVERYDAY = [
  "Up",
  "Down",
  "Left",
  "Right",
  "Home",
  "End",
  "PageUp",
  "PageDown",
  "Insert",
  "Delete",
  "Tab",
  "Enter",
  "Escape",
  "Backspace",
  ...functionKeys(12),
];

Deno.test("any split of any bytes gives the same events", () => {
  const terminfo = fc.constantFrom(undefined, ...["xterm-256color", "rxvt", "linux", "vt52"].map(builtin));
  const options = fc.record({
    terminfo,
    utf8: fc.boolean(),
    utf8Mouse: fc.boolean(),
    altPrefix: fc.boolean(),
    textLimit: fc.constantFrom(8, 9, 1000),
  });
  check(
    4000,
    fc.array(fc.constantFrom(...INPUT_PIECES), { maxLength: 14, size: "max" }),
    fc.array(fc.nat(60)),
    options,
    (pieces, cuts, settings) => {
      const bytes = pieces.join(""), at = [0, ...cuts.sort((a, b) => a - b), Infinity], whole = events(bytes, settings);
      assertEquals(inChunks([...bytes], settings), whole);
      assertEquals(inChunks(at.slice(1).map((end, i) => bytes.slice(at[i], end)), settings), whole);
      assertEquals(JSON.parse(JSON.stringify(whole)), whole);
    },
  );
});

Deno.test("the shortcut for common sequences agrees with the full parser", () => {
  const number = fc.oneof(fc.nat(40), fc.constantFrom("", "01", 255, 256, 999_999_999, 2 ** 31, 10 ** 11));
  const sequence = fc.tuple(
    fc.constantFrom("", "<"),
    fc.array(number, { minLength: 2, maxLength: 4 }),
    fc.constantFrom(..."ABRZMm~u$:"),
  );
  const terminfo = fc.constantFrom(...["xterm", "rxvt", "vt220", "iTerm2.app"].map(builtin));
  check(10_000, sequence, terminfo, ([initial, numbers, final], terminfo) => {
    const bytes = `a\x1b[${initial}${numbers.join(";")}${final}`;
    // getKeyForce never takes the shortcut.
    const decoder = new KeyDecoder({ terminfo });
    decoder.pushBytes(bytes);
    assertEquals(events(bytes, { terminfo }), drain(decoder, "getKeyForce"));
  });
});

Deno.test("invalid UTF-8 gives U+FFFD just where TextDecoder does", () => {
  const byte = fc.oneof(
    fc.integer({ min: 0x80, max: 0xff }),
    fc.constantFrom(0x41, 0x80, 0x8f, 0x90, 0x9b, 0x9f, 0xa0, 0xbf, 0xc2, 0xe0, 0xed, 0xef, 0xf0, 0xf4),
  );
  check(5000, fc.array(byte), (list) => {
    // The first character of several bytes takes the full parser, and the later ones the shortcut.
    const bytes = Uint8Array.of(0xc3, 0xa9, ...list);
    assertEquals(
      decodeKeys(bytes).map((event) => event.key).join(""),
      new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes),
    );
  });
});

Deno.test("parseKey(formatKey(key)) is the key, under any flags", () => {
  const flags = [
    "longModifiers",
    "caretCtrl",
    "altIsMeta",
    "brackets",
    "spaceModifiers",
    "lowerModifiers",
    "lowerSpace",
  ];
  const format = fc.record(Object.fromEntries(flags.map((flag) => [flag, fc.boolean()])));
  check(10_000, anyKey, format, (key, settings) => assertEquals(parseKey(formatKey(key, settings), settings), key));
});

Deno.test("a key matches its own name, by default and in both presets", () => {
  check(5000, anyKey, fc.constantFrom({}, "vim", "urwid"), (key, format) => {
    // In lower case, libtermkey's name for 0x7f is people's name for the Delete key.
    fc.pre(key.key !== "DEL" || format !== "urwid");
    assert(matchKey(key, formatKey(key, format)));
  });
});

Deno.test("decoding encodeKey(key) gives the key", () => {
  const terminfo = fc.constantFrom(
    undefined,
    ...["xterm-256color", "rxvt-unicode", "linux", "vt52", "tmux"].map(builtin),
  );
  const roundTrip = (key, options) => assertEquals(decodeKeys(encodeKey(key, options), options), [key]);
  check(1500, keysAmong(EVERYDAY), fc.record({ terminfo }), roundTrip);
  check(
    1500,
    keysAmong([...EVERYDAY, ...functionKeys(35), "KP5", "KPEnter", "Menu", "MediaPlay"]),
    fc.constant({ protocol: "kitty" }),
    roundTrip,
  );
  check(
    1500,
    keysAmong(EVERYDAY, ["A-", "C-"]),
    fc.record({ protocol: fc.constantFrom("win32", "modifyOtherKeys") }),
    roundTrip,
  );
});

Deno.test("whatever comes and whenever it stalls, every wait ends in an event and a typed key then gets through", () => {
  const step = fc.oneof(fc.constantFrom(...INPUT_PIECES), fc.constantFrom(20, 100, 2000));
  const options = fc.record({ altPrefix: fc.boolean(), guessPaste: fc.boolean(), utf8: fc.boolean() });
  check(3000, fc.array(step, { maxLength: 12, size: "max" }), options, (steps, settings) => {
    assertEquals(played([...steps, 2000, "q"], settings).at(-1).key, "q");
  });
});
