/** `deno task fuzz [SECONDS] [SEED]`: case n has the seed SEED + n, so a find can be run again by itself. */

import { seeded } from "../support/random.ts";

/** A case that takes this long counts as a hang. */
const HANG_MS = 5000;

/** Runs the cases in a worker, so that one which never returns can be reported. */
function supervise() {
  const [seconds = 60, seed = Date.now() % 1e9] = Deno.args.map(Number);
  const progress = new Int32Array(new SharedArrayBuffer(4));
  function fail(what) {
    console.error(`${what}\nrun it again with: deno task fuzz 0 ${seed + progress[0]}`);
    Deno.exit(1);
  }

  let lastSeen = -1;
  setInterval(() => {
    if (progress[0] === lastSeen && lastSeen > 0) fail(`a case has run for over ${HANG_MS} ms`);
    lastSeen = progress[0];
  }, HANG_MS);

  console.log(`fuzzing for ${seconds} s from seed ${seed}`);
  const worker = new Worker(import.meta.url, { type: "module" });
  worker.onmessage = ({ data }) => {
    if (data.error) fail(data.error);
    console.log(`${progress[0] + 1} cases, no finds; the slowest took ${data.slowest}`);
    Deno.exit(0);
  };
  worker.postMessage({ seconds, seed, progress });
}

/** Runs cases until the time is up or one throws, counting them in `progress`. */
async function runCases({ seconds, seed, progress }) {
  const { TARGETS } = await import("./targets.ts");
  const targets = Object.entries(TARGETS);
  const deadline = performance.now() + seconds * 1000;
  let slowest = { ms: 0, seed };
  for (;; progress[0]++) {
    const caseSeed = seed + progress[0];
    const [name, target] = targets[caseSeed % targets.length];
    const start = performance.now();
    try {
      target(seeded(caseSeed));
    } catch (error) {
      return { error: `${name}: ${error.stack.slice(0, 3000)}` };
    }
    const ms = performance.now() - start;
    if (ms > slowest.ms) slowest = { ms, seed: caseSeed };
    if (performance.now() >= deadline) return { slowest: `${Math.round(slowest.ms)} ms (seed ${slowest.seed})` };
  }
}

if (typeof WorkerGlobalScope === "undefined") supervise();
else onmessage = async ({ data }) => postMessage(await runCases(data));
