/** What a source of events can do for a key map's loop beyond its public methods. Each table is keyed by the source. */

import type { InputEvent } from "../events.ts";

/** Puts events back, to be read before all others, and says whether the source took them. */
export const unreaders: WeakMap<object, (events: readonly InputEvent[]) => boolean> = /* @__PURE__ */ new WeakMap();

/** The time in milliseconds, where that is not `performance.now()`, as on a fake terminal. */
export const clocks: WeakMap<object, () => number> = /* @__PURE__ */ new WeakMap();

/** Is called when a key map's loop begins. It gives the function to call when that loop is over. */
export const loopWatchers: WeakMap<object, () => () => void> = /* @__PURE__ */ new WeakMap();
