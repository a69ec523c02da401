// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
import type { DecoderOptions } from "../keys/options.js";
import type { DeviceOptions } from "./options.js";
/** What the terminal is told to do while a {@linkcode TermKey} is started. All are switched off again. */ export interface FeatureOptions {
  /** Mouse reports: `true` for buttons, the wheel and drags, `"click"` for no drags, `"move"` for all motion. */ mouse?: boolean | "click" | "drag" | "move";
  /**
   * Has the terminal mark pastes, so that each is one event. With `"guess"`, a burst of several lines also counts as a
   * paste, for terminals that do not mark them.
   */ paste?: boolean | "guess";
  /** Focus events. */ focus?: boolean;
  /**
   * The best keyboard protocol that the terminal has, whichever that is, so that Shift+Enter and its like are keys of
   * their own. `queryTerminal` says which it is.
   */ enhancedKeys?: boolean;
  /** The kitty keyboard protocol: `true` for unambiguous keys with alternates (5), or its flags from 1 to 31. */ kitty?: boolean | number;
  /** xterm's modifyOtherKeys, level 2. It can be asked for beside `kitty`; a terminal takes the one it knows. */ modifyOtherKeys?: boolean;
  /** Windows Terminal's win32-input-mode. */ win32?: boolean;
  /** Resize reports from the terminal itself (mode 2048), which also come over a stream. */ inBandResize?: boolean;
  /** Reports when the terminal changes between dark and light (mode 2031). */ colorScheme?: boolean;
  /**
   * Has the terminal send the keys that its entry lists (`smkx`), and has xterm send Alt as a modifier and not as an
   * accent. Default `true`.
   */ keypad?: boolean;
  /** The alternate screen, if the entry has one. */ alternateScreen?: boolean;
  /** Hides the cursor, if the entry can. */ hideCursor?: boolean;
}
/** Where bytes for a remote terminal go: a web stream, or anything with `write`, such as a `Deno.Conn`. */ export type ByteSink = WritableStream<Uint8Array> | {
  write(bytes: Uint8Array): unknown;
};
/** Options of {@linkcode TermKey}. `utf8` defaults to what the locale says, and `eraseByte` to what the tty says. */ export interface TermKeyOptions extends DecoderOptions, FeatureOptions, DeviceOptions {
  /**
   * The terminal's name, in place of `terminfo`. Default `$TERM`. For a name with no entry the nearest known is used.
   */ term?: string;
  /**
   * What to read in place of a descriptor. `"tty"` is the user's terminal, even when stdin and stdout are pipes.
   * Anything else is a stream of bytes: a web stream, a `Deno.Conn` or a file, or a Node stream.
   */ input?: "tty" | ReadableStream<Uint8Array> | {
    readonly readable: ReadableStream<Uint8Array>;
  } | AsyncIterable<Uint8Array>;
  /** Where features and questions are written when the input is not a tty. A tty gets them itself. */ output?: ByteSink;
  /** Makes Ctrl+C, Ctrl+Z and Ctrl+\ keys instead of signals. Default `false`. */ ctrlC?: boolean;
  /** Leaves the tty's mode as it is. Default `false`. */ noTermios?: boolean;
  /**
   * Has a child process give the terminal back after SIGKILL or a crash of the runtime. It needs
   * `--allow-run=/bin/sh`. Default `false`.
   */ watchdog?: boolean;
  /** Whether to start at once. Default `true`. */ start?: boolean;
  /** The milliseconds to wait after an ESC for the rest of a sequence. Default `$ESCDELAY`, or 50, or over ssh 200. */ waitTime?: number;
  /** The milliseconds of silence after which an unfinished sequence or paste is given up. Default 1500. */ textWaitTime?: number;
}

export {};
