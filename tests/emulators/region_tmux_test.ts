/** A live region in a real tmux, which tells what its screen and its history hold, and behind mosh in that. */

import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import { sleep } from "../support/pty.ts";
import { seeded } from "../support/random.ts";
import { folder, ROOT, run, scriptArguments } from "../support/run.ts";

const PATIENCE = Number(Deno.env.get("KEYCAPS_TEST_PATIENCE") ?? 180) * 1000;
const HEIGHT = 20;

/** At each key it calls the region's method that the file `order` names. */
const PROGRAM = `
  import { detectOutput } from ${JSON.stringify(join(ROOT, "terminfo/output/mod.ts"))};
  import { LiveRegion } from ${JSON.stringify(join(ROOT, "tty/region/mod.ts"))};
  using input = new k.TermKey();
  using region = new LiveRegion(input, detectOutput());
  /** Prints numbered lines, each with an update of rows that are long and short by turns. */
  const run = async (lines) => {
    for (let i = 0; i < lines; i++) {
      if (i % 3 === 0) region.print("line " + i);
      region.update([0, 1, 2].map((row) => "x".repeat((i >> row) % 2 ? 70 : 5)).concat(i + " of " + lines));
      await sleep(10);
    }
    region.update(["done"]);
  };
  let count = 0;
  input.write("\\x1b]2;0\\x07");
  for await (const event of input) {
    if (event.type !== "key") continue;
    const [method, ...args] = JSON.parse(Deno.readTextFileSync(new URL("order", import.meta.url)));
    if (method === "lend") await k.lendTerminal(() => console.log(args[0]));
    else if (method === "run") run(...args);
    else region[method](...args);
    input.write("\\x1b]2;" + ++count + "\\x07");
  }`;

/** A server of its own, with one window that runs the program. */
class Tmux {
  #dir = folder({ config: "set -g status off\n" });
  #orders = 0;
  #moshServer;

  async #command(...args) {
    const own = ["-u", "-S", join(this.#dir.path, "socket"), "-f", join(this.#dir.path, "config")];
    const { code, stdout, stderr } = await run("tmux", [...own, ...args.map(String)], { cwd: this.#dir.path });
    assertEquals(code, 0, stderr);
    return stdout;
  }

  async #expect(look, expected, message) {
    const deadline = Date.now() + PATIENCE;
    while (JSON.stringify(await look()) !== JSON.stringify(expected) && Date.now() < deadline) await sleep(10);
    assertEquals(await look(), expected, message);
  }

  #expectDone() {
    return this.#expect(() => this.#command("display", "-p", "#{pane_title}"), `${this.#orders}\n`);
  }

  /** Starts the program under a mosh server on loopback, and gives the command of a client for it. */
  async #behindMosh(program) {
    const args = ["new", "-i", "127.0.0.1", "-c", "256", "--", ...program];
    const { stdout, stderr } = await run("mosh-server", args);
    const [, port, key] = /MOSH CONNECT (\d+) (\S+)/.exec(stdout);
    this.#moshServer = Number(/pid = (\d+)/.exec(stderr)[1]);
    return ["env", "LC_ALL=C.UTF-8", "MOSH_TITLE_NOPREFIX=1", `MOSH_KEY=${key}`, "mosh-client", "127.0.0.1", port];
  }

  async start(columns, { mosh = false } = {}) {
    const program = [Deno.execPath(), ...scriptArguments(this.#dir, PROGRAM, ["-q", "-R", "-E"])];
    const command = mosh ? await this.#behindMosh(program) : program;
    await this.#command("new-session", "-d", "-x", columns, "-y", HEIGHT, ...command);
    await this.#expectDone();
  }

  async order(...words) {
    this.#dir.write("order", JSON.stringify(words));
    this.#orders++;
    await this.#command("send-keys", "x");
    await this.#expectDone();
  }

  async jumpTo(columns, rows = HEIGHT) {
    await this.#command("resize-window", "-x", columns, "-y", rows);
  }

  async rows() {
    const text = await this.#command("capture-pane", "-p", "-S", "-");
    // mosh starts with a blank line of its own.
    return (this.#moshServer ? text.trim() : text.trimEnd()).split("\n");
  }

  /** tmux tells the tty of a resize a little later. */
  async resize(columns, rows = HEIGHT) {
    await this.jumpTo(columns, rows);
    const tty = (await this.#command("display", "-p", "#{pane_tty}")).trim();
    await this.#expect(async () => (await run("stty", ["-F", tty, "size"])).stdout, `${rows} ${columns}\n`);
  }

  /** Waits until the history and the screen have these rows. */
  expectRows(rows, message = undefined) {
    return this.#expect(() => this.rows(), rows.join("\n").trimEnd().split("\n"), message);
  }

  async [Symbol.asyncDispose]() {
    // mosh's server outlives its client.
    if (this.#moshServer > 1) Deno.kill(this.#moshServer, "SIGKILL");
    await this.#command("kill-server");
    this.#dir[Symbol.dispose]();
  }
}

function rowsOf(line, columns) {
  const rows = [""];
  for (const character of line) {
    if ((rows.at(-1) + character).replaceAll("日", "..").length > columns) rows.push("");
    rows[rows.length - 1] += character;
  }
  return rows;
}

Deno.test("tmux: a region in the top left corner leaves nothing in the history", async () => {
  await using tmux = new Tmux();
  await tmux.start(30);
  await tmux.order("update", ["one", "two"]);
  await tmux.order("clear");
  await tmux.order("update", Array.from({ length: 50 }, (_, i) => `${i}`));
  await tmux.order("print", "kept");
  await tmux.order("update", ["three"]);
  await tmux.expectRows(["kept", "three"]);
});

Deno.test("tmux: a narrowing that pushes a region's first row into the history costs no other line", async () => {
  await using tmux = new Tmux();
  await tmux.start(30);
  await tmux.order("print", "kept");
  await tmux.order("update", ["a".repeat(30), "b".repeat(30), "c"]);
  await tmux.resize(20);
  await tmux.order("update", ["new"]);
  await tmux.expectRows(["kept", "a".repeat(20), "new"]);
});

Deno.test("tmux: a width that jumps faster than tmux tells of it costs no printed line", async () => {
  await using tmux = new Tmux();
  await tmux.start(80);
  const kept = Array.from({ length: HEIGHT }, (_, i) => `${i}`);
  await tmux.order("print", kept.join("\n"));
  await tmux.order("run", 300);
  const deadline = Date.now() + PATIENCE;
  for (let jump = 0; (await tmux.rows()).at(-1) !== "done" && Date.now() < deadline; jump++) {
    await tmux.jumpTo(jump % 2 ? 80 : 40);
    await sleep(150);
  }
  const printed = Array.from({ length: 100 }, (_, i) => `line ${i * 3}`);
  // The first narrowing may come between two updates, and leave an old row.
  assertEquals((await tmux.rows()).filter((row) => !/^x+$| of /.test(row)), [...kept, ...printed, "done"]);
});

Deno.test("tmux: a window that was shorter than the region for a while holds it once", async () => {
  await using tmux = new Tmux();
  await tmux.start(30);
  const kept = Array.from({ length: HEIGHT }, (_, i) => `${i}`);
  const lines = [..."abcdefgh"];
  await tmux.order("print", kept.join("\n"));
  await tmux.order("update", lines);
  await tmux.resize(30, 4);
  await tmux.order("update", [...lines.slice(0, -1), "new"]);
  await tmux.resize(30);
  await tmux.expectRows([...kept, ...lines.slice(0, -1), "new"]);
});

Deno.test("mosh: a narrowing cuts the region's rows off, and costs no line above it", async () => {
  await using tmux = new Tmux();
  await tmux.start(30, { mosh: true });
  await tmux.order("print", "one\ntwo\nthree");
  await tmux.order("update", ["a".repeat(30), "b".repeat(30), "c"]);
  await tmux.resize(20);
  await tmux.expectRows(["one", "two", "three", ...["a", "b"].flatMap((each) => rowsOf(each.repeat(30), 20)), "c"]);
});

for (const seed of [1, 2, 3]) {
  Deno.test(`tmux: random run ${seed} leaves what was printed, and the region once`, async () => {
    const random = seeded(seed);
    await using tmux = new Tmux();
    let columns = 24;
    await tmux.start(columns);
    // With a full screen above it, no narrowing pushes the region off the top.
    const kept = Array.from({ length: HEIGHT }, (_, i) => `${i}`);
    await tmux.order("print", kept.join("\n"));
    const text = (letters) => random.below(4) ? random.string(letters, 18) : letters[0].repeat(columns);
    let lines = [];
    for (let step = 0; step < 40; step++) {
      const method = random.pick(["update", "update", "print", "lend", "resize", "resize"]);
      if (method === "resize") {
        columns = 16 + random.below(15);
        await tmux.resize(columns);
      } else if (method === "update") {
        lines = Array.from({ length: 1 + random.below(3) }, () => text([..."abc日"]));
        await tmux.order(method, lines, {
          cursor: { line: 1 + random.below(lines.length), col: 1 + random.below(36) },
        });
      } else {
        kept.push(`P${text([..."XYZ"])}`);
        await tmux.order(method, kept.at(-1));
      }
      await tmux.expectRows([...kept, ...lines].flatMap((line) => rowsOf(line, columns)), `step ${step}: ${method}`);
    }
  });
}
