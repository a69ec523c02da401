/** The bytes of a key's press, in the protocol that the app has switched on. */

import { fromBytes } from "../../internal/bytes.ts";
import { KeycapsError, quote } from "../../internal/error.ts";
import { encodeKey } from "../../keys/encode_key.ts";
import { bytesOfPress, isShiftedSymbol, legacyTwin } from "../../keys/encoder/keyboard.ts";
import type { KeyEvent } from "../../keys/events.ts";
import { formatKey } from "../../keys/format_key.ts";
import { MODE } from "../modes/_mode_numbers.ts";
import { KITTY, type State } from "./_state.ts";

/** Without modifiers these keep their old bytes in the kitty protocol, so that a user can still type `reset`. */
const KEPT_BY_KITTY: Readonly<Record<string, string | undefined>> = { Enter: "\r", Tab: "\t", Backspace: "\x7f" };
/** The keys that the kitty protocol reports only when it is asked for all. */
const MODIFIER_KEY = /^(?:(?:Left|Right)[A-Z]|IsoLevel|(?:Caps|Num|Scroll)Lock)/;
const KITTY_RELEASE = ":3";
const SHIFT = 1;
/** An arrow, Home or End as a terminal sends it while its cursor keys are in application mode. */
const APPLICATION_CURSOR_KEY = /^\x1bO([A-DFH])$/;

/**
 * A character's key as `CSI unshifted : shifted ; modifiers : action ; text u`, with the parts that the flags ask for.
 */
function kittyCharacter(event: KeyEvent, flags: number, action: string): string {
  const unshifted = event.key.toLowerCase().codePointAt(0)!;
  const isCapital = unshifted !== event.codepoint;
  const shifted = isCapital && flags & KITTY.alternates ? `:${event.codepoint}` : "";
  const modifiers = event.modifiers | (isCapital ? SHIFT : 0);
  const hasText = flags & KITTY.text && event.text !== "" && action === "";
  const text = hasText ? `;${event.codepoint}` : "";
  return `\x1b[${unshifted}${shifted};${modifiers + 1}${action}${text}u`;
}

function releaseOf(event: KeyEvent, { terminfo, protocol }: State): string {
  return fromBytes(encodeKey({ ...event, action: "release", text: "" }, { terminfo, protocol }));
}

function kittyBytes(event: KeyEvent, state: State): string | undefined {
  const flags = state.kittyFlags;
  const reportsAll = (flags & KITTY.allKeys) !== 0;
  if (!reportsAll && MODIFIER_KEY.test(event.key)) return undefined;
  const kept = reportsAll || event.modifiers !== 0 ? undefined : KEPT_BY_KITTY[event.key];
  if (kept) return kept;
  const usual = bytesOfPress(event, state);
  if (usual === undefined) return undefined;
  const hasRelease = (flags & KITTY.releases) !== 0;
  if (event.kind !== "unicode") return hasRelease ? usual + releaseOf(event, state) : usual;
  const press = event.text !== "" && event.modifiers === 0 && !reportsAll
    ? event.text
    : kittyCharacter(event, flags, "");
  return hasRelease ? press + kittyCharacter(event, flags, KITTY_RELEASE) : press;
}

function bytesOf(event: KeyEvent, state: State): string | undefined {
  if (state.protocol === "kitty") return kittyBytes(event, state);
  const bytes = bytesOfPress(event, state);
  if (bytes === undefined) return undefined;
  if (state.protocol === "win32") return bytes + releaseOf(event, state);
  // A wy50 sends BS for both Backspace and Left. It decodes as Left, so `encodeKey` has chosen DEL, which does not.
  const sendsBs = state.isStrict && event.key === "Backspace" && state.terminfo.string("kbs") === "\b";
  if (sendsBs) return bytes.replace(/\x7f$/, "\b");
  const hasNormalCursorKeys = state.terminfo.string("smkx")?.includes("\x1b[?1h") && !state.modes.has(MODE.cursorKeys);
  return hasNormalCursorKeys ? bytes.replace(APPLICATION_CURSOR_KEY, "\x1b[$1") : bytes;
}

/** The rest of the sentence that says that a key cannot be sent. */
function explanation(event: KeyEvent, { terminfo, model, protocol }: State): string {
  if (isShiftedSymbol(event)) return ": press the symbol that Shift types with that key";
  if (protocol !== "legacy") return ` in the ${protocol} protocol`;
  const twin = legacyTwin(event, terminfo);
  const sentAs = twin ? `: it sends ${formatKey(twin, { longModifiers: true })} for that` : "";
  const better = (["kitty", "modifyOtherKeys", "win32"] as const).find((other) => {
    return model.has(other) && bytesOfPress(event, { terminfo, protocol: other }) !== undefined;
  });
  return better ? `${sentAs}, unless the app has the option ${better} on` : sentAs;
}

/** The bytes of a press, and of its release where the protocol reports that. It throws if there are none. */
export function keyBytes(name: string, event: KeyEvent, state: State): string {
  const bytes = bytesOf(event, state);
  if (bytes !== undefined) return bytes;
  throw new KeycapsError(
    "unsupported",
    `${state.terminfo.name} cannot send ${quote(name)}${explanation(event, state)}`,
  );
}
