import { existsSync } from "@std/fs";
import { join } from "@std/path";
import { sleep } from "../support/pty.ts";
import { BASE_ENV, bytesOf, folder, latin1, ROOT, run } from "../support/run.ts";
import { Display } from "./_display.ts";

/** The checkout under test. $KEYCAPS_TEST_CHECKOUT names another, to see a test fail on an older release. */
export const CHECKOUT = Deno.env.get("KEYCAPS_TEST_CHECKOUT") ?? ROOT;

const PATIENCE = 60_000;
const POLL_TIME = 20;
/** How long a window must look the same to count as drawn. It is less than half of any cursor's blink. */
const STILL_TIME = 200;
/** Long enough for a window to stop showing its size, of which it gives no other sign. */
const SIZE_SHOWN_TIME = 2000;

/** What runs in the emulator in place of the user's shell. It runs each job that is named on a FIFO. */
const SHELL = `#!/bin/bash
cd "$(dirname "$0")"
exec 3<>jobs
echo $$ >ready
while read -r job <&3; do
  bash "$job" 3<&-
  echo $? >"$job.ending"
  mv "$job.ending" "$job.status"
done
`;

/** Sends the file `request`, and keeps the input up to position report number $1 and for $2 seconds more. */
const EXCHANGE = `settings=$(stty -g)
stty raw -echo
cat request
LC_ALL=C
report=$'\\033''\\[[0-9]+;[0-9]+R$'
answer=
for ((left = $1; left > 0;)); do
  IFS= read -r -N 1 -t 10 byte || break
  answer+=$byte
  if [[ $answer =~ $report ]]; then ((left--)); fi
done
sleep "$2"
stty min 0 time 0
{ printf %s "$answer"; cat; } >answer
stty "$settings"
`;

/** Every terminal answers this request, and only after it has dealt with all that came before. */
export const POSITION_REQUEST = "\x1b[6n";
export const POSITION_REPORT = /\x1b\[(\d+);(\d+)R/g;

/** A word as the shell must be given it. */
export const quoted = (word) => `'${word.replaceAll("'", `'\\''`)}'`;

/**
 * A real terminal emulator on a display of its own, with an empty home folder and a shell that takes orders.
 *
 * ```ts
 * await using terminal = await Window.open(emulator);
 * await terminal.script(`console.log(k.loadTerminfo().name)`, ["-R", "-E"]);
 * await (await terminal.stillPicture()).save(`names/${emulator.name}`);
 * ```
 */
export class Window {
  emulator;
  #dir = folder({ shell: SHELL, exchange: EXCHANGE });
  #display;
  #child;
  #hasEnded = false;
  #rectangle;
  /** When the window was last seen to have a new size. */
  #sizedAt;
  #jobs = 0;

  static async open(emulator) {
    const window = new Window();
    window.emulator = emulator;
    try {
      await window.#start();
      return window;
    } catch (error) {
      await window[Symbol.asyncDispose]();
      throw error;
    }
  }

  async #start() {
    this.#display = await Display.start();
    for (const name of ["home", "run"]) Deno.mkdirSync(this.path(name), { mode: 0o700 });
    Deno.chmodSync(this.path("shell"), 0o755);
    await run("mkfifo", [this.path("jobs")]);
    const { NO_COLOR: _, ...base } = BASE_ENV;
    const env = {
      ...base,
      DISPLAY: this.#display.name,
      HOME: this.path("home"),
      SHELL: "/bin/bash",
      DBUS_SESSION_BUS_ADDRESS: "disabled:",
      // Sockets go here, so that a multiplexer never joins one of the developer's own sessions.
      XDG_RUNTIME_DIR: this.path("run"),
      TMUX_TMPDIR: this.path("run"),
      SCREENDIR: this.path("run"),
    };
    const args = ["-c", 'exec "$@" >"$0" 2>&1', this.path("log"), ...this.emulator.command, this.path("shell")];
    this.#child = new Deno.Command("sh", { args, env, clearEnv: true, stdin: "null" }).spawn();
    this.#child.status.then(() => this.#hasEnded = true);
    await this.until(() => this.has("ready"), "its shell");
    await this.until(async () => {
      this.#rectangle = await this.#display.focusWindow();
      return this.#rectangle;
    }, "its window");
    await this.exchange("");
    this.#sizedAt = Date.now();
    if (this.emulator.hasStatusLine) this.#rectangle.height -= Math.ceil(this.#rectangle.height / 24) + 2;
  }

  /** The path of a file in the folder that jobs run in. */
  path(name) {
    return join(this.#dir.path, name);
  }

  has(name) {
    return existsSync(this.path(name));
  }

  read(name) {
    return Deno.readTextFileSync(this.path(name));
  }

  async until(isMet, what) {
    const deadline = Date.now() + PATIENCE;
    while (!await isMet()) {
      if (this.#hasEnded || Date.now() > deadline) {
        throw new Error(
          `${this.emulator.name}: waited in vain for ${what}. It logged: ${this.read("log").slice(-500)}`,
        );
      }
      await sleep(POLL_TIME);
    }
  }

  /** Runs shell commands on the terminal. A failure throws, with what they wrote to the file `errors`. */
  async shell(commands) {
    const job = `job${++this.#jobs}`;
    this.#dir.write(job, commands);
    this.#dir.write("errors", "");
    Deno.writeTextFileSync(this.path("jobs"), `${job}\n`);
    await this.until(() => this.has(`${job}.status`), commands);
    const status = Number(this.read(`${job}.status`));
    if (status !== 0) throw new Error(`${commands} ended with ${status}: ${this.read("errors")}`);
  }

  /** Runs Deno on the terminal, with its stdout in the file `stdout` if that is given. */
  async deno(args, stdout = undefined) {
    // Without -q, Deno itself erases the screen below the cursor.
    const command = [Deno.execPath(), "run", "-q", "--no-config", "--no-prompt", ...args].map(quoted).join(" ");
    await this.shell(`${command} ${stdout ? `>${quoted(stdout)}` : ""} 2>errors`);
  }

  /**
   * Runs `code` as a module in which `k` is keycaps, and gives the values that it passed to `say`.
   * They travel by stderr, so that they need no permission and stay off the screen.
   */
  async script(code, flags = []) {
    const prelude = `import * as k from ${JSON.stringify(join(CHECKOUT, "mod.ts"))};
const say = (value) => console.error("=" + JSON.stringify(value ?? null));\n`;
    await this.deno([...flags, this.#dir.write(`script${this.#jobs}.ts`, prelude + code)]);
    return this.said;
  }

  /** What the script that runs, or ran last, has said. */
  get said() {
    return [...this.read("errors").matchAll(/^=(.*)\n/gm)].map(([, json]) => JSON.parse(json));
  }

  /**
   * Sends bytes to the terminal with no help from keycaps, and gives all the input that there is once it has dealt
   * with them and `lateTime` more milliseconds have passed. Both are strings of one character a byte.
   */
  async exchange(request, lateTime = 0) {
    const count = request.split(POSITION_REQUEST).length;
    this.#dir.write("request", bytesOf(request + POSITION_REQUEST));
    await this.shell(`bash exchange ${count} ${lateTime / 1000}`);
    const answer = latin1(Deno.readFileSync(this.path("answer")));
    const reports = [...answer.matchAll(POSITION_REPORT)];
    if (reports.length < count) throw new Error(`${this.emulator.name} answered only ${JSON.stringify(answer)}`);
    const last = reports.at(-1);
    return answer.slice(0, last.index) + answer.slice(last.index + last[0].length);
  }

  /** Really presses keys, named as xdotool names them: `alt+a`, `KP_Enter`. */
  async press(...keys) {
    await this.#display.client("xdotool", "key", "--delay", 60, ...keys);
  }

  /** The terminal's width in cells, as its tty has it. */
  async columns() {
    await this.shell("stty size >size");
    return Number(this.read("size").split(" ")[1]);
  }

  /** Gives the window another width in pixels, and waits until its tty knows. */
  async resize(width) {
    const before = await this.columns();
    await this.setWidth(width);
    await this.until(async () => await this.columns() !== before, "its new size");
    this.#sizedAt = Date.now();
  }

  /** The same without the wait, for when a job is running. */
  async setWidth(width) {
    await this.#display.client("xdotool", "windowsize", this.#rectangle.id, width, "y");
    this.#rectangle.width = width;
    this.#sizedAt = Date.now();
  }

  /** The window as it looks now. The emulator may not yet have drawn all that it was sent. */
  picture() {
    return this.#display.capture(this.#rectangle);
  }

  /** The window once it has stopped changing and, if `earlier` is given, no longer looks like that picture. */
  async stillPicture(earlier = undefined) {
    if (this.emulator.showsSize) await sleep(Math.max(this.#sizedAt + SIZE_SHOWN_TIME - Date.now(), 0));
    let picture = this.picture();
    await this.until(async () => {
      const previous = picture;
      await sleep(STILL_TIME);
      picture = this.picture();
      return picture.differenceFrom(previous) === 0 && (!earlier || picture.differenceFrom(earlier) > 0);
    }, "the window to be drawn");
    return picture;
  }

  async [Symbol.asyncDispose]() {
    if (this.#child && !this.#hasEnded) {
      // A multiplexer outlives its window, and ends only when its shell does.
      if (this.has("ready")) await run("bash", ["-c", 'kill -HUP "$(cat "$0")"', this.path("ready")]);
      await sleep(100);
      try {
        this.#child.kill("SIGKILL");
      } catch {
        // It has ended already.
      }
      await this.#child.status;
    }
    await this.#display?.[Symbol.asyncDispose]();
    this.#dir[Symbol.dispose]();
  }
}
