// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { Terminfo } from "../../terminfo/terminfo.js";
import type { InputEvent, KeyEvent } from "../events.js";
/** For each action, its binding or a list of them. `null` or an empty list leaves it unbound. */ export type Bindings<Action extends string> = {
  readonly [Name in Action]: string | readonly string[] | null;
};
/** Options of a {@linkcode Keymap}. */ export interface KeymapOptions {
  /** The milliseconds to wait for the next key of a sequence, or `Infinity`. Default 1000. */ timeout?: number;
  /** What `<leader>` stands for in a binding. Default a backslash, as in Vim. */ leader?: string;
  /** The most milliseconds between the clicks of a double click. Default 500. */ doubleClickTime?: number;
}
/** An action and the events that were bound to it, or one event that nothing binds. */ export interface Match<Action extends string = string> {
  /** `null` if nothing binds the event. */ readonly action: Action | null;
  /** One event for each key of the binding. There is always at least one. */ readonly events: readonly InputEvent[];
}
/** A key that may come next. */ export interface NextKey<Action extends string = string> {
  /** The key, spelt as in a label. */ readonly label: string;
  /** The action whose binding it completes, if any. */ readonly action: Action | null;
  /** The actions whose bindings go on after it. */ readonly leadsTo: readonly Action[];
}
/** A binding that will not work as its writer expects. */ export interface Problem<Action extends string = string> {
  /** The action that it is bound to. */ readonly action: Action;
  /** The binding, as it was written. For an action that is left with none, it is the first that it had. */ readonly binding: string;
  /** What is wrong, in words for the user. */ readonly reason: string;
}
/**
 * The terminal that {@linkcode Keymap.problems} and {@linkcode Keymap.label} check the bindings against. The answer of
 * `queryTerminal()` is one, and its other fields are ignored.
 */ export interface ProblemOptions {
  /** Its entry. With none, it is taken to be like xterm. */ terminfo?: Terminfo;
  /** The keys that it sends beside its entry's, as in the decoder's option of that name. */ sequences?: Readonly<Record<string, string | KeyEvent>>;
  /** How it sends keys. Default `"legacy"`, which is how all do until an app switches another protocol on. */ protocol?: "legacy" | "modifyOtherKeys" | "kitty" | "win32";
  /** `TermKey`'s option of that name. If it is `false`, bindings of the keys that are then signals are listed too. */ ctrlC?: boolean;
}
/** Where {@linkcode Keymap.read} gets its events: a `TermKey`, or anything that `for await` can loop over. */ export type KeymapInput = {
  waitKey(options?: {
    timeout?: number;
  }): Promise<InputEvent | null>;
} | AsyncIterable<InputEvent> | Iterable<InputEvent>;
/** Options of {@linkcode Keymap.read}. */ export interface ReadOptions {
  /** Called whenever a key leaves a sequence unfinished, which is the time to show what may follow. */ onPending?: () => void;
}

export {};
