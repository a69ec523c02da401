import { toBytes } from "../../mod.ts";

const text = { parameters: ["buffer"], result: "pointer" }, number = { parameters: ["buffer"], result: "i32" };
const tinfo = Deno.dlopen("libtinfo.so.6", {
  setupterm: { parameters: ["buffer", "i32", "buffer"], result: "i32" },
  tgetent: { parameters: ["pointer", "buffer"], result: "i32" },
  use_env: { parameters: ["bool"], result: "void" },
  tparm: { parameters: ["buffer", ...Array(9).fill("i64")], result: "pointer" },
  _nc_tparm_analyze: { parameters: ["pointer", "buffer", "buffer", "buffer"], result: "i32" },
  tgoto: { parameters: ["buffer", "i32", "i32"], result: "pointer" },
  tgetstr: { parameters: ["buffer", "pointer"], result: "pointer" },
  tigetstr: text,
  tgetflag: number,
  tgetnum: number,
  tigetflag: number,
  tigetnum: number,
  UP: { type: "pointer" },
  BC: { type: "pointer" },
}).symbols;
tinfo.use_env(false);

const cString = (value) => toBytes(`${value}\0`);

/** A C string as keycaps holds it, with NULL as null and (char *) -1 as -1. */
function held(pointer) {
  if (pointer === null || Deno.UnsafePointer.value(pointer) === 2n ** 64n - 1n) return pointer && -1;
  const view = new Deno.UnsafePointerView(pointer);
  let value = "";
  for (let at = 0, byte; (byte = view.getUint8(at)); at++) {
    value += String.fromCharCode(byte < 128 ? byte : 0xdc00 + byte);
  }
  return value;
}

/** The installed libtinfo, with keycaps' types. */
export const ncurses = {
  setupterm: (name) => tinfo.setupterm(cString(name), -1, new Int32Array(1)),
  tgetent: (name) => tinfo.tgetent(null, cString(name)),
  tparm(format, ...parameters) {
    const strings = parameters.map((value) => typeof value === "string" ? cString(value) : undefined);
    const words = Array.from(
      { length: 9 },
      (_, i) => strings[i] ? Deno.UnsafePointer.value(Deno.UnsafePointer.of(strings[i])) : BigInt(parameters[i] ?? 0),
    );
    const result = held(tinfo.tparm(cString(format), ...words));
    // The strings must outlive the call.
    strings.length = 0;
    return result;
  },
  /** Which of the nine parameters ncurses will take for pointers. A number in such a place would crash it. */
  stringParameters(format) {
    const places = new BigUint64Array(9);
    tinfo._nc_tparm_analyze(null, cString(format), places, new Int32Array(1));
    return Array.from(places, Boolean);
  },
  tgoto: (format, column, row) => held(tinfo.tgoto(cString(format), column, row)),
  tgetstr: (id) => held(tinfo.tgetstr(cString(id), null)),
  tigetstr: (name) => held(tinfo.tigetstr(cString(name))),
  ...Object.fromEntries(
    ["tgetflag", "tgetnum", "tigetflag", "tigetnum"].map((name) => [name, (id) => tinfo[name](cString(id))]),
  ),
  variable: (name) => held(new Deno.UnsafePointerView(tinfo[name]).getPointer()),
};
