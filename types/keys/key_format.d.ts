// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { KeyEvent, MouseEvent } from "./events.js";
/** How a key is spelt. Each flag is one of libtermkey's, and is off by default. */ export interface KeyFormatFlags {
  /** `Ctrl-Up` for `C-Up`. */ readonly longModifiers?: boolean;
  /** `^X` for `C-x`. */ readonly caretCtrl?: boolean;
  /** `M-` or `Meta-` for Alt. A real Meta key is then `TrueMeta-`. */ readonly altIsMeta?: boolean;
  /** `<C-Up>` for `C-Up`. A plain character has no brackets. */ readonly brackets?: boolean;
  /** `C Up` for `C-Up`. */ readonly spaceModifiers?: boolean;
  /** `c-Up` for `C-Up`. */ readonly lowerModifiers?: boolean;
  /** `page up` for `PageUp`. */ readonly lowerSpace?: boolean;
  /** `MousePress(1) @ (col,line)` for `MousePress(1)`. */ readonly mousePosition?: boolean;
}
/** Flags, or a preset: `"vim"` spells `<M-C-Up>` and `"urwid"` spells `meta ctrl up`. */ export type KeyFormat = KeyFormatFlags | "vim" | "urwid";
/** What {@linkcode parseKeyAt} found. */ export interface ParsedKey {
  /** The key or mouse event. */ readonly event: KeyEvent | MouseEvent;
  /** The index after its name. */ readonly end: number;
}

export {};
