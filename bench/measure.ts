/** Does a batch and returns how many items it had. */
export type Work = () => number;

const STRETCHES = 60;
const STRETCH_TIME = 10;

/** The best of many stretches, each of enough milliseconds to include garbage collection. */
export function measure(work: Work): number {
  let best = Infinity;
  for (let stretch = 0; stretch < STRETCHES; stretch++) {
    const start = performance.now();
    let items = 0;
    while (performance.now() - start < STRETCH_TIME) items += work();
    best = Math.min(best, (performance.now() - start) * 1e6 / items);
  }
  return best;
}
