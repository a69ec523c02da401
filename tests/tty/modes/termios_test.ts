import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { closeSync, constants, openSync } from "node:fs";
import * as k from "../../../mod.ts";
import { Pty } from "../../support/pty.ts";

/** Runs a test on another terminal than stdin. */
function onTerminal(name, test) {
  Deno.test(name, async () => {
    await using pty = new Pty();
    const fd = openSync(pty.path, constants.O_RDWR | constants.O_NOCTTY);
    try {
      await test(pty, { fd });
    } finally {
      k.readMode(0, { fd });
      closeSync(fd);
    }
  });
}

onTerminal("readMode() sets each mode from the saved settings", (pty, device) => {
  const expected = [
    "icanon echo isig ixon icrnl opost",
    "icanon isig ixon icrnl opost",
    "isig ixon icrnl opost",
    "icrnl opost",
    "",
  ];
  for (const mode of [5, 1, 4, 2, 3]) {
    k.readMode(mode, device);
    assertEquals(pty.flags("icanon echo isig ixon icrnl opost"), expected[mode - 1]);
  }
  k.readMode("RESTORE", device);
  assert(pty.isGivenBack);
});

onTerminal("mode 1 undoes what a child changed, and after mode 0 the change is kept", (pty, device) => {
  k.readMode(1, device);
  pty.stty("-ixon");
  k.readMode(1, device);
  assertEquals(pty.flags("ixon"), "ixon");
  k.readMode(0, device);
  pty.stty("-ixon");
  for (const mode of [1, 4, 0]) k.readMode(mode, device);
  assertEquals(pty.flags("ixon icanon"), "icanon");
});

onTerminal("another terminal can be read, and Enter is CR in ultra-raw", async (pty, device) => {
  k.readMode("ultra-raw", device);
  assertEquals(await k.readKey({ ...device, timeout: 10 }), null);
  pty.type("\rline\r");
  assertEquals([await k.readKey(device), await k.readLine(device)], ["\r", "line"]);
  k.readMode(0, device);
  pty.stty("erase", "^H");
  using input = new k.TermKey({ ...device, term: "xterm-256color", paste: true });
  pty.type("\x08");
  assertEquals((await input.waitKey()).key, "Backspace");
  await pty.until(() => pty.modes.includes("2004"));
});

onTerminal("the size and speed can be read, set, and handed to setupterm()", (pty, device) => {
  k.setTerminalSize({ columns: 132, pixelWidth: 640, pixelHeight: 480 }, device);
  pty.stty("9600");
  assertEquals([k.getTerminalSize(device), pty.stty("size")], [{
    columns: 132,
    rows: 24,
    pixelWidth: 640,
    pixelHeight: 480,
  }, "24 132\n"]);
  assertEquals(k.getSpeed(device), { input: 9600, output: 9600 });
  k.setupterm("ansi", { speed: k.getSpeed(device) });
  assertEquals(k.baudrate, 9600);
  assertThrows(() => k.setTerminalSize({ rows: 70000 }, device), k.KeycapsError, "0 to 65535");
  assertThrows(() => k.setTerminalSize({ cols: 1 }, device), k.KeycapsError, "use rows, columns");
});

onTerminal("control characters can be read and set, and a bad call changes nothing", (pty, device) => {
  assertThrows(() => k.setControlChars({ ERASE: 8, BREAK: 1 }, device), k.KeycapsError, "use DISCARD, ");
  for (const KILL of ["", "ab", 256, -1, 1.5, "€"]) {
    assertThrows(() => k.setControlChars({ ERASE: 8, KILL }, device), k.KeycapsError, "0 to 255");
  }
  assert(pty.isGivenBack);
  k.setControlChars({ INTERRUPT: "\x07", ERASE: 8 }, device);
  assertStringIncludes(pty.stty("-a"), "intr = ^G");
  const { INTERRUPT, ERASE, SUSPEND } = k.getControlChars(device);
  assertEquals([INTERRUPT, ERASE, SUSPEND], ["\x07", "\b", "\x1a"]);
});

onTerminal("a TermKey that cannot switch its features on leaves no mode behind", (pty) => {
  const fd = openSync(pty.path, constants.O_RDONLY | constants.O_NOCTTY);
  try {
    const start = () => new k.TermKey({ fd, paste: true });
    assertThrows(start, k.KeycapsError, "cannot write to the terminal");
    assert(pty.isGivenBack);
    k.readMode("raw", { fd });
    const raw = pty.stty("-g");
    assertThrows(start, k.KeycapsError, "cannot write to the terminal");
    assertEquals(pty.stty("-g"), raw);
    k.readMode("restore", { fd });
    assert(pty.isGivenBack);
  } finally {
    closeSync(fd);
  }
});

Deno.test("what is not a terminal has no settings, and a descriptor that cannot be read is an I/O error", async () => {
  const fd = openSync("/dev/null", "w");
  assertEquals([k.getTerminalSize({ fd }), k.getSpeed({ fd }), k.getControlChars({ fd })], [null, null, null]);
  assertEquals(
    (await k.readKey({ fd }).catch((error) => error)).message,
    `cannot read descriptor ${fd}: Bad file descriptor`,
  );
  closeSync(fd);
});
