/** Emacs' `M-x term` has no window to take a picture of, so Emacs runs in batch mode and its buffer is read. */

import { assert, assertEquals } from "@std/assert";
import { folder, run, scriptArguments } from "../support/run.ts";
import { RUNS_EMACS } from "./_emulators.ts";

/** Runs the file `job` in a terminal, and prints what is on it: the text, and each stretch that is not plain. */
const DRIVER = `
  (require 'term)
  (with-current-buffer (make-term "job" "/bin/sh" nil "job")
    (term-char-mode)
    (let ((process (get-buffer-process (current-buffer))))
      (set-process-sentinel process #'ignore)
      (with-timeout (60 (error "the job did not end"))
        (while (process-live-p process) (accept-process-output process 0.05)))
      (while (accept-process-output process 0.05)))
    (princ (string-trim-right (replace-regexp-in-string " +$" "" (buffer-substring-no-properties 1 (point-max)))))
    (princ (format "\\nbold: %s" term-ansi-current-bold)))`;

/** Gives what a script has said, and the screen, which has text before the cursor, below it, and after the script. */
async function inEmacs(code) {
  using dir = folder({ "driver.el": DRIVER });
  const script = `const said = []; ${code}; console.error(JSON.stringify(said));`;
  const [, ...args] = scriptArguments(dir, script, ["-q", "-R", "-E"]);
  dir.write(
    "job",
    String.raw`printf 'above\n\nbelow\033[2;1H\033[1mprompt> '; deno run ${args.join(" ")} 2>said; printf 'end'`,
  );
  const { stdout, stderr, code: status } = await run("emacs", ["-Q", "--batch", "-l", "driver.el"], { cwd: dir.path });
  assertEquals(status, 0, stderr);
  return { screen: stdout, said: JSON.parse(Deno.readTextFileSync(`${dir.path}/said`)) };
}

/** If a question waited for its timeout, Emacs would give up first. */
const ASK_EVERYTHING = `
  const wait = { timeout: 600_000 };
  const input = new k.TermKey({ enhancedKeys: true, kitty: 31, mouse: true, pixelMouse: true, paste: true, focus: true });
  const calls = { queryMode: [2004], queryCapability: ["colors"] };
  const answers = {};
  for (const method of Object.getOwnPropertyNames(k.TermKey.prototype).filter((name) => name.startsWith("query"))) {
    const answer = await input[method](...calls[method] ?? [], wait);
    if (answer !== null) answers[method] = answer;
  }
  said.push(answers, await input.queryCursorPosition(wait), await input.waitKey({ timeout: 200 }));
  input.stop();`;

Deno.test("emacs: no question is printed or waited for in vain, and no answer is an event", {
  ignore: !RUNS_EMACS,
}, async () => {
  const { screen, said: [answers, lastPosition, event] } = await inEmacs(ASK_EVERYTHING);
  const position = { line: 2, col: 9 };
  assertEquals(Object.keys(answers), ["queryTerminal", "queryWidths", "queryCursorPosition"]);
  assertEquals([answers.queryCursorPosition, lastPosition, event], [position, position, null]);
  assertEquals(screen, "above\nprompt> end\nbelow\nbold: t");
});

Deno.test("emacs: the check finds a question that is printed", { ignore: !RUNS_EMACS }, async () => {
  const { screen } = await inEmacs(String.raw`using input = new k.TermKey(); input.write("\x1b]11;?\x1b\\\x1b[c")`);
  assert(screen.includes("11;?"), screen);
});
