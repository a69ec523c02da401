/** Completion, by pressing Tab in the real shells. */

import { assertEquals } from "@std/assert";
import { compiled } from "../support/entries.ts";
import { answering, Pty } from "../support/pty.ts";
import { BASE_ENV, CLI, folder } from "../support/run.ts";

const SHELLS = {
  bash: { command: ["bash", "--norc", "-i"], load: 'eval "$(keycaps completion bash)"' },
  zsh: { command: ["zsh", "-f", "-i"], load: 'eval "$(keycaps completion zsh)"' },
  fish: { command: ["fish", "--no-config", "-i"], load: "keycaps completion fish | source" },
};

/** What is typed before Tab, and the arguments that the line then has. */
const CASES = [
  ["doc", "doctor"],
  ["dump --inst", "dump --installed"],
  ["dump xterm-ghos", "dump xterm-ghostty"],
  ["dump --format js", "dump --format json"],
  ["put -T my-own-t", "put -T my-own-terminal"],
  ["put --term=my-own-t", "put --term=my-own-terminal"],
  ["put keypad_x", "put keypad_xmit"],
  ["list --has Smul", "list --has Smulx"],
  ["diff odd", "diff odd`date`;$x"],
  ["compile some-f", "compile some-file.ti"],
];

for (const [name, { command, load }] of Object.entries(SHELLS)) {
  Deno.test(`${name} completes commands, flags, terminals, capabilities and files`, async () => {
    using dir = folder({
      "bin/keycaps": `#!/bin/sh
if [ "$1" = completion ]; then exec deno run -q -R -E "${CLI}" "$@"; fi
printf '<<%s>>\\n' "$*"`,
      "db/m/my-own-terminal": compiled("am", "my-own-terminal|my terminal"),
      "db/o/odd": compiled("am", "odd`date`;$x|a hostile name"),
      "some-file.ti": "",
    });
    Deno.chmodSync(`${dir.path}/bin/keycaps`, 0o755);
    const env = { PATH: `${dir.path}/bin:${BASE_ENV.PATH}`, TERMINFO: `${dir.path}/db`, HOME: dir.path };
    await using pty = new Pty(answering()).spawn(command, env);
    pty.type(`cd ${dir.path}; ${load}; keycaps ready\r`);
    await pty.expect("<<ready>>");
    for (const [typed, expected] of CASES) {
      const from = pty.output.length;
      pty.type(`keycaps ${typed}\t\r`);
      await pty.expect(">>");
      assertEquals(/<<(.*)>>/.exec(pty.output.slice(from))[1], expected);
    }
  });
}
