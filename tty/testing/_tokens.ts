/** Cuts what an app writes into text, controls and sequences. */

type Meaning =
  | { readonly type: "text" | "control"; readonly text: string }
  /** ESC and what follows it, where that is neither of the two below. */
  | { readonly type: "escape"; readonly text: string }
  /** `command` is the initial, intermediate and final characters, such as `?$p`. A missing argument is 0. */
  | { readonly type: "csi"; readonly command: string; readonly args: readonly number[] }
  /** An OSC, DCS or APC. `text` starts with the character after ESC. */
  | { readonly type: "string"; readonly text: string };

export type Token = Meaning & {
  /** All of it, as it was written. */
  readonly source: string;
};

const TOKEN = /* @__PURE__ */ new RegExp(
  [
    /\x1b\[(?<initial>[<=>?]?)(?<args>[0-?]*)(?<final>[ -/]*[@-~])/,
    /\x1b(?<string>[\]P_][^\x07\x1b]*)(?:\x07|\x1b\\)/,
    /(?<unfinished>\x1b(?:\[[ -?]*|[\]P_][^\x07\x1b]*\x1b?|[ -/]*)$)/,
    /\x1b(?<escape>[ -/]*[0-~])/,
    /(?<control>[\0-\x1f\x7f])/,
    /[^\0-\x1f\x7f]+/,
  ].map(({ source }) => source).join("|"),
  "g",
);

function meaningOf({ 0: text, groups }: RegExpExecArray): Meaning {
  const { initial, args, final, string, escape, control } = groups!;
  if (final) return { type: "csi", command: initial + final, args: args.split(";").map((arg) => parseInt(arg) || 0) };
  if (string) return { type: "string", text: string };
  if (escape) return { type: "escape", text: escape };
  return { type: control ? "control" : "text", text };
}

/** A sequence may be split between writes, so its start is kept for the next. */
export class Tokenizer {
  #unfinished = "";

  push(text: string): Token[] {
    const found = [...(this.#unfinished + text).matchAll(TOKEN)];
    this.#unfinished = found.at(-1)?.groups?.unfinished ?? "";
    if (this.#unfinished !== "") found.pop();
    return found.map((match) => ({ ...meaningOf(match), source: match[0] }));
  }
}
