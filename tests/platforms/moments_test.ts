/**
 * A busy program is typed at, and gets a signal at a random moment. $KEYCAPS_TEST_SEEDS names other seeds to run, as
 * "100-400".
 */

import { assert, assertEquals } from "@std/assert";
import { answering, sleep } from "../support/pty.ts";
import { seeded } from "../support/random.ts";
import { PROMPT, SETUPS, Shell } from "./_shell.ts";

const [FIRST_SEED, LAST_SEED] = (Deno.env.get("KEYCAPS_TEST_SEEDS") ?? "1-8").split("-").map(Number);
const STATUSES = { SIGINT: 130, SIGTERM: 143, SIGHUP: 129 };
const EVENTS = [...Object.keys(STATUSES), "Ctrl+Z"];
const LETTERS = "abcdefghijklmnopqrstuvwxyz";
/** A signal that has not acted after this many loans was the borrower's. */
const LOANS_BETWEEN_TRIES = 3;
const MOST_TRIES = 50;

/** It shows each character that it reads as <a>, and the end of each loan as [back]. */
const program = (seed, lends) =>
  `const random = (${seeded})(${seed});
  const options = () => ({ term: "xterm", paste: true, mouse: random.below(2) > 0, kitty: random.below(2) > 0 });
  const wait = () => ({ timeout: random.below(8) });
  const show = (text) => text && console.log("<" + text + ">");
  let input = new k.TermKey(options());
  const withMode = (read) => async () => {
    input.stop();
    k.readMode("cbreak");
    show(await read(wait()));
  };
  const started = () => (input.start(), input);
  const steps = [
    async () => show((await started().waitKey(wait()))?.text),
    () => show(started().waitKeySync(wait())?.text),
    withMode(k.readKey),
    withMode(k.readKeySync),
    () => k.readMode(random.pick(["cbreak", "restore"])),
    () => started().queryCursorPosition({ timeout: 60_000 }),
    () => input.stop(),
    () => (input.stop(), input = new k.TermKey(options())),
    () => sleep(random.below(4)),
    ${lends ? `() => k.lendTerminal(() => sleep(random.below(4))).then(() => console.log("[back]")),` : ""}
  ];
  console.log("ready");
  for (;;) await random.pick(steps)();`;

/** Calls `send` and waits for the prompt. If a loan can take what was sent, it sends again after every few loans. */
async function interrupt(shell, send, { event, isLostToLoans, random }) {
  const from = shell.output.length;
  const hasActed = () => shell.output.includes(PROMPT, from);
  const loans = () => shell.output.split("[back]").length;
  for (let tries = 0; !hasActed(); tries++) {
    assert(tries < MOST_TRIES, `${event} has not acted in ${tries} tries`);
    const nextTry = isLostToLoans ? loans() + LOANS_BETWEEN_TRIES : Infinity;
    send();
    await shell.until(() => hasActed() || loans() >= nextTry, `${event} to act`);
    // The next try must not fall at the same point of a loan each time.
    await sleep(random.below(12));
  }
}

async function runSeed(setup, seed) {
  const random = seeded(seed);
  const event = EVENTS[seed % EVENTS.length];
  await using shell = new Shell(setup, { answer: answering({ "\x1b[6n": "\x1b[3;4R" }) });
  // Otherwise Ctrl+Z has the tty drop the output that this test has yet to read.
  shell.stty("noflsh");
  shell.original = shell.stty("-g");
  // A loan leaves SIGINT to the borrower. In Node and Bun it also drops a Ctrl+Z from the sync work just before it.
  // So half of those seeds have no loans, and the others may try again. Everywhere else the first try must act.
  const isLostToLoans = event === "SIGINT" || (event === "Ctrl+Z" && setup.runtime.kind !== "deno");
  const lends = !isLostToLoans || Math.floor(seed / EVENTS.length) % 2 === 1;
  await shell.run(program(seed, lends));
  await shell.expect("ready");
  let typed = "";
  const shown = () => shell.output.match(/(?<=<)[a-z](?=>)/g)?.join("") ?? "";
  const typeSome = async () => {
    for (let count = 1 + random.below(20); count > 0; count--) {
      typed += LETTERS[typed.length % LETTERS.length];
      shell.type(typed.at(-1));
      await sleep(random.below(12));
    }
    await shell.until(() => shown().length >= typed.length, `all of ${typed}`);
    assertEquals(shown(), typed);
    await sleep(random.below(60));
  };
  await typeSome();
  if (event === "Ctrl+Z") {
    await interrupt(shell, () => shell.type("\x1a"), { event, isLostToLoans, random });
    await shell.expect(PROMPT);
    assertEquals([shell.isStopped, shell.stty("-g"), shell.modes], [true, shell.original, []]);
    shell.type("fg\n");
    await shell.until(() => !shell.isStopped, "the job to go on");
    await typeSome();
  }
  const signal = event === "Ctrl+Z" ? "SIGTERM" : event;
  if (signal === "SIGINT") {
    await interrupt(shell, () => shell.signalUnlessEnded(signal), { event, isLostToLoans, random });
  } else shell.signal(signal);
  assertEquals([await shell.status(), shell.stty("-g"), shell.modes], [STATUSES[signal], shell.original, []]);
}

for (const setup of SETUPS) {
  for (let seed = FIRST_SEED; seed <= LAST_SEED; seed++) {
    Deno.test(`${setup.name}: a signal at a random moment, seed ${seed}`, () => runSeed(setup, seed));
  }
}
