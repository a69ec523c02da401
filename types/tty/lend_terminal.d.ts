// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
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
 */ export declare function lendTerminal<T>(task: () => T | Promise<T>): Promise<T>;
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
 */ export declare function suspend(): Promise<void>;

export {};
