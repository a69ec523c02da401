/** Other systems' stty, each put in the place of this system's by a mount namespace. */

import { Shell } from "./_shell.ts";
import { folder } from "../support/run.ts";

/** Refuses a state as `-g` prints it. */
const REFUSE_STATE =
  `for word; do case $word in *:*:*) echo "stty: invalid argument '$word'" >&2; exit 1 ;; esac; done`;

/** Scripts in which `$real` is GNU's stty. The one that is `null` is not there at all. */
export const STTYS = {
  "BusyBox's stty": `exec busybox stty "$@"`,
  "an stty that refuses its own -g": `${REFUSE_STATE}; exec $real "$@"`,
  // By its source, that of uutils before 0.5 also ignores stdin. Without -F it takes /dev/tty, or else stdout.
  "a stand-in for uutils' stty": `${REFUSE_STATE}
    [ "$1" = -F ] && exec $real "$@"
    (: </dev/tty) 2>/dev/null && exec $real -F /dev/tty "$@"
    exec $real "$@" <&1`,
  "no stty": null,
  // By FreeBSD's source: -g and -a have forms of their own, and a control character is never given as a number.
  "a stand-in for BSD's stty": `case $1 in
      -F) echo "stty: illegal option -- F" >&2; exit 1 ;;
      -g) echo "gfmt1:state=$($real -g)"; exit ;;
      -a) shown=$($real -a) || exit
        echo "$shown" | sed -nE '1s/rows ([0-9]+); columns ([0-9]+);.*/\\1 rows; \\2 columns;/p'
        echo lflags: $(echo "$shown" | grep -v ';')
        echo cchars: $(echo "$shown" | sed '1d; /;/!d; s/rprnt/reprint/; s/swtch = [^;]*;/dsusp = ^Y; status = <undef>;/')
        exit ;;
    esac
    for word; do
      shift
      case $last:$word in
        *:gfmt1:*) word=\${word#gfmt1:state=} ;;
        *:undef) ;;
        intr:* | erase:* | eol:*) word=$(printf %.1s "$word") ;;
      esac
      set -- "$@" "$word"; last=$word
    done
    exec $real "$@"`,
};

/** Lays a folder over /usr/bin. A character device with the number 0 in it hides the file of its name. */
const MOUNT = `cd "$0" && cp /usr/bin/stty gnu/ && { [ -e over/stty ] || mknod over/stty c 0 0; } &&
  mount -t overlay overlay -o lowerdir="$0/over":/usr/bin /usr/bin && exec "$@"`;

/** An interactive shell in which /bin/stty is one of `STTYS`, or the script `body`. */
export class ShellWithStty extends Shell {
  #dir;

  constructor(setup, name, body = STTYS[name]) {
    const dir = folder({ "gnu/.keep": "", "over/.keep": "" });
    const script = `#!/bin/sh\nset -f; real=${dir.path}/gnu/stty\n${body}\n`;
    if (body !== null) Deno.chmodSync(dir.write("over/stty", script), 0o755);
    const namespace = ["unshare", Deno.uid() === 0 ? "-m" : "-rm"];
    super(setup, { shell: [...namespace, "sh", "-c", MOUNT, dir.path, "sh", "-i"] });
    this.#dir = dir;
  }

  async [Symbol.asyncDispose]() {
    await super[Symbol.asyncDispose]();
    this.#dir[Symbol.dispose]();
  }
}
