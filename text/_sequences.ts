/** Finds the escape sequences of ECMA-48, in their 7-bit and 8-bit forms. */

const ESC = 0x1b;
const SHIFT_OUT = 0x0e;
const SHIFT_IN = 0x0f;
const LEFT_BRACKET = 0x5b;
const FIRST_INTERMEDIATE = 0x20;
const FIRST_FINAL = 0x40;
const LAST_FINAL = 0x7e;
const FIRST_8_BIT_INTRODUCER = 0x90;
const LAST_8_BIT_INTRODUCER = 0x9f;

/**
 * A control sequence, an operating system command, another control string, a plain escape sequence, or a shift between
 * character sets. Each may lack its end, and then reaches as far as a terminal would take it. The group that matches
 * is the end.
 */
const SEQUENCE = /* @__PURE__ */ new RegExp(
  [
    /(?:\x1b\[|\x9b)[ -?]*([@-~])?/,
    /(?:\x1b\]|\x9d)[^\x07\x18\x1a\x1b\x9c]*(\x07|\x1b\\|\x9c)?/,
    /(?:\x1b[PX^_]|[\x90\x98\x9e\x9f])[^\x18\x1a\x1b\x9c]*(\x1b\\|\x9c)?/,
    /\x1b[ -/]*([0-~])?/,
    /([\x0e\x0f])/,
  ].map((form) => form.source).join("|"),
  "y",
);

/**
 * The end of a control sequence such as a colour, or 0. These are most sequences, and are spared the slower pattern.
 */
function controlSequenceEnd(text: string, start: number): number {
  if (start + 1 === text.length || text.charCodeAt(start + 1) !== LEFT_BRACKET) return 0;
  for (let at = start + 2; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < FIRST_INTERMEDIATE || code > LAST_FINAL) return 0;
    if (code >= FIRST_FINAL) return at + 1;
  }
  return 0;
}

/** Where the sequence that starts at an offset ends. It is the same offset if none starts there. */
export function sequenceEnd(text: string, at: number): number {
  if (at === text.length) return at;
  const code = text.charCodeAt(at);
  const is8Bit = code >= FIRST_8_BIT_INTRODUCER && code <= LAST_8_BIT_INTRODUCER;
  if (code !== ESC && code !== SHIFT_OUT && code !== SHIFT_IN && !is8Bit) return at;
  const end = code === ESC ? controlSequenceEnd(text, at) : 0;
  if (end > 0) return end;
  SEQUENCE.lastIndex = at;
  return SEQUENCE.test(text) ? SEQUENCE.lastIndex : at;
}

/** Where the sequences in a row that start at an offset end. */
export function skipSequences(text: string, at: number): number {
  for (let end = sequenceEnd(text, at); end > at; end = sequenceEnd(text, at)) at = end;
  return at;
}

/** Whether a sequence has its end. One that has none would swallow text that was put after it. */
export function isFinished(sequence: string): boolean {
  SEQUENCE.lastIndex = 0;
  return SEQUENCE.exec(sequence)!.slice(1).some((end) => end !== undefined);
}
