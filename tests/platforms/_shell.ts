/** Programs under a real interactive shell, on each of the three runtimes. */

import { Pty } from "../support/pty.ts";
import { folder } from "../support/run.ts";
import { IS_LINUX, IS_MAC } from "../support/systems.ts";
import { withMacHabits } from "./_macos.ts";
import { RUNTIMES } from "./_runtimes.ts";

export const PROMPT = "shell> ";
/** The sh of macOS is bash. */
const PLAIN_SH = IS_MAC ? "/bin/dash" : "sh";

/** Deno with the least that lets it start a child, Deno with FFI, both Nodes, and Bun. */
export const SETUPS = RUNTIMES.flatMap((runtime) => {
  if (runtime.os === "windows") return [];
  if (runtime.kind !== "deno") return [{ runtime, name: runtime.name, flags: [] }];
  if (runtime.name !== "deno-2.9-built") return [];
  const flags = ["-R", "-E", "--allow-run"];
  return [{ runtime, name: "deno", flags }, { runtime, name: "deno with FFI", flags: [...flags, "--allow-ffi"] }];
});

if (SETUPS.length === 0) {
  throw new Error("the tests under a shell need deno-2.9-built, a Node or Bun, and $KEYCAPS_TEST_RUNTIMES names none");
}

/** The same, and each once more with macOS's habits, for the tests of jobs, pipelines and the watchdog. */
export const JOB_SETUPS = [...SETUPS, ...withMacHabits(SETUPS)];

/** What ps(1) prints. */
export function ps(...args) {
  return new TextDecoder().decode(new Deno.Command("ps", { args }).outputSync().stdout);
}

/** An interactive sh, which unlike bash does not mend the terminal after a job. */
export class Shell extends Pty {
  dir = folder();
  /** The process that `run` has started. */
  pid;
  #setup;

  constructor(setup, { answer = undefined, shell = [PLAIN_SH, "-i"], env = {} } = {}) {
    super(answer);
    this.#setup = setup;
    this.spawn(shell, { ...setup.runtime.env, PS1: PROMPT, ...env });
  }

  /** Types the command that runs a script, with the words `before` it, and waits until that has started. */
  async run(code, before = "") {
    const { runtime, flags } = this.#setup;
    await this.expect(PROMPT);
    const command = runtime.script(this.dir, `console.log("pid " + process.pid + ".");\n${code}`, flags);
    this.type(`${before} ${command.join(" ")}\r`);
    await this.until(() => this.pid = Number(/pid (\d+)\./.exec(this.output)?.[1]), "the program's start");
  }

  get isStopped() {
    if (!IS_LINUX) return ps("-o", "stat=", "-p", `${this.pid}`).includes("T");
    return / T /.test(Deno.readTextFileSync(`/proc/${this.pid}/stat`));
  }

  signal(name) {
    Deno.kill(this.pid, name);
  }

  signalUnlessEnded(name) {
    try {
      this.signal(name);
    } catch {
      // It has ended already.
    }
  }

  /** Waits for the prompt, and gives the status of the job that has ended or stopped. */
  async status() {
    await this.expect(PROMPT);
    const from = this.output.length;
    this.type('echo "status $?".\n');
    let found;
    await this.until(() => found = /status (\d+)\./.exec(this.output.slice(from)), "the status");
    await this.expect(PROMPT);
    return Number(found[1]);
  }

  async [Symbol.asyncDispose]() {
    this.signalUnlessEnded("SIGKILL");
    await super[Symbol.asyncDispose]();
    this.dir[Symbol.dispose]();
  }
}

/** Defines a test for each runtime. It gets a shell, and the setup. */
export function shellTest(what, body, options = undefined) {
  for (const setup of JOB_SETUPS) {
    Deno.test(`${setup.name}: ${what}`, async () => {
      await using shell = new Shell(setup, options);
      await body(shell, setup);
    });
  }
}
