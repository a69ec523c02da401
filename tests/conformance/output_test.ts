import { assertEquals } from "@std/assert";
import { setupterm, TerminfoWriter, tparm, tputs } from "../../mod.ts";
import { compiled, entry } from "../support/entries.ts";
import { Pty } from "../support/pty.ts";
import { CLI, folder, keycaps, latin1, run } from "../support/run.ts";
import { ENTRIES, real } from "./_database.ts";

Deno.test("tputs() pads as ncurses does on a real line", async () => {
  using dir = folder();
  await real("cc", ["-o", `${dir.path}/tputs`, new URL("tputs.c", import.meta.url).pathname, "-lncurses", "-ltinfo"]);
  const cases = ["a$<100>b", "$<1>", "$<0.5*/>", "$<2.39*>", "$<.9*>", "$<7/*>x$<3/>", "$<x>", "$<5", "a$", "$a"]
    .flatMap((text) => [[text, 1], [text, 4]]);
  for (const fields of ["am", "xon", "pb#9600", "pad=^?"]) {
    for (const speed of [1200, 9600, 38400]) {
      dir.write("t/test", compiled(`${fields}, cup=x`));
      await using pty = new Pty();
      pty.stty(`${speed}`);
      assertEquals(
        await pty.spawn([`${dir.path}/tputs`, ...cases.flat().map(String)], { TERM: "test", TERMINFO: dir.path })
          .ended(),
        0,
      );
      setupterm(entry(fields), { speed });
      const ours = cases.map(([text, lines]) => {
        const bytes = [];
        tputs(text, lines, (byte) => bytes.push(byte));
        return `<${Uint8Array.from(bytes).toHex()}>`;
      });
      assertEquals(ours, pty.output.match(/<[\da-f]*>/g), `${fields} at ${speed}`);
    }
  }
});

Deno.test("a TerminfoWriter sends the bytes of tputs(), and pauses as long, for every entry", async () => {
  const { setTimeout } = globalThis, { wait } = Atomics;
  let output = "";
  const pause = (milliseconds) => output += milliseconds > 0 ? `(${milliseconds} ms)` : "";
  globalThis.setTimeout = (resolve, milliseconds) => resolve(pause(milliseconds));
  Atomics.wait = (_, __, ___, milliseconds) => pause(milliseconds);
  try {
    for (const term of ENTRIES.filter((term) => !term.flag("gn"))) {
      const strings = [...term.capabilities().strings].filter(([, text]) => /%p|\$</.test(text));
      const parametersOf = (text) => text.includes("%p") ? [4, 28, 1, 0, 1, 0, 1, 0, 1] : [];
      for (const speed of [0, 1200, 38400]) {
        setupterm(term, { speed });
        const variables = term.variables.slice();
        output = "";
        for (const [, text] of strings) {
          const expanded = text.includes("%p") ? tparm(text, ...parametersOf(text)) : text;
          tputs(expanded, 3, (byte) => output += String.fromCharCode(byte));
        }
        const expected = output;
        Object.assign(term.variables, variables);
        output = "";
        const writer = new TerminfoWriter(term, { speed, write: (bytes) => output += latin1(bytes) });
        for (const [name, text] of strings) writer.putAffecting(3, name, ...parametersOf(text));
        await writer.flush();
        assertEquals(output, expected, `${term.name} at ${speed}`);
      }
    }
  } finally {
    globalThis.setTimeout = setTimeout;
    Atomics.wait = wait;
  }
});

async function assertSameAsTput(args, options = {}) {
  const [ours, theirs] = await Promise.all([keycaps(["put", ...args], options), run("tput", args, options)]);
  assertEquals(
    [ours.code, ours.bytes],
    [theirs.code, theirs.bytes],
    `${args.join(" ")} with ${JSON.stringify(options)}`,
  );
}

Deno.test("put equals tput in output and exit code", async () => {
  const requests =
    "am|bw|cols|lines|it|lm|bold|cup|cup 5|cup 5 10|cup 0x10 010|cup x y|setaf 200|sgr 1 0 1|clear|-x clear|longname|nosuch|AX|E3|Ms c aGk=|Cs red|kUP5|u6 3 7|bold cup 1 2 sgr0|bold 1|bw bold|cols lines|rep 65 3|-- cub -1";
  for (const name of ["xterm-256color", "vt52", "dumb"]) {
    for (const request of requests.split("|")) await assertSameAsTput(["-T", name, ...request.split(" ")]);
  }
  for (const args of [[], ["-T"], ["-Z"], ["am"], ["-Tnosuch", "am"], ["-Tunknown", "am"], ["-Tlinux", "cols"]]) {
    await assertSameAsTput(args);
  }
  for (const args of [["cols", "lines"], ["-Tvt100", "cols"]]) {
    await assertSameAsTput(args, { env: { TERM: "xterm", COLUMNS: "132", LINES: "x" } });
  }
  for (const input of ["", "bold\n\ncup 1 2\n  cols\n", "bw\nsitm\nbold\n", "bold\nnosuch\nsgr0\n"]) {
    await assertSameAsTput(["-Tvt100", "-S"], { input });
  }
});

Deno.test("put -S equals tput -S for every capability of a sample of entries", async () => {
  for (const term of ENTRIES.filter((term, i) => i % 25 === 0 && !term.flag("gn"))) {
    const { flags, numbers, strings } = term.capabilities();
    const parameters = (text) =>
      [3, 7, 1, 0, 1, 0, 1, 0, 1].slice(0, Math.max(0, ...[...text.matchAll(/%p(\d)/g)].map(([, digit]) => +digit)));
    // A delay that is always due would only slow the test. tput takes the $ before a delay for the start of text.
    const lines = [...strings].filter(([, text]) => !/\$<\d{3}|\$\$</.test(text)).map(([name, text]) =>
      [name, ...parameters(text)].join(" ")
    );
    await assertSameAsTput(["-T", term.name, "-S"], {
      input: [...flags, ...numbers.keys(), ...lines].join("\n") + "\n",
    });
  }
});

Deno.test("put init and put reset send what tput sends", async () => {
  for (const TERM of ["xterm-256color", "vt100", "linux", "tmux", "vt420"]) {
    for (const request of ["init", "reset"]) {
      const outputs = [];
      for (const command of [["tput"], [Deno.execPath(), "run", "-q", "-R", "-E", "--allow-run=/bin/sh", CLI, "put"]]) {
        await using pty = new Pty();
        // Pad bytes are left out: put knows the speed only with --allow-ffi.
        assertEquals(await pty.spawn([...command, request], { TERM }).ended(), 0);
        outputs.push(pty.output.replaceAll("\0", "").replaceAll("\r\n", "\n"));
      }
      assertEquals(outputs[1], outputs[0], `${TERM} ${request}`);
    }
  }
});
