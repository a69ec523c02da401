/** A child process that gives the terminal back if this one dies with no chance to. */

import { toBytes } from "../../internal/bytes.ts";
import { KeycapsError } from "../../internal/error.ts";
import { host, STDERR, STDIN, STDOUT } from "../host.ts";
import { type ShellScript, tty } from "../tty.ts";

const WHAT = "the option watchdog";

/**
 * The scripts are fixed text, and all that varies reaches them as variables.
 *
 * The stty of uutils before 0.5 ignores stdin, and has to be told of the terminal by name. `describe` prints the tty's
 * settings, less the numbers, which change with the window, ISIG, which keycaps switches during a sync read, and the
 * two flags that the tty switches itself.
 *
 * On macOS a descriptor of /dev/tty is of no use in another session, so `openDevice` opens the terminal by its own name.
 */
const PRELUDE = `trap '' HUP INT QUIT TSTP TTOU
set -f; PATH=/bin:/usr/bin:/run/current-system/sw/bin; exec 3>&2 2>/dev/null
stty() { command stty "$@" <&3 || command stty -F /dev/fd/3 "$@"; }
describe() {
  for word in $(stty -a); do
    case $word in [0-9]* | *isig | *pendin | *flusho) ;; *) printf '%s ' "$word" ;; esac
  done
}
openDevice() { [ -c "$DEVICE" ] && [ -w "$DEVICE" ] && exec 3<>"$DEVICE"; }
openDevice
`;

/**
 * Prints three lines: the terminal's own name if the descriptor hides that, its state, and its flags by name for an stty
 * that refuses its own -g.
 */
const SAVE = `case $(tty <&3) in
  /dev/tty | [!/]*) for name in $(ps -o tty= -p $PPID); do DEVICE=/dev/$name; done ;;
esac
openDevice
echo "$DEVICE"; stty -g; describe`;
const FLAG_THAT_MODES_CHANGE = /^-?(?:icanon|iexten|echo\w*|icrnl|inlcr|igncr|istrip|ix\w+|brkint|opost|onlcr|noflsh)$/;

/**
 * The read ends when this process does, since nothing is ever written. A shell that has set the tty up for its prompt
 * has changed the settings, and from then on those are its own. If lines are being read again, no prompt is being
 * edited, and the runtime may have put the settings back as it crashed.
 *
 * The shell wakes at the same moment as this script, and could change them between the look and the restoring. Nothing
 * makes those two one step, and nothing tells of a shell that will leave them alone, so the shell gets a head start.
 * One that is slower yet may have set its prompt up just before bracketed paste was switched off, and gets that back.
 */
const WATCH = `read -r nothing
printf "$OURS_OFF" >&3
sleep 0.03
case $(describe) in
  "$OURS") stty $SAVED || stty isig $SAVED_FLAGS ;;
  *-icanon*) exit ;;
esac
printf "$SHARED_OFF" >&3
case $(describe) in *-icanon*) printf "$SHARED_ON" >&3 ;; esac`;

/** Bracketed paste, which a shell that has taken over has switched on for its own prompt. */
const SHARED_OFF = "\x1b[?2004l";
const SHARED_ON = "\x1b[?2004h";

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
    // Stdin may be open for reading only.
    this.#fd = fd === STDIN ? ([STDERR, STDOUT] as const).find(host.isTerminal) ?? fd : fd;
    const [device, state, words = ""] = tty.shell.run(this.#script(SAVE), WHAT).split("\n");
    if (!words) throw new KeycapsError("unsupported", `${WHAT} needs sh and stty, and could not run them`);
    const flags = words.split(" ").filter((word) => FLAG_THAT_MODES_CHANGE.test(word));
    this.#saved = { DEVICE: device, SAVED: state, SAVED_FLAGS: flags.join(" ") };
  }

  /** Takes the tty's present settings as ours, and `off` as what undoes the rest. A new child replaces the last. */
  watch(off: string): void {
    const isShared = off.includes(SHARED_OFF);
    const env = {
      ...this.#saved,
      OURS: tty.shell.run(this.#script("describe", this.#saved), WHAT),
      OURS_OFF: inOctal(off.replaceAll(SHARED_OFF, "")),
      SHARED_OFF: inOctal(isShared ? SHARED_OFF : ""),
      SHARED_ON: inOctal(isShared ? SHARED_ON : ""),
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
