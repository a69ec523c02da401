// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/** What a terminal calls itself. */ export interface TerminalVersion {
  /** Such as `"XTerm"` or `"kitty"`. */ readonly name: string;
  /** Such as `"379"`, or `""`. */ readonly version: string;
}
/** A colour, with each part from 0 to 255. */ export interface Color {
  /** The red part. */ readonly red: number;
  /** The green part. */ readonly green: number;
  /** The blue part. */ readonly blue: number;
}
/** The size of one character's cell. */ export interface CellSize {
  /** The width in pixels. */ readonly width: number;
  /** The height in pixels. */ readonly height: number;
}

export {};
