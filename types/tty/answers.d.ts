// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { KeyEvent } from "../keys/events.js";
import type { Terminfo } from "../terminfo/terminfo.js";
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
/** What `queryTerminal` has found out. A terminal that says nothing is legacy, with every feature `false`. */ export interface TerminalDescription {
  /** The entry that the `TermKey` uses, if it has one. */ readonly terminfo: Terminfo | undefined;
  /** The keys that it sends beside its entry's, if any are known: the option `sequences`, and Konsole's Shift+Enter. */ readonly sequences?: Readonly<Record<string, string | KeyEvent>>;
  /** The keyboard protocol that is on now. */ readonly protocol: "kitty" | "modifyOtherKeys" | "win32" | "legacy";
  /** Whether Ctrl+C, Ctrl+Z and Ctrl+\ are keys, and not signals. */ readonly ctrlC: boolean;
  /** By the terminal's own report, or else by its background colour. */ readonly colorScheme: "light" | "dark" | null;
  /** Whether it says that it shows any RGB colour. */ readonly trueColor: boolean;
  /** Whether it says that it can show a frame at once (mode 2026). */ readonly synchronizedOutput: boolean;
  /** Whether it says that it can report the mouse in pixels (mode 1016). */ readonly pixelMouse: boolean;
  /** Its name and version, if it gives them. */ readonly version: TerminalVersion | null;
}

export {};
