import { host, STDERR, STDOUT } from "../../platform/host.ts";
import { defaultTerminalName } from "../database/environment.ts";
import { nearestEntry, tryLoad } from "../database/nearest_entry.ts";
import type { Terminfo } from "../terminfo.ts";
import { requireOneOf } from "./_arguments.ts";
import { plainEntry, stylesOnlyEntry } from "./_stand_ins.ts";
import { isFeatureless, isScreen, QUIRKS, type Quirks } from "./_traits.ts";
import { colorCount } from "./color/_color_count.ts";
import { NAMED_COLORS, TRUE_COLOR } from "./color/_palettes.ts";
import { Output, type OutputOptions } from "./output.ts";
import { SCREEN_STRING_LENGTH, SHORT_STRING_LENGTH } from "./screen/_control_strings.ts";
import type { ColorCount } from "./style.ts";

/** Options of {@linkcode detectOutput}. */
export interface DetectOutputOptions {
  /** Where the output will be written. Default `"stdout"`. */
  stream?: "stdout" | "stderr";
}

/** The entry for a terminal whose name may not be read. It is the name that most terminals give. */
const LIKELIEST_TERMINAL = "xterm-256color";
/** The entry for a name that nothing is known of: eight colours, and no control strings. */
const MODEST_TERMINAL = "xterm-color";
/** The first `$VTE_VERSION` that knows links. */
const VTE_WITH_LINKS = 5000;

const FORCED_COUNTS = /* @__PURE__ */ new Map([["0", 0], ["false", 0], ["2", 256], ["3", TRUE_COLOR]]);

/** The colours that `$FORCE_COLOR` asks for, if it is set. */
function forcedColors(): ColorCount | undefined {
  const value = host.getEnv("FORCE_COLOR");
  return value ? FORCED_COUNTS.get(value) ?? NAMED_COLORS : undefined;
}

function findTerminal(): Terminfo | undefined {
  const name = defaultTerminalName();
  if (name === undefined) return host.mayReadEnv("TERM") ? undefined : tryLoad(LIKELIEST_TERMINAL);
  if (name === "dumb" || name === "unknown") return undefined;
  return tryLoad(name) ?? nearestEntry(name, {}, MODEST_TERMINAL);
}

/** tmux often goes by screen's name, and screen by xterm's. */
function isInGnuScreen(term: Terminfo): boolean {
  return !host.getEnv("TMUX") && (isScreen(term) || Boolean(host.getEnv("STY")));
}

/** The entry's colours, or more if the environment says so. */
function availableColors(term: Terminfo): ColorCount {
  const own = colorCount(term);
  if (own === 0) return own;
  const name = host.getEnv("TERM");
  const isWindowsConsole = host.os === "windows" && !name;
  const isClaimed = /^(?:truecolor|24bit)$/i.test(host.getEnv("COLORTERM") ?? "");
  // GNU screen inherits the variable from the terminal around it, and drops such colours.
  if (isWindowsConsole || isClaimed && !isInGnuScreen(term)) return TRUE_COLOR;
  return name?.endsWith("-256color") ? Math.max(own, 256) : own;
}

function maxStringLength(term: Terminfo): number | undefined {
  if (isInGnuScreen(term) || !host.mayReadEnv("TERM")) return SCREEN_STRING_LENGTH;
  return host.getEnv("ZUTTY_VERSION") || host.getEnv("TERMINOLOGY") ? SHORT_STRING_LENGTH : undefined;
}

function findQuirks(term: Terminfo): Quirks {
  const claimsXterm = term.name.startsWith("xterm");
  return {
    maxStringLength: maxStringLength(term),
    printsLinks: claimsXterm && Number(host.getEnv("VTE_VERSION") || Infinity) < VTE_WITH_LINKS,
    isXterm: claimsXterm && Boolean(host.getEnv("XTERM_VERSION")),
  };
}

function chooseColors(term: Terminfo | undefined, forced: ColorCount | undefined): ColorCount {
  const available = term ? availableColors(term) : 0;
  // The runtime knows of NO_COLOR with no permission, but only as it was when the program started.
  const isRefused = host.isColorRefused() || Boolean(host.getEnv("NO_COLOR"));
  if (forced === undefined) return isRefused ? 0 : available;
  return forced === 0 ? 0 : Math.max(forced, available);
}

/**
 * Makes the {@linkcode Output} that suits this program's stdout. It gives plain text in a pipe and for `TERM=dumb`, and
 * follows `NO_COLOR`, `FORCE_COLOR` and `COLORTERM`. It never prompts for a permission: if it may not read `$TERM`, it
 * takes a terminal for a 256-colour xterm.
 *
 * @example
 * ```ts
 * import { detectOutput } from "@keycaps/keycaps/output";
 *
 * const errors = detectOutput({ stream: "stderr" });
 * console.error(errors.style("error:", { fg: "red", bold: true }), "no such file");
 * ```
 *
 * @param options The stream, if it is not stdout.
 * @returns An `Output` for what is on that stream now.
 */
export function detectOutput({ stream = "stdout" }: DetectOutputOptions = {}): Output {
  requireOneOf("stream", stream, ["stdout", "stderr"]);
  const isTerminal = host.isTerminal(stream === "stdout" ? STDOUT : STDERR);
  const forced = forcedColors();
  if (!isTerminal && !forced) return new Output(plainEntry());
  const term = findTerminal();
  const colors = chooseColors(term, forced);
  if (!isTerminal || !term || isFeatureless(term)) {
    return new Output(forced ? stylesOnlyEntry() : plainEntry(), { colors });
  }
  return new Output(term, { colors, [QUIRKS]: findQuirks(term) } as OutputOptions);
}
