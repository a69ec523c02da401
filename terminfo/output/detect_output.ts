import { host, STDERR, STDOUT } from "../../platform/host.ts";
import { entryToUse } from "../database/entry_to_use.ts";
import { defaultTerminalName } from "../database/environment.ts";
import type { Terminfo } from "../terminfo.ts";
import { describe, invalid, requireOneOf } from "./_arguments.ts";
import { type Emulator, identify } from "./_emulators.ts";
import { plainEntry, stylesOnlyEntry } from "./_stand_ins.ts";
import { isFeatureless, isStandard, MODEST_TERMINAL, QUIRKS } from "./_traits.ts";
import { colorCount } from "./color/_color_count.ts";
import { NAMED_COLORS, TRUE_COLOR } from "./color/_palettes.ts";
import { Output, type OutputOptions } from "./output.ts";
import type { ColorCount } from "./style.ts";

/** Options of {@linkcode detectOutput}. */
export interface DetectOutputOptions {
  /** Where the output will be written. Default `"stdout"`. */
  stream?: "stdout" | "stderr";
  /** The answer of a `TermKey`'s `queryTerminal()`. It makes up for variables that did not arrive, as over ssh. */
  terminal?: {
    /** The entry to use, in place of the one for `$TERM`. */
    readonly terminfo?: Terminfo;
    /** Whether it said that it has true colour. */
    readonly trueColor?: boolean;
    /** Whether it said that it can draw a frame at once. */
    readonly synchronizedOutput?: boolean;
    /** The name and version that it gave. */
    readonly version?: { readonly name: string; readonly version: string } | null;
  };
}

type Answer = NonNullable<DetectOutputOptions["terminal"]>;

/** The entry for a terminal whose name is not known. It is the name that most terminals give. */
const LIKELIEST_TERMINAL = "xterm-256color";

const FORCED_COUNTS = /* @__PURE__ */ new Map([["0", 0], ["false", 0], ["2", 256], ["3", TRUE_COLOR]]);

/** What the user's variables ask for. */
interface ColorWish {
  /** Whether styles go even to a pipe. */
  readonly isForced: boolean;
  /** The colours to use, given those that the terminal has. */
  choose(available: ColorCount): ColorCount;
}

const REFUSED: ColorWish = { isForced: false, choose: () => 0 };

function colorWish(): ColorWish {
  const level = host.getEnv("FORCE_COLOR");
  if (level) {
    const least = FORCED_COUNTS.get(level) ?? NAMED_COLORS;
    return least === 0 ? REFUSED : { isForced: true, choose: (available) => Math.max(least, available) };
  }
  // The runtime knows of NO_COLOR with no permission, but only as it was when the program started.
  if (host.isColorRefused() || host.getEnv("NO_COLOR")) return REFUSED;
  const isForced = (host.getEnv("CLICOLOR_FORCE") || "0") !== "0";
  if (isForced) return { isForced, choose: (available) => available || NAMED_COLORS };
  return host.getEnv("CLICOLOR") === "0" ? REFUSED : { isForced, choose: (available) => available };
}

function requireAnswer(terminal: Answer): void {
  if (terminal instanceof Promise) throw invalid("terminal is a promise: await queryTerminal() first");
  if (typeof terminal === "object" && terminal !== null) return;
  throw invalid(`terminal must be the answer of queryTerminal(), not ${describe(terminal)}`);
}

function findEntry(said: Answer): Terminfo | undefined {
  const name = defaultTerminalName();
  if (name === "dumb" || name === "unknown") return undefined;
  if (name !== undefined) return entryToUse(name, MODEST_TERMINAL);
  const hasAnswered = said.trueColor || said.synchronizedOutput || said.version;
  return hasAnswered || !host.mayReadEnv("TERM") ? entryToUse(LIKELIEST_TERMINAL) : undefined;
}

/** The entry's colours, or more if the terminal or the environment says so. */
function availableColors(term: Terminfo, emulator: Emulator, said: Answer): ColorCount {
  if (said.trueColor && isStandard(term)) return TRUE_COLOR;
  const own = colorCount(term);
  if (own === 0) return own;
  const isClaimed = /^(?:truecolor|24bit)$/i.test(host.getEnv("COLORTERM") ?? "");
  if (emulator.hasTrueColor ?? isClaimed) return TRUE_COLOR;
  return host.getEnv("TERM")?.endsWith("-256color") ? Math.max(own, 256) : own;
}

/**
 * Makes the {@linkcode Output} that suits this program's stdout. It gives plain text in a pipe and for `TERM=dumb`, and
 * follows `NO_COLOR`, `FORCE_COLOR`, `CLICOLOR` and `COLORTERM`. It never prompts for a permission: if it may not read
 * `$TERM`, it takes a terminal for a 256-colour xterm.
 *
 * @example
 * ```ts ignore
 * import { detectOutput } from "@keycaps/keycaps/output";
 *
 * const errors = detectOutput({ stream: "stderr" });
 * console.error(errors.style("error:", { fg: "red", bold: true }), "no such file");
 * ```
 *
 * @param options The stream, if it is not stdout, and what the terminal has said of itself.
 * @returns An `Output` for what is on that stream now.
 */
export function detectOutput({ stream = "stdout", terminal = {} }: DetectOutputOptions = {}): Output {
  requireOneOf("stream", stream, ["stdout", "stderr"]);
  requireAnswer(terminal);
  const isTerminal = host.isTerminal(stream === "stdout" ? STDOUT : STDERR);
  const wish = colorWish();
  if (!isTerminal && !wish.isForced) return new Output(plainEntry());
  const term = terminal.terminfo ?? findEntry(terminal) ?? plainEntry();
  const emulator = identify(term, terminal.version);
  const colors = wish.choose(availableColors(term, emulator, terminal));
  if (!isTerminal || isFeatureless(term)) {
    return new Output(wish.isForced ? stylesOnlyEntry() : plainEntry(), { colors });
  }
  const quirks = { ...emulator, hasFrames: terminal.synchronizedOutput };
  return new Output(term, { colors, [QUIRKS]: quirks } as OutputOptions);
}
