import { bytesOf } from "../support/run.ts";

const handleAndKey = { parameters: ["pointer", "buffer"], result: "i32" };
const lib = Deno.dlopen("libtermkey.so.1", {
  termkey_new_abstract: { parameters: ["buffer", "i32"], result: "pointer" },
  termkey_set_canonflags: { parameters: ["pointer", "i32"], result: "void" },
  termkey_get_canonflags: { parameters: ["pointer"], result: "i32" },
  termkey_push_bytes: { parameters: ["pointer", "buffer", "usize"], result: "usize" },
  termkey_getkey_force: handleAndKey,
  termkey_get_keyname: { parameters: ["pointer", "i32"], result: "pointer" },
  termkey_strfkey: { parameters: ["pointer", "buffer", "usize", "buffer", "i32"], result: "usize" },
  termkey_strpkey: { parameters: ["pointer", "buffer", "buffer", "i32"], result: "pointer" },
  termkey_interpret_csi: { parameters: ["pointer", "buffer", "buffer", "buffer", "buffer"], result: "i32" },
  termkey_interpret_position: { parameters: ["pointer", "buffer", "buffer", "buffer"], result: "i32" },
  termkey_interpret_modereport: { parameters: ["pointer", "buffer", "buffer", "buffer", "buffer"], result: "i32" },
}).symbols;

const FLAGS = { noInterpret: 1, convertKeypad: 2, spaceSymbol: 32 };
const RAW = 4, UTF8 = 8, DELBS = 2, KEY = 1;
export const FORMAT_FLAGS = {
  longModifiers: 1,
  caretCtrl: 2,
  altIsMeta: 4,
  brackets: 8,
  spaceModifiers: 16,
  lowerModifiers: 32,
  lowerSpace: 64,
  mousePosition: 256,
};

const bitsOf = (table, options) =>
  Object.keys(table).reduce((bits, name) => options[name] ? bits | table[name] : bits, 0);
const cString = (text) => new TextEncoder().encode(`${text}\0`);

/** The installed libtermkey, set up with keycaps' options. */
export function libtermkey(term, options = {}) {
  const handle = lib.termkey_new_abstract(
    cString(term),
    bitsOf(FLAGS, options) | (options.utf8 === false ? RAW : UTF8),
  );
  if (options.delIsBackspace !== false) lib.termkey_set_canonflags(handle, lib.termkey_get_canonflags(handle) | DELBS);

  const format = (key, flags = {}) => {
    const text = new Uint8Array(128),
      length = lib.termkey_strfkey(handle, text, 128n, key, bitsOf(FORMAT_FLAGS, flags));
    return new TextDecoder().decode(text.subarray(0, Number(length)));
  };

  /** A key's name, or for a report the fields of keycaps' event. */
  const describe = (key) => {
    const [a, b, c] = [0, 0, 0].map(() => new Int32Array(2)),
      args = new BigInt64Array(16),
      count = BigUint64Array.of(16n);
    if (lib.termkey_interpret_position(handle, key, a, b) === KEY) return { type: "position", line: a[0], col: b[0] };
    if (lib.termkey_interpret_modereport(handle, key, a, b, c) === KEY) {
      return { type: "modeReport", private: a[0] === 0x3f, mode: b[0], value: c[0] };
    }
    if (lib.termkey_interpret_csi(handle, key, args, count, a) !== KEY) return format(key, { mousePosition: true });
    const command = String.fromCharCode(...[a[0] >> 8 & 255, a[0] >> 16 & 255, a[0] & 255].filter(Boolean));
    return { type: "unknownCsi", command, args: Array.from(args.subarray(0, Number(count[0])), Number) };
  };

  const each = (bytes, use) => {
    const results = [];
    lib.termkey_push_bytes(handle, bytesOf(bytes), BigInt(bytes.length));
    for (let key; lib.termkey_getkey_force(handle, key = new Uint8Array(64)) === KEY;) results.push(use(key));
    return results;
  };

  return {
    decode: (bytes) => each(bytes, describe),
    format: (bytes, flags) => each(bytes, (key) => format(key, flags)),
    keyName: (sym) => Deno.UnsafePointerView.getCString(lib.termkey_get_keyname(handle, sym)),
    /** The default name of what it parses, or null if it cannot take the whole text. */
    parse(text, flags) {
      const key = new Uint8Array(64),
        source = cString(text),
        end = lib.termkey_strpkey(handle, source, key, bitsOf(FORMAT_FLAGS, flags));
      return end && new Deno.UnsafePointerView(end).getUint8() === 0 && source.length ? format(key) : null;
    },
  };
}
