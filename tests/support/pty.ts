import { KeptProcess } from "./_keeper.ts";
import { BASE_ENV, bytesOf, folder, latin1, said, scriptArguments } from "./run.ts";
import { ignoreThisFile, IS_MAC, IS_WINDOWS } from "./systems.ts";

// Windows has no pseudo-terminal of this kind.
if (IS_WINDOWS) ignoreThisFile();

/** Whether programs run under a keeper, as macOS needs. $KEYCAPS_TEST_KEEPER tries that on Linux. */
const HAS_KEEPER = IS_MAC || Deno.env.has("KEYCAPS_TEST_KEEPER");

const c = IS_WINDOWS ? undefined : Deno.dlopen(IS_MAC ? "/usr/lib/libSystem.B.dylib" : "libc.so.6", {
  posix_openpt: { parameters: ["i32"], result: "i32" },
  grantpt: { parameters: ["i32"], result: "i32" },
  unlockpt: { parameters: ["i32"], result: "i32" },
  ptsname_r: { parameters: ["i32", "buffer", "usize"], result: "i32" },
  open: { parameters: ["buffer", "i32"], result: "i32" },
  close: { parameters: ["i32"], result: "i32" },
  read: { parameters: ["i32", "buffer", "usize"], result: "isize" },
  write: { parameters: ["i32", "buffer", "usize"], result: "isize" },
}).symbols;

/** O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC */
const OPEN_FLAGS = IS_MAC ? 0x1020006 : 0o2004402;
const PENDIN = 0x20000000;
/** How long a test waits for what it expects. It only bounds a failure, so it suits the slowest machine under qemu. */
const PATIENCE = Number(Deno.env.get("KEYCAPS_TEST_PATIENCE") ?? 180) * 1000;

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** A real pseudo-terminal. The test holds the master, as a terminal emulator would. */
export class Pty {
  path;
  /** All that the program has written, one character a byte. */
  output = "";
  child;
  #master;
  #slave;
  #dir = folder();
  #timer = setInterval(() => this.#pump(), 2);
  #unsent = "";
  #seen = 0;
  #answered = 0;
  #answer;
  #status;

  /** `answer` is `[pattern, reply]`: `reply` gives what the terminal sends back for each match in the output. */
  constructor(answer = undefined) {
    const name = new Uint8Array(128);
    this.#answer = answer;
    this.#master = c.posix_openpt(OPEN_FLAGS);
    if (c.grantpt(this.#master) || c.unlockpt(this.#master) || c.ptsname_r(this.#master, name, 128n)) {
      throw new Error("no pty");
    }
    this.path = latin1(name.subarray(0, name.indexOf(0)));
    this.#slave = c.open(name, OPEN_FLAGS);
    this.stty("rows", "24", "cols", "80");
    this.original = this.stty("-g");
  }

  #pump() {
    if (this.#master < 0) return;
    const buffer = new Uint8Array(4096);
    for (let count; (count = Number(c.read(this.#master, buffer, 4096n))) > 0;) {
      this.output += latin1(buffer.subarray(0, count));
    }
    const from = this.#answered;
    for (const match of this.#answer ? this.output.slice(from).matchAll(this.#answer[0]) : []) {
      this.#answered = from + match.index + match[0].length;
      this.#unsent += this.#answer[1](...match) ?? "";
    }
    const chunk = bytesOf(this.#unsent.slice(0, 4096));
    if (chunk.length) {
      this.#unsent = this.#unsent.slice(Math.max(Number(c.write(this.#master, chunk, BigInt(chunk.length))), 0));
    }
  }

  /** Starts a program as the leader of a new session, with this as its controlling terminal. */
  spawn(command, env = {}, redirections = "") {
    const options = { cwd: this.#dir.path, clearEnv: true, env: { ...BASE_ENV, TERM: "xterm-256color", ...env } };
    const start = (words) => {
      const args = ["-c", `exec "$@" <>"$0" >&0 2>&0 ${redirections}`, this.path, ...words];
      return new Deno.Command("sh", { ...options, args, detached: true, stdin: "null" }).spawn();
    };
    this.child = HAS_KEEPER ? new KeptProcess(start, command, `${this.#dir.path}/keeper`) : start(command);
    this.#status = this.child.status;
    return this;
  }

  command(code, flags = []) {
    return [Deno.execPath(), ...scriptArguments(this.#dir, code, flags)];
  }

  script(code, flags = [], env = {}) {
    return this.spawn(this.command(code, flags), env);
  }

  type(text) {
    this.#unsent += text;
    this.#pump();
  }

  async until(isMet, what = isMet) {
    for (const deadline = Date.now() + PATIENCE; !isMet(); await sleep(2)) {
      if (Date.now() > deadline) {
        throw new Error(
          `waited in vain for ${JSON.stringify(`${what}`)} in ${JSON.stringify(this.output.slice(-2000))}`,
        );
      }
    }
  }

  /** Waits for text that comes after whatever was last expected. */
  async expect(text) {
    await this.until(() => this.output.includes(text, this.#seen), text);
    this.#seen = this.output.indexOf(text, this.#seen) + text.length;
  }

  /** The values that the script has said. */
  get said() {
    // Wine's console hides the cursor and clears the line around whatever it draws.
    return said(new TextDecoder().decode(bytesOf(this.output)).replace(/\x1b\[(?:\?25[hl]|K)/g, ""));
  }

  /** Waits for the program to end by itself, and gives its exit code or the signal that killed it. */
  async ended() {
    let status;
    this.#status.then((value) => status = value);
    await this.until(() => status, "the end of the program");
    this.#pump();
    return status.signal ?? status.code;
  }

  stty(...args) {
    const { stdout, stderr, success } = new Deno.Command("stty", { args: [IS_MAC ? "-f" : "-F", this.path, ...args] })
      .outputSync();
    if (!success) throw new Error(latin1(stderr));
    // macOS sets PENDIN whenever line mode comes back on, until the next read. It is no setting of anyone's.
    return latin1(stdout).replace(/(?<=:lflag=)\w+/, (flags) => ((parseInt(flags, 16) & ~PENDIN) >>> 0).toString(16));
  }

  /** Which of these tty flags are on. */
  flags(names = "icanon echo isig") {
    const words = this.stty("-a").split(/\s+/);
    return names.split(" ").filter((name) => words.includes(name)).join(" ");
  }

  /** What the output has switched on and not off, as a terminal would track it. */
  get modes() {
    const modes = new Set();
    let kitty = 0;
    for (
      const [sequence, mode, set] of this.output.matchAll(/\x1b\[\?(\d+)([hl])|\x1b[=>]|\x1b\[(?:>4;2m|>4m|>\d+u|<u)/g)
    ) {
      if (mode) modes[(set === "h") === (mode !== "25") ? "add" : "delete"](mode);
      else if (sequence.endsWith("u")) kitty += sequence[2] === ">" ? 1 : -1;
      else modes[/=|2m/.test(sequence) ? "add" : "delete"](sequence.length === 2 ? "keypad" : "modifyOtherKeys");
    }
    return [...modes, ...kitty ? [`kitty x${kitty}`] : []].sort();
  }

  get isGivenBack() {
    return this.stty("-g") === this.original && this.modes.length === 0;
  }

  kill() {
    try {
      this.child?.kill("SIGKILL");
    } catch {
      // It has ended already.
    }
  }

  /** Closes the master, as closing the window does. */
  hangUp() {
    if (this.#master >= 0) c.close(this.#master);
    this.#master = -1;
  }

  async [Symbol.asyncDispose]() {
    clearInterval(this.#timer);
    this.kill();
    // On macOS, a session's leader does not end while its terminal has output that nobody has read.
    this.hangUp();
    await this.child?.release?.();
    await this.#status;
    c.close(this.#slave);
    this.#dir[Symbol.dispose]();
  }
}

/**
 * An `answer` for a terminal that knows the primary device attributes, `replies`, and the capabilities in `terminfo`.
 */
export function answering(replies = {}, terminfo = undefined) {
  const hex = (text) => [...text].map((char) => char.charCodeAt(0).toString(16).padStart(2, "0")).join("");
  return [/\x1b\[[?>]?\d*\$?[cnpqtu]|\x1b[P\]][^\x1b]*\x1b\\/g, (request) => {
    if (!terminfo || !request.startsWith("\x1bP+q")) return { "\x1b[c": "\x1b[?62;22c", ...replies }[request];
    const name = request.slice(4, -2), value = terminfo[latin1(Uint8Array.fromHex(name))];
    return value === undefined
      ? `\x1bP0+r${name}\x1b\\`
      : `\x1bP1+r${name}${value === true ? "" : `=${hex(value)}`}\x1b\\`;
  }];
}
