import { assertEquals, assertObjectMatch } from "@std/assert";
import { formatKey } from "../../../mod.ts";
import { events, inChunks, names } from "../../support/keys.ts";

function assertEach(cases, options = {}) {
  for (const bytes in cases) {
    const found = events(bytes, options);
    assertEquals(found.length, 1, JSON.stringify(bytes));
    assertObjectMatch(found[0], cases[bytes], JSON.stringify(bytes));
  }
}

Deno.test("kitty: actions, alternates, text, modifiers and locks", () => {
  assertEach({
    "\x1b[97;5:3u": { key: "a", modifiers: 4, action: "release", text: "" },
    "\x1b[97;1:2u": { key: "a", action: "repeat", text: "a" },
    "\x1b[1;1:3A": { key: "Up", action: "release" },
    "\x1b[1;5:3R": { key: "F3", ctrl: true, action: "release" },
    "\x1b[3;130:2~": { key: "Delete", modifiers: 1, numLock: true, action: "repeat" },
    "\x1b[1089::99;5u": { key: "с", ctrl: true, baseKey: "c" },
    "\x1b[61:43;6u": { key: "+", modifiers: 4, shiftedKey: "+", unshiftedKey: "=" },
    "\x1b[97;;229u": { key: "a", text: "å" },
    "\x1b[0;;20320:22909u": { key: "你", text: "你好" },
    "\x1b[97;57u": { super: true, hyper: true, meta: true, modifiers: 56 },
    "\x1b[97;65u": { key: "a", modifiers: 0, capsLock: true, text: "A" },
    "\x1b[97;66u": { key: "A", capsLock: true, text: "a" },
    "\x1b[57419u": { key: "Up", keypad: true },
    "\x1b[57427~": { key: "Begin" },
    "\x1b[97;257u": { type: "unknownCsi" },
    "\x1b[55296u": { type: "unknownCsi" },
  });
});

Deno.test("kitty: every functional key has a name", () => {
  const named = (number) => events(`\x1b[${number}u`)[0];
  for (let number = 57358; number <= 57454; number++) {
    assertEquals(["keysym", "function"].includes(named(number).kind), true, `${number}`);
  }
  const samples = {
    57358: "CapsLock",
    57363: "Menu",
    57376: "F13",
    57398: "F35",
    57399: "KP0",
    57414: "KPEnter",
    57416: "KPComma",
    57426: "Delete",
    57428: "MediaPlay",
    57441: "LeftShift",
    57454: "IsoLevel5Shift",
  };
  for (const number in samples) assertEquals(named(number).key, samples[number]);
});

Deno.test("win32-input-mode: keys, modifiers, locks, AltGr and releases", () => {
  assertEach({
    "\x1b[65;30;97;1;0;1_": { key: "a", modifiers: 0, text: "a", action: "press" },
    "\x1b[65;30;97;0;0;1_": { key: "a", action: "release" },
    "\x1b[67;46;3;1;8;1_": { key: "c", modifiers: 4 },
    "\x1b[65;30;65;1;160;1_": { key: "a", capsLock: true, numLock: true, text: "A" },
    "\x1b[38;72;0;1;264;1_": { key: "Up", modifiers: 4 },
    "\x1b[112;59;0;1;16;1_": { key: "F1", modifiers: 1 },
    "\x1b[8;14;8;1;0;1_": { key: "Backspace" },
    "\x1b[13;28;13;1;256;1_": { key: "KPEnter" },
    "\x1b[17;29;0;1;260;1_": { key: "RightControl" },
    "\x1b[81;16;64;1;9;1_": { key: "@", modifiers: 0 },
    "\x1b[219;26;27;1;8;1_": { key: "[", modifiers: 4 },
    "\x1b[222;40;0;1;0;1_": { key: "'", text: "" },
    "\x1b[32;57;32;1;16;1_": { key: " ", modifiers: 1 },
    "\x1b[0;0;55357;1;0;1_\x1b[0;0;56832;1;0;1_": { key: "😀" },
    "\x1b[0;0;55357;1;0;1_\x1b[0;0;55357;0;0;1_\x1b[0;0;56832;1;0;1_\x1b[0;0;56832;0;0;1_": { key: "😀" },
  });
  assertEquals(events("\x1b[65;30;97;1;0;3_b").map((key) => `${key.key} ${key.action}`), [
    "a press",
    "a repeat",
    "a repeat",
    "b press",
  ]);
  assertEquals(names("\x1b[0;0;55357;1;0;1_x"), ["\ufffd", "x"]);
});

Deno.test("mouse: X10, SGR and urxvt agree", () => {
  const cases = {
    0: "MousePress(1)",
    2: "MousePress(3)",
    3: "MouseRelease(0)",
    28: "A-C-S-MousePress(1)",
    33: "MouseDrag(2)",
    35: "MouseMove(0)",
    64: "MousePress(4)",
    67: "MousePress(7)",
    128: "MousePress(8)",
    131: "MousePress(11)",
    160: "MouseDrag(8)",
  };
  for (const [code, name] of Object.entries(cases)) {
    const bytes = `\x1b[M${String.fromCharCode(+code + 32)}*4\x1b[<${code};10;20M\x1b[${+code + 32};10;20M`;
    assertEquals(
      events(bytes, "xterm-256color").map((event) => formatKey(event, { mousePosition: true })),
      Array(3).fill(`${name} @ (10,20)`),
    );
  }
});

Deno.test("mouse: releases, any coordinate, and by option UTF-8 and pixels", () => {
  assertEach({
    "\x1b[<2;5000;70000m": { action: "release", button: 3, col: 5000, line: 70000 },
    "\x1b[M \xff\x00": { col: 223, line: 224 },
  });
  assertEach({ "\x1b[M \xdf\xbf!": { col: 2015, line: 1 } }, { utf8Mouse: true });
  assertEach({ "\x1b[<32;-3;400M": { action: "drag", col: -3, line: 400, pixels: true } }, { pixelMouse: true });
});

Deno.test("reports", () => {
  const cases = {
    "\x1b[I": { type: "focus", focused: true },
    "\x1b[O": { type: "focus", focused: false },
    "\x1b[?5;7;1R": { type: "position", line: 5, col: 7 },
    "\x1b[?2026;2$y": { type: "modeReport", private: true, mode: 2026, value: 2 },
    "\x1b[4;1$y": { type: "modeReport", private: false, mode: 4, value: 1 },
    "\x1b[48;24;80;480;720t": { type: "resize", columns: 80, rows: 24, pixelWidth: 720, pixelHeight: 480 },
    "\x1b[?997;2n": { type: "colorScheme", scheme: "light" },
    "\x1b[?62;4;c": { type: "deviceAttributes", level: 1, attributes: [62, 4] },
    "\x1b[>41;379;0c": { type: "deviceAttributes", level: 2, attributes: [41, 379, 0] },
    "\x1b[?5u": { type: "kittyFlags", flags: 5 },
    "\x1b[?1;;3$v": { type: "unknownCsi", command: "?$v", args: [1, -1, 3] },
    "\x1b[4:3;1m": { type: "unknownCsi", command: "m", args: [4, 1], subArgs: [[3], []] },
  };
  for (const bytes in cases) assertEquals(events(bytes, "xterm"), [cases[bytes]]);
});

Deno.test("half a mouse report is not finished by the bytes of the one before it", () => {
  const first = "\x1b[<0;10;20M";
  const second = "\x1b[<0;10;35M";
  for (let cut = 1; cut < second.length; cut++) {
    const found = inChunks([first, second.slice(0, cut), second.slice(cut)]);
    assertEquals(found.map((event) => event.line), [20, 35], `cut at ${cut}`);
  }
});

Deno.test("kitty: what a dead key composes keeps its text", () => {
  assertEach({
    "\x1b[201:69:101;2u": { key: "É", modifiers: 0, text: "É" },
    "\x1b[0:176:96;2u": { key: "°", modifiers: 0, text: "°" },
    "\x1b[94:32:32;2u": { key: "^", modifiers: 0, text: "^" },
    "\x1b[201::101;65u": { key: "é", capsLock: true, text: "É" },
    "\x1b[233:69:101;66u": { key: "É", capsLock: true, text: "é" },
    "\x1b[252:232:91;2u": { key: "è", unshiftedKey: "ü" },
    "\x1b[0::96u": { type: "unknownCsi" },
  });
});

Deno.test("mouse: a report whose place is not a number is one unknown sequence", () => {
  for (const bytes of ["\x1b[<32;NaN;NaNM", "\x1b[<0;5;NaNm", "\x1b[<NaN;NaN;NaNM", "\x1b[32;NaN;7M"]) {
    assertEquals(inChunks([...bytes, "x"]).map((event) => event.type), ["unknownCsi", "key"], JSON.stringify(bytes));
  }
  assertEquals(names("\x1b[Nab\x1b[<0;Nx"), ["CSI N", "a", "b", "CSI N", "x"]);
});

Deno.test("win32-input-mode: the two Shift keys, and a character composed with Alt and the keypad", () => {
  assertEach({
    "\x1b[16;42;0;1;16;1_": { key: "LeftShift" },
    "\x1b[16;54;0;1;16;1_": { key: "RightShift" },
    "\x1b[18;56;233;0;0;1_": { key: "é", action: "press", text: "é" },
  });
});

Deno.test("SS3 takes xterm's modifiers and no larger number", () => {
  assertEquals(names("\x1bO16P\x1bO17P"), ["Super-A-C-S-F1", "A-O", "1", "7", "P"]);
});
