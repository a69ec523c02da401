/** A child process that gives the terminal back if this one dies with no chance to. */

import { toBytes } from "../../internal/bytes.ts";
import { KeycapsError } from "../../internal/error.ts";
import { host } from "../../platform/host.ts";
import { type ShellScript, tty } from "../../platform/tty.ts";

const WHAT = "the option watchdog";

/**
 * The scripts are fixed text, and all that varies reaches them as variables. `describe` prints the tty's settings, less
 * the numbers, which change with the window, and ISIG, which keycaps switches during a sync read.
 */
const PRELUDE = `set -f; PATH=/bin:/usr/bin:/run/current-system/sw/bin; exec 3>&2 2>/dev/null
describe() {
  for word in $(stty -a <&3); do
    case $word in *isig | [0-9]*) ;; *) printf '%s ' "$word" ;; esac
  done
}
`;

/** An stty that refuses its own -g is given the flags by name. */
const SAVE = `stty -g <&3; describe`;
const FLAG_THAT_MODES_CHANGE = /^-?(?:icanon|iexten|echo\w*|icrnl|inlcr|igncr|istrip|ixon|ixany|brkint)$/;

/**
 * The read ends when this process does, since nothing is ever written. A shell that has set the tty up for its prompt
 * has changed the settings, and from then on those are its own.
 */
const WATCH = `trap '' HUP INT QUIT TSTP TTOU
read -r nothing
printf "$OURS_OFF" >&3
[ "$(describe)" = "$OURS" ] || exit
printf "$SHARED_OFF" >&3
stty $SAVED <&3 || stty isig $SAVED_FLAGS <&3`;

/** What a shell switches on for its own prompt too: bracketed paste, and the keypad. */
const SHARED_WITH_SHELLS = /\x1b\[\?2004l|\x1b\[\?1l|\x1b>/g;

/** Text as a format for printf(1) that holds nothing but octal escapes. */
function inOctal(text: string): string {
  return Array.from(toBytes(text), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
}

/** Watches one terminal. It is made while that has the user's own settings. */
export class Watchdog {
  readonly #fd: number;
  readonly #saved: Record<string, string>;
  #kill: (() => void) | undefined;

  constructor(fd: number) {
    if (host.os === "windows") throw new KeycapsError("unsupported", `${WHAT} needs sh and stty, which Windows lacks`);
    this.#fd = fd;
    const [state, words = ""] = tty.shell.run(this.#script(SAVE), WHAT).split("\n");
    if (!words) throw new KeycapsError("unsupported", `${WHAT} needs sh and stty, and could not run them`);
    const flags = words.split(" ").filter((word) => FLAG_THAT_MODES_CHANGE.test(word));
    this.#saved = { SAVED: state, SAVED_FLAGS: flags.join(" ") };
  }

  get isRunning(): boolean {
    return this.#kill !== undefined;
  }

  /** Takes the tty's present settings as ours, and `off` as what undoes the rest. A new child replaces the last. */
  watch(off: string): void {
    const env = {
      ...this.#saved,
      OURS: tty.shell.run(this.#script("describe"), WHAT),
      OURS_OFF: inOctal(off.replace(SHARED_WITH_SHELLS, "")),
      SHARED_OFF: inOctal(off.match(SHARED_WITH_SHELLS)?.join("") ?? ""),
    };
    this.stop();
    this.#kill = tty.shell.start(this.#script(WATCH, env), WHAT);
  }

  stop(): void {
    this.#kill?.();
    this.#kill = undefined;
  }

  #script(text: string, env: Record<string, string> = {}): ShellScript {
    return { text: PRELUDE + text, env, terminal: this.#fd };
  }
}
