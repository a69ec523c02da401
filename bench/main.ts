/**
 * Runs keycaps and its peers in turn on the same work, each in a process of its own, and prints ratios of medians.
 * `deno task bench [WORD]...` runs only the rows whose names hold a word. It needs the packages that .ci/run installs.
 */

import { INPUTS } from "./inputs.ts";

/** Measures once, in nanoseconds. */
type Trial = () => number;

const ROUNDS = 7;
const here = import.meta.dirname!, cli = `${here}/../cli/main.ts`, dir = Deno.makeTempDirSync();

function run(command: string, ...args: string[]): string {
  const { success, stdout, stderr } = new Deno.Command(command, { args, env: { TERM: "xterm-256color" } }).outputSync();
  if (!success) throw new Error(`${command} ${args.slice(0, 6).join(" ")} failed: ${new TextDecoder().decode(stderr)}`);
  return new TextDecoder().decode(stdout);
}

function timed(command: string, ...args: string[]): Trial {
  return () => {
    Deno.removeSync(`${dir}/out`, { recursive: true });
    Deno.mkdirSync(`${dir}/out`);
    const start = performance.now();
    run(command, ...args);
    return (performance.now() - start) * 1e6;
  };
}

const inC = (...args: string[]): Trial => () => Number(run(`${dir}/driver`, ...args));
const inDeno = (contestant: string, work: string): Trial => () =>
  Number(
    run(
      Deno.execPath(),
      "run",
      "-R",
      "-E",
      ...contestant === "blessed" ? ["-S"] : [],
      `${here}/contestant.ts`,
      contestant,
      work,
    ),
  );

function write(name: string, data: Uint8Array | string): string {
  Deno.writeFileSync(`${dir}/${name}`, typeof data === "string" ? new TextEncoder().encode(data) : data);
  return `${dir}/${name}`;
}

function keyRow(work: string): Record<string, Trial> {
  const row = { keycaps: inDeno("keycaps", work), libtermkey: inC(work, write(work, INPUTS[work]())) };
  return work === "mouse" ? row : { ...row, "node:readline": inDeno("readline", work) };
}

function tparmRow(work: string): Record<string, Trial> {
  return {
    keycaps: inDeno("keycaps", work),
    ncurses: inC(work),
    blessed: inDeno("blessed", work),
    "template literal": inDeno("literal", work),
  };
}

function compileRow(): Record<string, Trial> {
  const sources = Deno.env.get("KEYCAPS_TEST_SOURCES");
  if (!sources) console.log("KEYCAPS_TEST_SOURCES is not set, so compile reads source printed from the database");
  const source = sources
    ? `${sources}/ncurses-6.4.src`
    : write("source", run(Deno.execPath(), "run", "-R", "-E", cli, "dump", "--all"));
  return {
    keycaps: timed(Deno.execPath(), "run", "-R", "-E", "-W", cli, "compile", source, "-o", `${dir}/out`),
    tic: timed("tic", "-x", "-o", `${dir}/out`, source),
  };
}

function startRow(): Record<string, Trial> {
  const script = (module: string): string =>
    `import { loadTerminfo } from "${new URL(module, import.meta.url)}"; console.log(loadTerminfo().string("bold"));`;
  const start = (file: string): Trial => timed(Deno.execPath(), "run", "--no-config", "-R", "-E", file);
  return {
    keycaps: start(write("all.ts", script("../mod.ts"))),
    "importing only terminfo/mod.ts": start(write("part.ts", script("../terminfo/mod.ts"))),
    "an empty script": start(write("empty.ts", "")),
  };
}

const ROWS: Record<string, () => Record<string, Trial>> = {
  "typed text, a key": () => keyRow("text"),
  "CSI keys with modifiers, a key": () => keyRow("csi"),
  "SGR mouse motion, an event": () => keyRow("mouse"),
  "tparm of cup": () => tparmRow("cup"),
  "tparm of setaf": () => tparmRow("setaf"),
  "tparm of sgr": () => tparmRow("sgr"),
  "load and one look-up": () => ({
    keycaps: inDeno("keycaps", "load"),
    setupterm: inC("load"),
    blessed: inDeno("blessed", "load"),
  }),
  "a new decoder, entry included": () => ({ keycaps: inDeno("keycaps", "construct"), libtermkey: inC("construct") }),
  "a 10 MB paste": () => ({ keycaps: inDeno("keycaps", "paste") }),
  "dump --all": () => ({
    keycaps: timed(Deno.execPath(), "run", "-R", "-E", cli, "dump", "--all"),
    "a loop of infocmp": timed(
      "sh",
      "-c",
      'for name; do infocmp -1 -x "$name"; done',
      "sh",
      ...new Set(run("toe", "-a").match(/^\S+/gm)),
    ),
  }),
  "compile": compileRow,
  "start, load and print": startRow,
};

function show(nanoseconds: number): string {
  const [scale, unit] = nanoseconds < 1e3
    ? [1, "ns"] as const
    : nanoseconds < 1e6
    ? [1e3, "µs"] as const
    : [1e6, "ms"] as const;
  return `${Number((nanoseconds / scale).toPrecision(3))} ${unit}`;
}

const isWanted = (name: string): boolean => Deno.args.length === 0 || Deno.args.some((word) => name.includes(word));

try {
  Deno.mkdirSync(`${dir}/out`);
  run("cc", "-O2", "-o", `${dir}/driver`, `${here}/driver.c`, "-ltermkey", "-ltinfo");
  console.log("Medians. In brackets, the peer's time over keycaps': above 1, keycaps is faster.");
  for (const name of Object.keys(ROWS).filter(isWanted)) {
    const trials = Object.entries(ROWS[name]()), rounds = name.startsWith("start") ? ROUNDS * 9 : ROUNDS;
    const results = Array.from({ length: rounds }, () => trials.map(([, trial]) => trial()));
    const medians = trials.map((_, i) => results.map((round) => round[i]).sort((a, b) => a - b)[rounds >> 1]);
    const cells = trials.map(([who], i) =>
      `${who} ${show(medians[i])}${i ? ` (${(medians[i] / medians[0]).toFixed(2)}x)` : ""}`
    );
    console.log(`${name}: ${cells.join(", ")}`);
  }
  if (isWanted("memory")) {
    console.log(run(Deno.execPath(), "run", "--v8-flags=--expose-gc", `${here}/memory.ts`).trimEnd());
  }
} finally {
  Deno.removeSync(dir, { recursive: true });
}
