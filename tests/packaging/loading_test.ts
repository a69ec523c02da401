/** What importing an entry point of the built package loads. A runtime pays for each file and for each byte. */

import { assert, assertEquals } from "@std/assert";
import { dirname, join } from "@std/path";
import config from "../../deno.json" with { type: "json" };
import { NODE_SCRIPT_FOLDER, SCRIPT_FOLDER, scriptOf } from "../../tools/build/layout.ts";
import { DIST } from "./_project.ts";

const { outputs } = JSON.parse(Deno.readTextFileSync(join(DIST, "metafile.json")));

/** The entry points that mod.ts exports too. Every other one is loaded only by those who import it. */
const PARTS_OF_MOD = [".", "./terminfo", "./keys", "./tty"];

/** Before it is shortened. It is room for what asks a terminal about widths, and not for what measures text. */
const MAX_TEXT_BYTES = 5000;

const isStatic = ({ kind, external }) => !external && kind !== "dynamic-import";

/** The scripts that an entry point loads, the modules whose code they hold, and the bytes of each module. */
function loadedBy(entryPoint, folder) {
  const scripts = new Set([scriptOf(entryPoint, folder)]);
  for (const script of scripts) outputs[script].imports.filter(isStatic).forEach(({ path }) => scripts.add(path));
  const inputs = [...scripts].flatMap((script) => Object.entries(outputs[script].inputs));
  const sizes = new Map(inputs.map(([module, { bytesInOutput }]) => [module, bytesInOutput]));
  const modules = [...sizes.keys()].filter((module) => sizes.get(module) > 0);
  return { scripts: [...scripts], modules, sizes };
}

const within = (folders, modules) => modules.filter((module) => folders.some((folder) => module.startsWith(folder)));

for (const folder of [SCRIPT_FOLDER, NODE_SCRIPT_FOLDER]) {
  Deno.test(`in ${folder}/, mod.ts is its own file and three more, with no code of another entry point`, () => {
    const { scripts, modules, sizes } = loadedBy(".", folder);
    assertEquals(scripts.length, 4);
    assert(modules.includes("tty/term_key.ts"));
    const others = Object.keys(config.exports).filter((name) => ![...PARTS_OF_MOD, "./text"].includes(name));
    const folders = others.map((name) => `${join(dirname(config.exports[name]))}/`);
    assertEquals(within([...folders, "text/generated/"], modules), []);
    const textBytes = within(["text/"], modules).reduce((sum, module) => sum + sizes.get(module), 0);
    assert(textBytes <= MAX_TEXT_BYTES, `it loads ${textBytes} bytes of ${within(["text/"], modules)}`);
  });

  Deno.test(`in ${folder}/, ./text loads only text/ and internal/`, () => {
    const { modules } = loadedBy("./text", folder);
    assert(within(["text/generated/"], modules).length > 0);
    assertEquals(within(["text/", "internal/"], modules), modules);
  });

  Deno.test(`in ${folder}/, ./terminfo, ./output and ./explain load nothing of keys/ or tty/`, () => {
    for (const name of ["./terminfo", "./output", "./explain"]) {
      assertEquals(within(["keys/", "tty/"], loadedBy(name, folder).modules), []);
    }
  });

  Deno.test(`in ${folder}/, no module's code is there twice, so neither is its state`, () => {
    const scripts = Object.keys(outputs).filter((script) => script.startsWith(`${folder}/`));
    const modules = scripts.flatMap((script) => Object.keys(outputs[script].inputs));
    assertEquals(modules.filter((module, i) => modules.indexOf(module) !== i), []);
  });
}

Deno.test("the build for Node and Bun has no code of another runtime", () => {
  const otherRuntimes = ["platform/deno/", "platform/bare/"];
  assert(within(otherRuntimes, loadedBy(".", SCRIPT_FOLDER).modules).length > 0);
  for (const name of Object.keys(config.exports)) {
    assertEquals(within(otherRuntimes, loadedBy(name, NODE_SCRIPT_FOLDER).modules), []);
  }
});

Deno.test("put and dump load no other command, and nothing that styles, measures or explains", () => {
  const { modules } = loadedBy("./cli", SCRIPT_FOLDER);
  assert(modules.includes("cli/put/_put.ts"));
  assertEquals(
    within(["cli/compile/", "cli/doctor/", "terminfo/output/", "terminfo/explain/", "text/generated/"], modules),
    [],
  );
});
