// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/** Bytes that are one of the entry's capabilities. */ export interface CapabilityItem {
  /** Tells it from the other items. */ readonly type: "capability";
  /** Its terminfo name. */ readonly name: string;
  /** Parameters with which `expand` gives `text`. */ readonly parameters: readonly (number | string)[];
  /** The bytes, in the form that `toBytes` takes. */ readonly text: string;
}
/** Bytes that the terminal shows. */ export interface TextItem {
  /** Tells it from the other items. */ readonly type: "text";
  /** The text. A byte that is not UTF-8 is held as `toBytes` takes it. */ readonly text: string;
}
/** One escape sequence or control that the entry lacks, or a run of NUL bytes. */ export interface UnknownItem {
  /** Tells it from the other items. */ readonly type: "unknown";
  /** The bytes, in the form that `toBytes` takes. */ readonly text: string;
}
/** A piece of a program's output, from {@linkcode decodeOutput}. */ export type OutputItem = CapabilityItem | TextItem | UnknownItem;

export {};
