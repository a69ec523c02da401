// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import { type Widths } from "./widths.js";
/** The options of every function that counts cells. */ export interface TextOptions {
  /** How the terminal lays out text, from `queryWidths` of a `TermKey`. A field that is left out has its default. */ readonly widths?: Partial<Widths>;
}

export {};
