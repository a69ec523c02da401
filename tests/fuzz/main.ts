/** `deno task fuzz [SECONDS] [SEED]`: case n has the seed SEED + n, so a find can be run again by itself. */

import { seeded } from "../support/random.ts";

/** A case that takes this long counts as a hang. */
const HANG_MS = 5000;

if (typeof WorkerGlobalScope === "undefined") {
  const [seconds = 60, seed = Date.now() % 1e9] = Deno.args.map(Number),
    progress = new Int32Array(new SharedArrayBuffer(4));
  const fail = (
    what,
  ) => (console.error(`${what}\nrun it again with: deno task fuzz 0 ${seed + progress[0]}`), Deno.exit(1));
  console.log(`fuzzing for ${seconds} s from seed ${seed}`);
  const worker = new Worker(import.meta.url, { type: "module" });
  let last = -1;
  setInterval(
    () => progress[0] === last && last > 0 ? fail(`a case has run for over ${HANG_MS} ms`) : last = progress[0],
    HANG_MS,
  );
  worker.onmessage = ({ data }) =>
    data.error
      ? fail(data.error)
      : (console.log(`${progress[0] + 1} cases, no finds; the slowest took ${data.slowest}`), Deno.exit(0));
  worker.postMessage({ seconds, seed, progress });
} else {
  onmessage = async ({ data: { seconds, seed, progress } }) => {
    const targets = Object.entries((await import("./targets.ts")).TARGETS),
      deadline = performance.now() + seconds * 1000;
    for (let slowest = [0, 0];; progress[0]++) {
      const caseSeed = seed + progress[0],
        [name, target] = targets[caseSeed % targets.length],
        start = performance.now();
      try {
        target(seeded(caseSeed));
      } catch (error) {
        return postMessage({ error: `${name}: ${error.stack.slice(0, 3000)}` });
      }
      if (performance.now() - start > slowest[0]) slowest = [performance.now() - start, caseSeed];
      if (performance.now() >= deadline) {
        return postMessage({ slowest: `${Math.round(slowest[0])} ms (seed ${slowest[1]})` });
      }
    }
  };
}
