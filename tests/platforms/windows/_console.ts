/** A real Windows console, for a test that itself runs on Windows. The test types into its queue and reads its screen. */

import { IS_WINDOWS } from "../../support/systems.ts";

const HANDLE = "pointer";
const call = (result, ...parameters) => ({ parameters, result });
const KERNEL = {
  AllocConsole: call("i32"),
  CloseHandle: call("i32", HANDLE),
  CreateConsoleScreenBuffer: call(HANDLE, "u32", "u32", "buffer", "u32", "pointer"),
  CreateFileW: call(HANDLE, "buffer", "u32", "u32", "buffer", "u32", "u32", HANDLE),
  CreateProcessW: call(
    "i32",
    "pointer",
    "buffer",
    "pointer",
    "pointer",
    "i32",
    "u32",
    "pointer",
    "pointer",
    "buffer",
    "buffer",
  ),
  FlushConsoleInputBuffer: call("i32", HANDLE),
  GetConsoleMode: call("i32", HANDLE, "buffer"),
  GetExitCodeProcess: call("i32", HANDLE, "buffer"),
  ReadConsoleOutputCharacterW: call("i32", HANDLE, "buffer", "u32", "u32", "buffer"),
  SetConsoleActiveScreenBuffer: call("i32", HANDLE),
  SetConsoleMode: call("i32", HANDLE, "u32"),
  TerminateProcess: call("i32", HANDLE, "u32"),
  WriteConsoleInputW: call("i32", HANDLE, "buffer", "u32", "buffer"),
};

const kernel = IS_WINDOWS && Deno.dlopen("kernel32.dll", KERNEL).symbols;
export const IS_WINE = IS_WINDOWS &&
  Deno.dlopen("ntdll.dll", { wine_get_version: { ...call("pointer"), optional: true } }).symbols.wine_get_version !==
    null;

/** The bits of the input's mode: Ctrl+C is a signal, lines are edited, typing is echoed, and keys are sequences. */
export const [PROCESSED_INPUT, LINE_INPUT, ECHO_INPUT, SEQUENCES_IN] = [0x1, 0x2, 0x4, 0x200];
export const COOKED = PROCESSED_INPUT | LINE_INPUT | ECHO_INPUT;
/** The bit of the output's mode by which escape sequences act. The classic console starts without it. */
export const SEQUENCES_OUT = 0x4;
const CLASSIC_OUTPUT = 0x3;

const [READ_AND_WRITE, SHARED, OPEN_EXISTING, TEXT_MODE, STILL_ACTIVE] = [0xc0000000, 3, 3, 1, 259];
const [KEY_EVENT, IS_DOWN] = [1, 1];
/** `SECURITY_ATTRIBUTES` for a handle that a child inherits. */
const INHERITED = Uint32Array.of(24, 0, 0, 0, 1, 0);
/** `STARTUPINFOW` in 64-bit words: its size, the flag that says to use the standard handles, and where those start. */
const STARTUP = { words: 13, flagsAt: 7, useHandles: 0x100n << 32n, handlesAt: 10 };
const PATIENCE = Number(Deno.env.get("KEYCAPS_TEST_PATIENCE") ?? 180) * 1000;

const wide = (text) => Uint16Array.from({ length: text.length + 1 }, (_, i) => text.charCodeAt(i) || 0);
const open = (name) => kernel.CreateFileW(wide(name), READ_AND_WRITE, SHARED, INHERITED, OPEN_EXISTING, 0, null);

function numberFrom(get, handle) {
  const number = new Uint32Array(1);
  if (!get(handle, number)) throw new Error("this process has no console, and could not make one");
  return number[0];
}

/** This process's console, with an empty screen of its own and the modes of a classic console. */
export class Console {
  #input;
  #screen;
  #usersScreen;
  #usersMode;
  #process;

  constructor() {
    // It fails, harmlessly, if there is one already.
    kernel.AllocConsole();
    this.#input = open("CONIN$");
    this.#usersScreen = open("CONOUT$");
    this.#usersMode = this.inputMode;
    this.#screen = kernel.CreateConsoleScreenBuffer(READ_AND_WRITE, SHARED, INHERITED, TEXT_MODE, null);
    kernel.SetConsoleMode(this.#input, COOKED);
    kernel.SetConsoleMode(this.#screen, CLASSIC_OUTPUT);
    kernel.SetConsoleActiveScreenBuffer(this.#screen);
    kernel.FlushConsoleInputBuffer(this.#input);
  }

  /** Starts a program with the console as its three standard streams. */
  spawn(words) {
    const startup = new BigUint64Array(STARTUP.words);
    startup[0] = BigInt(startup.byteLength);
    startup[STARTUP.flagsAt] = STARTUP.useHandles;
    const handles = [this.#input, this.#screen, this.#screen].map((handle) => Deno.UnsafePointer.value(handle));
    startup.set(handles, STARTUP.handlesAt);
    const line = words.map((word) => `"${word}"`).join(" ");
    const started = new BigUint64Array(3);
    if (!kernel.CreateProcessW(null, wide(line), null, null, 1, 0, null, null, startup, started)) {
      throw new Error(`cannot start ${line}`);
    }
    this.#process = Deno.UnsafePointer.create(started[0]);
    kernel.CloseHandle(Deno.UnsafePointer.create(started[1]));
  }

  get inputMode() {
    return numberFrom(kernel.GetConsoleMode, this.#input);
  }

  get outputMode() {
    return numberFrom(kernel.GetConsoleMode, this.#screen);
  }

  /** What the top of the screen shows, with each run of blanks as one. */
  get text() {
    const [cells, count] = [new Uint16Array(4000), new Uint32Array(1)];
    kernel.ReadConsoleOutputCharacterW(this.#screen, cells, cells.length, 0, count);
    return String.fromCharCode(...cells.subarray(0, count[0])).replace(/ +/g, " ").trim();
  }

  /** Types once the console is raw, since until then a Ctrl+C would be a signal for this process too. */
  async type(text) {
    await this.until(() => (this.inputMode & COOKED) === 0, "the console to be raw");
    const records = text.split("").flatMap((unit) => [KEY_EVENT, 0, IS_DOWN, 0, 1, 0, 0, unit.charCodeAt(0), 0, 0]);
    kernel.WriteConsoleInputW(this.#input, Uint16Array.from(records), text.length, new Uint32Array(1));
  }

  async until(isMet, what) {
    const deadline = Date.now() + PATIENCE;
    while (!isMet()) {
      if (Date.now() > deadline) throw new Error(`waited in vain for ${what} in ${JSON.stringify(this.text)}`);
      await new Promise((resolve) => setTimeout(resolve, 5));
    }
  }

  /** Waits for the program to end by itself, and gives its exit code. */
  async ended() {
    const code = () => numberFrom(kernel.GetExitCodeProcess, this.#process);
    await this.until(() => code() !== STILL_ACTIVE, "the end of the program");
    return code();
  }

  async [Symbol.asyncDispose]() {
    if (this.#process) {
      kernel.TerminateProcess(this.#process, 1);
      await this.ended();
      kernel.CloseHandle(this.#process);
    }
    kernel.SetConsoleMode(this.#input, this.#usersMode);
    kernel.SetConsoleActiveScreenBuffer(this.#usersScreen);
    for (const handle of [this.#input, this.#screen, this.#usersScreen]) kernel.CloseHandle(handle);
  }
}
