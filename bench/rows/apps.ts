/** Whole apps on the built package: in Deno from a stand-in for JSR, and in Node and Bun from the npm package. */

import { join } from "node:path";
import { NODE_SCRIPT_FOLDER, scriptOf } from "../../tools/build/layout.ts";
import { programOf } from "../../tools/runtimes/catalogue.ts";
import { serveRegistry } from "../../tools/stand_in_registry.ts";
import { INPUTS } from "../inputs.ts";
import { type Group, reported, ROOT, type Row, run, type Scratch, timed, type Trial } from "./row.ts";

const PACKAGE = "@keycaps/keycaps";
const NODE = "node-26";

/** The times of a start vary more than those of a loop, and cost less to take. */
const START_ROUNDS = 63;
/** The other libraries take long enough to start that fewer rounds do. */
const PEER_ROUNDS = 21;
/** A round trip depends on how soon the system wakes each side, which varies from one process to the next. */
const ROUND_TRIP_ROUNDS = 21;

/** Makes command lines that run an app, given as its text. */
interface Launchers {
  readonly env: Record<string, string>;
  deno(app: string, ...flags: string[]): string[];
  node(app: string): string[];
  bun(app: string): string[];
}

async function launchers(scratch: Scratch): Promise<Launchers> {
  await run([Deno.execPath(), "run", "-A", join(ROOT, "tools/runtimes/install.ts"), NODE, "bun"]);
  await run([Deno.execPath(), "run", "-A", join(ROOT, "tools/build/main.ts")]);
  const registry = scratch.use(serveRegistry(join(ROOT, "dist/jsr")));
  const save = (app: string): string => scratch.write(`${crypto.randomUUID()}.mjs`, app);
  const built = join(ROOT, "dist/npm", scriptOf(".", NODE_SCRIPT_FOLDER));
  const saveForNode = (app: string): string => save(app.replace(PACKAGE, built));
  return {
    env: { JSR_URL: registry.url, DENO_DIR: scratch.path("cache") },
    deno(app, ...flags) {
      const script = save(app.replace(PACKAGE, `jsr:${PACKAGE}`));
      return [Deno.execPath(), "run", "--quiet", "--no-config", "-R", "-E", ...flags, script];
    },
    node: (app) => [programOf(NODE), saveForNode(app)],
    bun: (app) => [programOf("bun"), saveForNode(app)],
  };
}

/** A row in which live/terminal.c plays the terminal. `work` gives the arguments that tell it what to do. */
function liveRow(title: string, work: (scratch: Scratch) => string[], rounds?: number): Row {
  return {
    title,
    rounds,
    async prepare(scratch): Promise<Group[]> {
      const { env, deno, node, bun } = await launchers(scratch);
      const terminal = [await scratch.compile("live/terminal.c"), ...work(scratch)];
      const onPty = (command: string[]): Trial => reported([...terminal, ...command], env);
      const keycaps = Deno.readTextFileSync(join(ROOT, "bench/live/keycaps.js"));
      const readline = Deno.readTextFileSync(join(ROOT, "bench/live/readline.js"));
      return [
        {
          "keycaps": onPty(deno(keycaps)),
          "keycaps with FFI": onPty(deno(keycaps, "--allow-ffi")),
          "node:readline": onPty(deno(readline)),
          "libtermkey": onPty([await scratch.compile("live/libtermkey.c")]),
        },
        { "keycaps in Node": onPty(node(keycaps)), "node:readline in Node": onPty(node(readline)) },
        { "keycaps in Bun": onPty(bun(keycaps)), "node:readline in Bun": onPty(bun(readline)) },
      ];
    },
  };
}

/** The apps in bench/live/ of the libraries that a user might pick instead, and the packages that they import. */
const PEERS = { "Ink": "ink.js", "blessed": "blessed.js", "terminal-kit": "terminal_kit.js" };
const PEER_PACKAGES = ["ink", "react", "blessed", "terminal-kit"];

async function startBesidePeers(scratch: Scratch): Promise<Group[]> {
  const { env, deno, node, bun } = await launchers(scratch);
  const { imports } = JSON.parse(Deno.readTextFileSync(join(ROOT, "deno.json")));
  const packages = PEER_PACKAGES.map((name) => imports[name].slice("npm:".length));
  await run(["npm", "install", "--silent", "--prefix", scratch.path(""), ...packages]);
  const terminal = [await scratch.compile("live/terminal.c"), "start"];
  // With no --no-config, Deno too finds the peers in node_modules. They need every permission, and blessed sets `__proto__`.
  const denoForPeers = (app: string): string[] =>
    deno(app, "-A", "--unsafe-proto").filter((word) => word !== "--no-config" && !/^-[RE]$/.test(word));
  const runtimes = [["Deno", deno, denoForPeers], ["Node", node, node], ["Bun", bun, bun]] as const;
  return runtimes.map(([runtime, ours, theirs]) => {
    const trial = (launch: (app: string) => string[], file: string): Trial => {
      const app = Deno.readTextFileSync(join(ROOT, "bench/live", file));
      return reported([...terminal, ...launch(app)], { ...env, NODE_ENV: "production" });
    };
    const peers = Object.entries(PEERS).map(([name, file]) => [`${name} in ${runtime}`, trial(theirs, file)]);
    return { [`keycaps in ${runtime}`]: trial(ours, "keycaps.js"), ...Object.fromEntries(peers) };
  });
}

const loadAndPrint = (module: string): string =>
  `import { loadTerminfo } from "${module}"; console.log(loadTerminfo().string("bold"));`;

export const APP_ROWS: Record<string, Row> = {
  flood: liveRow(
    "a flood of typed text through for await on a pseudo-terminal, a key",
    (scratch) => ["flood", scratch.write("input", INPUTS.text())],
  ),
  roundtrip: liveRow("one key's round trip on a pseudo-terminal", () => ["roundtrip"], ROUND_TRIP_ROUNDS),
  start: liveRow("from start to the first key", () => ["start"], START_ROUNDS),
  peers: {
    title: "from start to the first key, beside other libraries",
    rounds: PEER_ROUNDS,
    prepare: startBesidePeers,
  },
  import: {
    title: "import, load $TERM and print",
    rounds: START_ROUNDS,
    showsDifference: true,
    async prepare(scratch): Promise<Group[]> {
      const { env, deno, node, bun } = await launchers(scratch);
      const app = loadAndPrint(PACKAGE);
      return [
        {
          "an empty script": timed(deno(""), env),
          "keycaps": timed(deno(app), env),
          "keycaps with FFI": timed(deno(app, "--allow-ffi"), env),
          "only ./terminfo": timed(deno(loadAndPrint(`${PACKAGE}/terminfo`)), env),
          "the source in a clone": timed(deno(loadAndPrint(join(ROOT, "mod.ts"))), env),
        },
        { "an empty script in Node": timed(node("")), "keycaps in Node": timed(node(app)) },
        { "an empty script in Bun": timed(bun("")), "keycaps in Bun": timed(bun(app)) },
      ];
    },
  },
  textimport: {
    title: "import ./text and measure a line",
    rounds: START_ROUNDS,
    showsDifference: true,
    async prepare(scratch): Promise<Group[]> {
      const { env, deno } = await launchers(scratch);
      const { imports } = JSON.parse(Deno.readTextFileSync(join(ROOT, "deno.json")));
      const measureLine = 'console.log(width("日本語 👍🏽"));';
      return [{
        "an empty script": timed(deno(""), env),
        "keycaps": timed(deno(`import { width } from "${PACKAGE}/text"; ${measureLine}`), env),
        "string-width": timed(deno(`import width from "${imports["string-width"]}"; ${measureLine}`), env),
      }];
    },
  },
};
