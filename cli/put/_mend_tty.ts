import { KeycapsError } from "../../mod.ts";
import { host, STDERR, STDIN, STDOUT } from "../../platform/host.ts";
import { program } from "../../platform/program.ts";
import { tty } from "../../platform/tty.ts";

/**
 * What `tput reset` does to a tty's settings. Unlike `stty sane`, it keeps a control character that the user has
 * chosen, and gives the usual one only where there is none. A word that this system's stty lacks fails alone.
 */
const SCRIPT = `exec <&2 2>/dev/null
set -f
stty -ignbrk brkint ignpar -parmrk -inpck -istrip -inlcr -igncr icrnl ixon -ixoff -ixany opost onlcr -ocrnl -onocr \\
  -onlret isig icanon echo echoe echok -echonl -noflsh -tostop && echo mended
for word in cs8 cread -cstopb -parenb -parodd -clocal imaxbel echoctl echoke -iuclc -olcuc -xcase -ofill -ofdel \\
  nl0 cr0 tab0 bs0 vt0 ff0; do stty $word; done
settings=$(stty -a)
for usual in 'intr ^C' 'quit ^\\' 'erase ^?' 'kill ^U' 'eof ^D' 'start ^Q' 'stop ^S' 'susp ^Z' 'rprnt ^R' 'reprint ^R' \\
  'werase ^W' 'lnext ^V' 'discard ^O'; do
  case " $settings" in *[!a-z]"\${usual% *} = <undef>"*) stty $usual ;; esac
done`;

/** Brings back echo, line editing and the signal keys on the terminal of a standard stream. Gives why not, if it cannot. */
export function mendTty(): string | undefined {
  const terminal = ([STDERR, STDOUT, STDIN] as const).find(host.isTerminal);
  if (terminal === undefined || host.os === "windows") return undefined;
  const what = "mending the tty's settings";
  const env = { PATH: host.getEnv("PATH") ?? "/bin:/usr/bin" };
  try {
    if (!tty.shell.run({ text: SCRIPT, env, terminal }, what).includes("mended")) return `${what} needs stty`;
    program.keepTerminalSettings();
    return undefined;
  } catch (error) {
    if (error instanceof KeycapsError) return `${error.message}; or run stty sane`;
    throw error;
  }
}
