import { loadTerminfo } from "../../mod.ts";
import { run } from "../support/run.ts";

/** Debian 12's ncurses-base, ncurses-term, kitty-terminfo and foot-terminfo hold this many together. */
const LEAST_ENTRIES = 1816;

export const SYSTEM = { dirs: ["/etc/terminfo", "/lib/terminfo", "/usr/share/terminfo"], builtin: false };

/** Runs one of the real programs, and fails if it is missing or fails. */
export async function real(command, args, options = {}) {
  const result = await run(command, args, options);
  if (result.code !== 0) {
    throw new Error(`${command} ${args.slice(0, 5).join(" ")} ended with ${result.code}: ${result.stderr}`);
  }
  return result;
}

export const NAMES = [...new Set((await real("toe", ["-a"])).stdout.match(/^\S+/gm))].sort();
if (NAMES.length < LEAST_ENTRIES) {
  throw new Error(
    `the database has ${NAMES.length} entries, not ${LEAST_ENTRIES}: install the packages that .ci/run lists`,
  );
}

export const ENTRIES = NAMES.map((name) => loadTerminfo(name, SYSTEM));

export async function infocmpOfAll(...flags) {
  return (await real("sh", [
    "-c",
    `for name; do infocmp -1 -x ${flags.join(" ")} "$name" || exit; done`,
    "sh",
    ...NAMES,
  ])).bytes;
}

export const withoutComments = (text) => text.replace(/^#.*\n/gm, "");
