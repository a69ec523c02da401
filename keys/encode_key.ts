import { withoutDelays } from "../internal/delays.ts";
import { toBytes } from "../internal/bytes.ts";
import { KeycapsError, quote } from "../internal/error.ts";
import { capabilityKey } from "./decoder/_capability_keys.ts";
import { PASTE_END, PASTE_START } from "./decoder/_collector.ts";
import { kittyForms, legacyForms, modifyOtherKeysForms, win32Forms } from "./protocols/_encodings.ts";
import { entryKeys } from "./decoder/_entry_keys.ts";
import { ALT, eventOf, type Key, keyOf } from "./names/_key.ts";
import { EXTRA, MOTION, WHEEL } from "./protocols/_mouse.ts";
import { readKeyName } from "./names/_read_key_name.ts";
import { compareKeys } from "./compare_keys.ts";
import { decodeKeys } from "./decode_keys.ts";
import type { InputEvent, KeyEvent, MouseEvent } from "./events.ts";
import { formatKey } from "./format_key.ts";
import type { DecoderOptions } from "./options.ts";

/** Options of {@linkcode encodeKey}: those of the decoder that is to read the bytes, and the protocol. */
export interface EncodeOptions extends DecoderOptions {
  /** How the terminal sends keys. By default, as `"legacy"` where that can say the key and otherwise as `"kitty"`. */
  protocol?: "legacy" | "modifyOtherKeys" | "kitty" | "win32";
}

function keyForms(
  event: KeyEvent,
  { terminfo, sequences = {}, protocol, numberedFunctionKeys = false }: EncodeOptions,
): string[] {
  const entry = terminfo && entryKeys(terminfo, numberedFunctionKeys), key = keyOf(event);
  const strings = [...terminfo?.capabilities().strings ?? []].filter(([name]) => capabilityKey(name));
  const own = (wanted: Key): string[] => [
    ...Object.keys(sequences),
    ...strings.filter(([name]) => capabilityKey(name)!.key === wanted).map(([, value]) => withoutDelays(value)),
  ];
  const legacy = legacyForms(key, entry, own(key));
  if (key & ALT) legacy.push(...legacyForms(key & ~ALT, entry, own(key & ~ALT)).map((form) => `\x1b${form}`));
  // rxvt has no CSI 1;3A, and its entries give few modified keys a name, so its own forms come first.
  if (terminfo?.string("kDC")?.endsWith("$")) {
    const suffixed = own(key & ~7).flatMap((form) =>
      form.endsWith("~") ? [..."~$^@"].map((suffix) => form.slice(0, -1) + suffix) : []
    );
    legacy.unshift(...[...own(key & ~ALT), ...suffixed].map((form) => key & ALT ? `\x1b${form}` : form));
  }
  if (protocol === "legacy") return legacy;
  if (protocol === "modifyOtherKeys") return [...modifyOtherKeysForms(key), ...legacy];
  if (protocol === "win32") return win32Forms(event);
  if (protocol === "kitty") {
    return [...event.text && event.modifiers === 0 ? [event.text] : [], ...kittyForms(event, entry)];
  }
  if (protocol === undefined) return [...legacy, ...kittyForms(event, entry)];
  throw new KeycapsError(
    "invalid-argument",
    `unknown protocol ${quote(protocol)}: use legacy, modifyOtherKeys, kitty or win32`,
  );
}

function mouseForm({ action, button, line, col, modifiers }: MouseEvent): string {
  const code = button === 0 ? 3 : button < 4 ? button - 1 : button < 8 ? WHEEL + button - 4 : EXTRA + button - 8;
  return `\x1b[<${code | modifiers << 2 | (action === "drag" || action === "move" ? MOTION : 0)};${col};${line}${
    action === "release" ? "m" : "M"
  }`;
}

function formsOf(event: InputEvent, options: EncodeOptions): string[] {
  // deno-fmt-ignore
  switch (event.type) {
    case "key": return keyForms(event, options);
    case "mouse": return [mouseForm(event)];
    case "paste": return [PASTE_START + event.text + PASTE_END];
    case "focus": return [event.focused ? "\x1b[I" : "\x1b[O"];
    case "position": return [`\x1b[${event.line};${event.col}R`, `\x1b[?${event.line};${event.col}R`];
    case "modeReport": return [`\x1b[${event.private ? "?" : ""}${event.mode};${event.value}$y`];
    case "resize": return [`\x1b[48;${event.rows};${event.columns};${event.pixelHeight};${event.pixelWidth}t`];
    case "deviceAttributes": return [`\x1b[${event.level === 1 ? "?" : ">"}${event.attributes.join(";")}c`];
    case "colorScheme": return [`\x1b[?997;${event.scheme === "dark" ? 1 : 2}n`];
    case "kittyFlags": return [`\x1b[?${event.flags}u`];
    case "osc": return [`\x1b]${event.data}\x1b\\`];
    case "dcs": return [`\x1bP${event.data}\x1b\\`];
    case "apc": return [`\x1b_${event.data}\x1b\\`];
    case "unknownCsi": {
      const args = event.args.map((arg, i) => [arg, ...event.subArgs?.[i] ?? []].join(":"))
        .join(";").replaceAll("-1", "");
      return [`\x1b[${event.command.replace(/^[<=>?]?/, (initial) => initial + args)}`];
    }
    default: return [];
  }
}

const DETAILS = ["action", "text", "capsLock", "numLock", "shiftedKey", "unshiftedKey", "baseKey", "keypad"] as const;

function isSame(a: InputEvent, b: InputEvent): boolean {
  return compareKeys(a, b) === 0 &&
    (a.type !== "key" || b.type !== "key" || DETAILS.every((field) => a[field] === b[field]));
}

/**
 * The bytes that a terminal sends for an event, or for a key named as `matchKey` takes it. Decoding them with the same
 * options gives the event back, so an app can be tested without a terminal.
 *
 * @throws {KeycapsError} If the entry and the protocol have no bytes that mean just this event.
 *
 * @example
 * ```ts
 * import { encodeKey, loadTerminfo } from "@keycaps/keycaps";
 *
 * encodeKey("Left", { terminfo: loadTerminfo("vt52") }); // ESC D
 * encodeKey("Ctrl+Enter", { protocol: "kitty" }); // CSI 13;5u
 * ```
 */
export function encodeKey(key: InputEvent | string, options: EncodeOptions = {}): Uint8Array {
  const event = typeof key === "string" ? eventOf(readKeyName(key).key) : key;
  // Only a decoder without delIsBackspace reports DEL, so that is the one to ask.
  const delIsBackspace = event.type === "key" && event.key === "DEL" ? false : options.delIsBackspace;
  for (const form of formsOf(event, options)) {
    const bytes = toBytes(form), decoded = decodeKeys(bytes, { ...options, delIsBackspace });
    if (decoded.length === 1 && isSame(decoded[0], event)) return bytes;
  }
  const where = `${options.terminfo?.name ?? "a terminal with no entry"}${
    options.protocol ? ` in the ${options.protocol} protocol` : ""
  }`;
  throw new KeycapsError("unsupported", `${where} has no bytes that mean just this ${formatKey(event)}`);
}
