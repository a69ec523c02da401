import { inputs } from "./input/_inputs.ts";
import { guard } from "./signals/_guard.ts";

/**
 * Gives the terminal back while `task` runs, for a child such as an editor, and then takes it again. Meanwhile reads
 * that were waiting take nothing, and Ctrl+C is the child's alone. Each `TermKey` then gets a resize event, as a cue to
 * redraw.
 *
 * @param task Runs with the terminal as the user had it.
 * @returns What `task` gives.
 *
 * @example
 * ```ts ignore
 * import { lendTerminal } from "@keycaps/keycaps";
 *
 * const status = await lendTerminal(() => new Deno.Command("vi", { args: ["notes.txt"] }).spawn().status);
 * ```
 */
export async function lendTerminal<T>(task: () => T | Promise<T>): Promise<T> {
  return await guard.lend(Array.from(inputs.descriptors.values(), ({ terminal }) => terminal), task);
}

/**
 * Does what Ctrl+Z does, for an app that reads it as a key: gives the terminal back and stops the process. It resolves
 * after `fg`, with the terminal set up again.
 *
 * @example
 * ```ts ignore
 * import { matchKey, suspend, TermKey } from "@keycaps/keycaps";
 *
 * using input = new TermKey({ ctrlC: true });
 * if (matchKey(await input.waitKey(), "Ctrl+Z")) await suspend();
 * ```
 */
export async function suspend(): Promise<void> {
  await guard.suspend();
}
