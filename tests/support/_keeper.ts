/**
 * Runs a program on a pseudo-terminal under a session leader that outlives it.
 *
 * When a session's leader ends, macOS revokes its terminal and forgets the settings, so a test could not see what the
 * program left. The keeper leads the session instead. It shares the program's process group and passes a hang-up on, so
 * the program gets the signals that it would get as the leader. It is in Perl because `sh` cannot tell an exit status
 * of 130 from a SIGINT, and macOS has Perl.
 */

import { constants } from "node:os";

const KEEPER = `
  my $report = shift;
  sub tell_test { open my $file, ">", "$report.new"; print $file "@_"; close $file; rename "$report.new", $report }
  my @ignored = qw(INT QUIT TERM TSTP TTIN TTOU);
  $SIG{$_} = "IGNORE" for @ignored;
  my $pid = fork;
  if ($pid == 0) { $SIG{$_} = "DEFAULT" for @ignored; exec { $ARGV[0] } @ARGV; exit 127 }
  $SIG{HUP} = sub { kill $_, $pid for qw(HUP CONT) };
  tell_test($pid);
  waitpid $pid, 0;
  $SIG{HUP} = "IGNORE";
  tell_test($pid, $? & 127, $? >> 8);
  sleep;`;

/** The program, with the members of a `Deno.ChildProcess` that tests use. */
export class KeptProcess {
  #report;
  #keeper;
  #isKeeperGone = false;

  /** `start` runs a command line as a session's leader. `report` is a path for the keeper to write to. */
  constructor(start, command, report) {
    this.#report = report;
    this.#keeper = start(["perl", "-e", KEEPER, report, ...command]);
    this.#keeper.status.then(() => this.#isKeeperGone = true);
    this.status = this.#waitForEnd();
  }

  /** The program's id, and once it has ended its signal and its exit code. */
  #read() {
    try {
      return Deno.readTextFileSync(this.#report).split(" ").map(Number);
    } catch {
      return [];
    }
  }

  get pid() {
    const [pid] = this.#read();
    const isStarted = pid > 1;
    if (!isStarted) throw new Error("the program has not started");
    return pid;
  }

  kill(signal) {
    if (this.#read().length > 1) throw new Error("the program has ended");
    Deno.kill(this.pid, signal);
  }

  async #waitForEnd() {
    // The keeper has no other way to the test than its file.
    while (this.#read().length < 3 && !this.#isKeeperGone) await new Promise((resolve) => setTimeout(resolve, 2));
    const [, number = constants.signals.SIGKILL, code] = this.#read();
    const signal = Object.keys(constants.signals).find((name) => constants.signals[name] === number) ?? null;
    return { signal, code: signal ? 128 + number : code };
  }

  async release() {
    if (!this.#isKeeperGone) this.#keeper.kill("SIGKILL");
    await this.#keeper.status;
  }
}
