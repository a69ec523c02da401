import { assert, assertEquals, assertObjectMatch } from "@std/assert";
import { formatKey, KEY_NAMES, loadTerminfo, parseKey } from "../../mod.ts";
import { events } from "../support/keys.ts";
import { seeded } from "../support/random.ts";
import { latin1 } from "../support/run.ts";
import { SYSTEM } from "./_database.ts";
import { FORMAT_FLAGS, libtermkey } from "./_libtermkey.ts";

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const chars = (from, to) => range(from, to).map((code) => String.fromCharCode(code));
const utf8 = (text) => latin1(new TextEncoder().encode(text));
const MODIFIERS = range(2, 8);

/** modifyOtherKeys with Shift and a symbol, which Shift has chosen. */
const SHIFTED_SYMBOL = /27;[2468];(?:49|59|91)~/;

/** The keys that both libraries claim to know. What the rules or libtermkey's faults part them on is tested below. */
const KEYS = [
  ...chars(0, 0x7f).filter((char) => char !== "\x1b" && char !== "\b"),
  ...chars(1, 0x7f).filter((char) => !"\x1b\b[]OP_".includes(char)).map((char) => `\x1b${char}`),
  ...[..."éф東😀"].flatMap((char) => [utf8(char), `\x1b${utf8(char)}`]),
  ...[..."ABCDEFHPQRSZ"].flatMap((
    final,
  ) => [`\x1b[${final}`, `\x1bO${final}`, `\x1b\x1b[${final}`, ...MODIFIERS.map((held) => `\x1b[1;${held}${final}`)]),
  ...[..."MXjklmnopqrstuvwxy"].map((final) => `\x1bO${final}`),
  ...[2, 3, 5, 6, 7, 8, 11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34].flatMap((
    number,
  ) => [`\x1b[${number}~`, ...MODIFIERS.map((held) => `\x1b[${number};${held}~`)]),
  ...[9, 13, 27, 32, 49, 59, 91].flatMap((code) =>
    MODIFIERS.flatMap((held) => [`\x1b[${code};${held}u`, `\x1b[27;${held};${code}~`])
  ).filter((bytes) => !SHIFTED_SYMBOL.test(bytes)),
  ...[65, 97, 233].flatMap((code) => [3, 5, 7].map((held) => `\x1b[${code};${held}u`)),
];

const MOUSE = [0, 1, 2, 4, 8, 16, 28, 32, 33, 34, 64, 65].flatMap((code) => [
  `\x1b[M${String.fromCharCode(code + 32)}*\xc8`,
  `\x1b[<${code};300;200M`,
  ...code < 32 ? [`\x1b[<${code};1;1m`] : [],
]).concat("\x1b[M#!!");

const REPORTS = [
  "\x1b[?12;40R",
  "\x1b[?1;2$y",
  "\x1b[4;1$y",
  "\x1b[v",
  "\x1b[5;25v",
  "\x1b[?1;;3$v",
  "\x1b[;2w",
  "\x1b[>1 x",
  "\x1b[99~",
];

const ours = (bytes, options) =>
  events(bytes, options).map((event) =>
    event.type === "key" || event.type === "mouse" ? formatKey(event, { mousePosition: true }) : event
  );

Deno.test("decoding agrees with libtermkey, one at a time and in random runs, under each flag", () => {
  const random = seeded(3);
  for (
    const options of [{}, { convertKeypad: true }, { spaceSymbol: true }, { delIsBackspace: false }, {
      noInterpret: true,
    }]
  ) {
    // Uninterpreted, a shifted Tab or Enter is Shift with a letter, on which the rules part from libtermkey.
    const isShiftedLetter = (bytes) => options.noInterpret && /\[(?:(?:9|13);[2468]u|27;[2468];(?:9|13)~)/.test(bytes);
    const theirs = libtermkey("dumb", options),
      all = [...KEYS, ...MOUSE, ...REPORTS].filter((bytes) => !isShiftedLetter(bytes));
    for (const bytes of [...all, ...range(1, 3000).map(() => random.string(all, 8))]) {
      assertEquals(ours(bytes, options), theirs.decode(bytes), JSON.stringify([bytes, options]));
    }
  }
  for (const bytes of ["\x1b", "\x1b[", "\x1b\x1b", "\x1bO", "\x1b[1;", "\x1bPab", "\xc3", "\x1b\xe2\x82"]) {
    assertEquals(ours(bytes), libtermkey("dumb").decode(bytes), JSON.stringify(bytes));
  }
  for (const bytes of ["\x9bA", "\x8fP", "\x9b1;5C"]) {
    assertEquals(ours(bytes, { utf8: false }), libtermkey("dumb", { utf8: false }).decode(bytes));
  }
});

Deno.test("the entry's everyday keys, and the mouse under tmux-256color, agree with libtermkey", () => {
  const everyday = [
    "kcuu1",
    "kcud1",
    "kcub1",
    "kcuf1",
    "khome",
    "kend",
    "kpp",
    "knp",
    "kich1",
    "kdch1",
    "kbs",
    "kcbt",
    "kLFT",
    "kDC",
    ...range(1, 12).map((n) => `kf${n}`),
  ];
  for (
    const name of [
      "xterm-256color",
      "tmux-256color",
      "rxvt-unicode",
      "linux",
      "vt220",
      "putty",
      "st-256color",
      "cons25",
      "sun",
    ]
  ) {
    const terminfo = loadTerminfo(name, SYSTEM), theirs = libtermkey(name);
    const sequences = everyday.map((capability) => terminfo.string(capability)).filter(Boolean);
    for (const bytes of name === "tmux-256color" ? [...sequences, ...MOUSE] : sequences) {
      assertEquals(ours(bytes, { terminfo }), theirs.decode(bytes), `${name} ${JSON.stringify(bytes)}`);
    }
  }
});

const FORMATS = range(0, 255).map((bits) =>
  Object.fromEntries(Object.keys(FORMAT_FLAGS).map((flag, i) => [flag, Boolean(bits >> i & 1)]))
);

Deno.test("formatting agrees with libtermkey under every set of flags", () => {
  const theirs = libtermkey("dumb");
  for (const bytes of [...KEYS, ...MOUSE, "\x1b[?3;4R", "\x1b[?1$v", "\x1bPa\x1b\\", "\x1b]a\x1b\\"]) {
    const [event] = events(bytes);
    for (const flags of FORMATS) assertEquals([formatKey(event, flags)], theirs.format(bytes, flags));
  }
  assertEquals(KEY_NAMES.slice(0, 59), range(1, 59).map(theirs.keyName));
});

Deno.test("parsing agrees with libtermkey under every set of flags without brackets", () => {
  const theirs = libtermkey("dumb", { delIsBackspace: false });
  const keys = [
    ...KEYS.map((bytes) => events(bytes)[0]),
    ...KEY_NAMES.slice(0, 59).filter((name) => name !== "Space").map((name) => parseKey(name)),
  ];
  for (const key of keys) {
    for (const flags of FORMATS.filter(({ brackets, mousePosition }) => !brackets && !mousePosition)) {
      const text = formatKey(key, flags), parsed = theirs.parse(text, flags);
      // With lowerSpace, libtermkey cannot read back all that it writes: f5, or a letter that starts a name.
      if (parsed !== null || !flags.lowerSpace) {
        assertEquals(formatKey(parseKey(text, flags)), parsed, JSON.stringify([text, flags]));
      }
    }
  }
});

/** Where keycaps parts from libtermkey on purpose: the terminal, the bytes, and the right events. */
const PARTINGS = {
  "SGR mouse where kmous is its prefix": ["xterm-256color", "\x1b[<0;10;20M", ["MousePress(1) @ (10,20)"]],
  "motion with no button": ["tmux-256color", "\x1b[<35;10;20M", ["MouseMove(0) @ (10,20)"]],
  "buttons above 5": ["tmux-256color", "\x1b[<66;1;1M\x1b[<128;1;1M", [
    "MousePress(6) @ (1,1)",
    "MousePress(8) @ (1,1)",
  ]],
  "large coordinates": ["tmux-256color", "\x1b[<0;5000;3000M", ["MousePress(1) @ (5000,3000)"]],
  "urxvt's mouse": ["tmux-256color", "\x1b[32;10;20M", ["MousePress(1) @ (10,20)"]],
  "a mode above 127": ["dumb", "\x1b[?2026;2$y", [{ mode: 2026 }]],
  "OSC ended by BEL": ["dumb", "\x1b]11;x\x07", [{ data: "11;x" }]],
  "OSC with 0x9c inside UTF-8": ["dumb", `\x1b]2;${utf8("✜")}\x1b\\`, [{ data: "2;✜" }]],
  "APC": ["dumb", "\x1b_Gi=1\x1b\\", [{ type: "apc" }]],
  "kitty's sub-parameters": ["dumb", "\x1b[97;1:3u", ["a"]],
  "a position": ["dumb", "\x1b[12;40R", [{ line: 12, col: 40 }]],
  "a key after rxvt's $": ["dumb", "\x1b[5$x", ["S-PageUp", "x"]],
  "a control byte inside a sequence": ["dumb", "\x1b[1\x03x", ["A-[", "1", "C-c", "x"]],
  "a code point above U+10FFFF": ["dumb", "\xf4\x90\x80\x80", Array(4).fill("\ufffd")],
  "a C1 byte in UTF-8": ["dumb", "\x9bA", ["\ufffd", "A"]],
  "three escapes": ["dumb", "\x1b\x1b\x1b", ["A-Escape", "Escape"]],
  "a function key after a gap in the numbers": ["vt52", "\x1b?t", ["F5"]],
  "an arrow that shares its byte with kbs": ["wy50", "\b", ["Left"]],
  "kf0": ["vt100", "\x1bOy", ["F0"]],
  "an extended capability": ["rxvt-unicode", "\x1bOa", ["C-Up"]],
  "modified function keys": ["xterm-256color", "\x1b[20;5~", ["C-F9"]],
  "CSI 1~ and CSI 4~": ["dumb", "\x1b[1~\x1b[4~", ["Home", "End"]],
  "Shift with a letter": ["dumb", "\x1b[97;6u", ["C-A"]],
  "a symbol that Shift has chosen": ["dumb", "\x1b[27;6;47~", ["C-/"]],
  "the modifier as the only parameter": ["dumb", "\x1b[5C", ["C-Right"]],
  "PuTTY's keypad": ["putty", "\x1bOQ\x1bOl", ["KPDiv", "KPPlus"]],
  "0x08 where the erase byte is not known": ["dumb", "\b", ["Backspace"]],
  "Ctrl+Z on the Linux console": ["linux", "\x1a", ["C-z"]],
};

for (const [what, [term, bytes, expected]] of Object.entries(PARTINGS)) {
  Deno.test(`keycaps is right where libtermkey is not: ${what}`, () => {
    const found = ours(bytes, { terminfo: loadTerminfo(term, SYSTEM) });
    assertEquals(found.length, expected.length);
    expected.forEach((wanted, i) =>
      typeof wanted === "string" ? assertEquals(found[i], wanted) : assertObjectMatch(found[i], wanted)
    );
    const theirs = libtermkey(term).decode(bytes);
    assert(
      typeof expected[0] === "object" && "data" in expected[0]
        ? theirs.length > 1
        : JSON.stringify(theirs) !== JSON.stringify(found),
      "libtermkey agrees",
    );
  });
}

Deno.test("keycaps is right where libtermkey is not: parsing Vim's brackets", () => {
  assertEquals([
    formatKey(parseKey("<C-a>", "vim")),
    libtermkey("dumb").parse("<C-a>", { altIsMeta: true, brackets: true }),
  ], ["C-a", null]);
});
