/** Each target makes one input from its randomness and runs it. Anything thrown but a KeycapsError is a find. */

import { deepStrictEqual, ok } from "node:assert";
import * as k from "../../mod.ts";
import { checkTerminfo, decodeOutput, explainString } from "../../terminfo/explain/mod.ts";
import { escapeString } from "../../terminfo/source/_escape_string.ts";
import * as text from "../../text/mod.ts";
import { checkDecoding, OUTPUT_PIECES } from "../support/decoding.ts";
import { drain, inChunks, INPUT_PIECES } from "../support/keys.ts";
import { bytesOf, latin1 } from "../support/run.ts";
import { bindings } from "./bindings_target.ts";

const TERMS = k.listTerminfo();
const PARAMETERISED = [...new Set(TERMS.flatMap((term) => [...term.capabilities().strings.values()]))].filter((text) =>
  /%|\$</.test(text)
);
const NO_DATABASE = { dirs: [] };

// deno-fmt-ignore
const SOURCE_PIECES = [
  ",", ":", "|", "\\", "^", "%", "@", "#", "=", "\n", "\n\t", "\\\n\t", "\r\n", " ", ".", "\"", "{", "[", "]", "}",
  "\0", "\x1b", "\x9b", "\xff\xfe", "\xef\xbb\xbf", "use=", "tc=", "use=vt100,", "use=a,", "\na|b,\n\t", "__proto__",
  "constructor", "../", "0x", "99999999999", "-1", "null", "%>", "%a", "%B", "%b", "%{", "%{32}", "$<", "\\777", "@X_@",
  "box1=", "ko=", "acsc=",
];
// deno-fmt-ignore
const TPARM_PIECES = [
  "%", "%p1", "%p9", "%p0", "%d", "%s", "%c", "%l", "%?", "%t", "%e", "%;", "%i", "%{", "%'", "%P", "%g", "%:", "%/",
  "%m", "%|", "%<", "%9999d", "%.9999s", "%99999999999", "%{2147483648}", "$<", "$<99999999999*/>", "$<.", ">", "%>",
  "%B", "%a", "\udc80", "\ud800",
];
const PARAMETERS = [0, 1, -1, 8, 256, 2 ** 31, 1e300, NaN, -Infinity, 0.5, true, "", "text", "$<9>", undefined, null];
const NAME_PIECES = [
  ..."<>^-+ aAé😀",
  "ctrl",
  "C-",
  "meta",
  "Up",
  "F1",
  "F999",
  "page",
  "MousePress(1)",
  " @ (1,2)",
  "\ud800",
  "\x1b",
  "__proto__",
];
// deno-fmt-ignore
const TEXT_PIECES = [
  ..."ab \t\n\r日。❤✌👩🏽🇳कि्각\u1100\u1161\u0301\u0600\u200d\u200b\ufe0f\ufe0e\x07\x0e\x0f\x18\x1b\x9b\x9c\x9d;:m", "\ud83d",
  "\udc69", "\x1b[", "\x1b[1m", "\x1b[38;5", "\x1b[38:2::1:2:3m", "\x1b[m", "\x1b]8;;", "\x1b]8;;x\x07", "\x1b\\", "\x1bP",
  "\x1b(0", "\x1b(B",
];

/** Cuts, repeats, overwrites and inserts. */
function mutate(random, text, pieces) {
  for (let edits = 1 + random.below(4); edits > 0; edits--) {
    const at = random.below(random.below(3) ? text.length + 1 : Math.min(text.length, 40)),
      length = random.below(random.pick([3, 30]));
    const replacement = random.pick([
      () => "",
      () => random.pick(pieces),
      () => random.pick(pieces).repeat(random.below(random.pick([4, 4, 4, 3000]))),
      () => String.fromCharCode(random.below(256)),
      () => text.slice(at, at + length).repeat(2),
    ])();
    text = text.slice(0, at) + replacement +
      (random.below(20) ? text.slice(at + random.pick([0, replacement.length, length])) : "");
  }
  return text;
}

/** Our own errors are a fine outcome, so long as they are safe to show. */
function attempt(run, onlyCode = undefined) {
  try {
    return run();
  } catch (error) {
    if (!(error instanceof k.KeycapsError) || (onlyCode && error.code !== onlyCode)) throw error;
    ok(!/[\0-\x1f\x7f-\x9f]/.test(error.message), "an error message holds a control character");
  }
}

function useEntries(random, bytes) {
  for (
    const term of attempt(() => k.parseTerminfo(bytes, { ...NO_DATABASE, onWarning: () => {} }))?.slice(0, 3) ?? []
  ) {
    for (const format of ["terminfo", "termcap", "json"]) {
      const text = k.formatTerminfo(term, { format });
      ok(!/[\0-\x08\x0b-\x1f\x7f-\x9f]/.test(text), `${format} output holds a control character`);
      // JSON holds any entry whole, unless that makes it too long to read.
      const copy = attempt(() => k.parseTerminfo(text, NO_DATABASE), format === "json" ? "limit" : undefined);
      if (format === "json" && copy) deepStrictEqual(copy[0].capabilities(), term.capabilities());
    }
    const compiled = attempt(() => k.compileTerminfo(term));
    if (compiled) deepStrictEqual(k.parseTerminfo(compiled)[0].capabilities(), term.capabilities());
    for (const name of term.capabilities().strings.keys()) attempt(() => term.expand(name, random.pick(PARAMETERS), 7));
    k.tgetent(term);
    attempt(() => k.tgetstr("me"));
    k.decodeKeys(random.string(INPUT_PIECES, 5), { terminfo: term });
    for (const { message } of checkTerminfo(term)) ok(!/[\0-\x1f\x7f-\x9f]/.test(message), "a problem holds a control");
    const output = k.toBytes([...term.capabilities().strings.values()].join("").slice(0, 2000));
    deepStrictEqual(k.toBytes(decodeOutput(term, output).map((item) => item.text).join("")), output);
  }
}

export const TARGETS = {
  bindings,
  compiled(random) {
    const lies = ["\xff\xff", "\xfe\xff", "\xff\x7f", "\0\x80", "\0\0", "\x01\0", "\x1e\x02"];
    useEntries(random, bytesOf(mutate(random, latin1(k.compileTerminfo(random.pick(TERMS))), lies)));
  },

  source(random) {
    const format = random.pick(["terminfo", "termcap", "json"]);
    useEntries(random, bytesOf(mutate(random, k.formatTerminfo(random.pick(TERMS), { format }), SOURCE_PIECES)));
  },

  parameters(random) {
    const text = mutate(random, random.pick(PARAMETERISED), TPARM_PIECES);
    const result = attempt(() =>
      k.tparm(text, ...Array.from({ length: random.below(11) }, () => random.pick(PARAMETERS)))
    );
    attempt(() => k.tgoto(text, random.pick(PARAMETERS), 3));
    // With a speed and a pad character, delays are bytes and not sleeps.
    k.setupterm("vt100", { ...NO_DATABASE, speed: 300, bsdDelays: true });
    k.tputs(result?.slice(0, 10_000), random.pick(PARAMETERS), () => {});
  },

  input(random) {
    const bytes = mutate(random, random.string(INPUT_PIECES, 30), INPUT_PIECES).slice(0, 20_000);
    const options = { terminfo: random.pick(TERMS), textLimit: random.pick([8, 11, 1 << 20]) };
    for (
      const flag of [
        "utf8",
        "noInterpret",
        "convertKeypad",
        "utf8Mouse",
        "pixelMouse",
        "numberedFunctionKeys",
        "altPrefix",
      ]
    ) {
      options[flag] = !random.below(2);
    }
    const whole = k.decodeKeys(bytesOf(bytes), options);
    deepStrictEqual(inChunks([...bytes], options), whole);
    ok(bytes === "" || whole.length > 0, "the input was dropped");
    const event = random.pick(whole);
    if (event) k.formatKey(event), attempt(() => k.encodeKey(event, options));

    const decoder = new k.KeyDecoder({
      ...options,
      bufferSize: 1 + random.below(random.pick([40, 400])),
      guessPaste: !random.below(3),
    });
    const getters = ["getKey", "getKey", "getKey", "getKeyForce", "getKeyAfterWait"];
    for (let rest = bytesOf(bytes); rest.length > 0; drain(decoder, random.pick(getters))) {
      const taken = decoder.pushBytes(rest);
      ok(taken > 0, "the decoder is jammed");
      rest = rest.subarray(taken);
    }
  },

  output(random) {
    const base = random.pick(TERMS);
    // Half of the time the entry has a program of its own, which may be broken. Its length multiplies the time.
    const program = mutate(random, random.pick(PARAMETERISED), TPARM_PIECES).slice(0, 600);
    const source = `fuzz|a test,\n\tMine=${escapeString(program)},\n`;
    const term = random.below(2)
      ? base
      : attempt(() => k.parseTerminfo(source, { ...NO_DATABASE, onWarning: () => {} })[0]) ?? base;
    ok(!/[\0-\t\v-\x1f\x7f-\x9f]/.test(explainString(program)), "an explanation holds a control character");

    const names = [...term.capabilities().strings.keys()];
    const number = () => random.below(random.pick([2, 80, 256, 1 << 24]));
    const expansion = () => attempt(() => term.expand(random.pick(names) ?? "", number(), number(), number())) ?? "";
    const output = latin1(k.toBytes(Array.from({ length: random.below(12) }, expansion).join("")).subarray(0, 20_000));
    checkDecoding(term, bytesOf(mutate(random, output, OUTPUT_PIECES).slice(0, 20_000)), random);
  },

  text(random) {
    const sample = mutate(random, random.string(TEXT_PIECES, 30), TEXT_PIECES).slice(0, 5000);
    const options = { widths: { ambiguous: 1 + random.below(2), limitsClusters: !random.below(2) } };
    const width = (each) => text.width(each, options);
    const columns = 1 + random.below(20);
    const start = random.below(10);
    deepStrictEqual([...text.graphemes(sample)].join(""), sample);
    ok(width(text.truncate(sample, columns, options)) <= columns, "what was truncated does not fit");
    ok(width(text.slice(sample, start, start + columns, options)) <= columns, "a slice does not fit");
    ok(width(text.pad(sample, columns, options)) <= Math.max(columns, width(sample)), "padding made it too wide");
    for (const line of text.wrap(sample, columns, options).filter((each) => width(each) > columns)) {
      deepStrictEqual(width(text.slice(line, 0, width(line) - 1, options)), 0, "a wrapped line does not fit");
    }
    attempt(() => random.pick([text.slice, text.truncate, text.wrap, text.pad])(sample, random.pick(PARAMETERS)));
  },

  names(random) {
    const name = mutate(random, random.string(NAME_PIECES, 5), NAME_PIECES);
    attempt(() => k.matchKey(k.parseKey("a"), name));
    attempt(() => k.parseKey(name, random.pick([{}, "vim", "urwid", { caretCtrl: true }])));
    attempt(() => k.loadTerminfo(name, NO_DATABASE));
  },
};
