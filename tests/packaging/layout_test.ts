/** The rules of the source tree that docs/architecture.md states. */

import { readdirSync } from "node:fs";
import { assert, assertEquals } from "@std/assert";
import { dirname, join } from "@std/path";
import { ROOT } from "../support/run.ts";

/** A part imports only from itself and from those after it. */
const PARTS = ["cli", "mod.ts", "tty", "keys", "terminfo", "text", "platform", "internal"];
const PORTABLE_PARTS = ["cli", "tty", "keys", "terminfo", "text", "internal"];
const RUNTIME_GLOBALS = ["Deno", "process", "Bun"];
/** The entry points that nobody loads without asking for them. */
const OPTIONAL_FOLDERS = [
  "keys/keymap/",
  "terminfo/explain/",
  "terminfo/output/",
  "text/generated/",
  "tty/region/",
  "tty/stdin/",
  "tty/testing/",
];

const partOf = (path) => path.split("/")[0];

/** Whether an identifier is only a property's name, and not one of `globalThis`. */
function isPropertyName(node) {
  const { parent } = node;
  if (parent.computed || parent.shorthand) return false;
  if (parent.type === "MemberExpression") return parent.property === node && parent.object.name !== "globalThis";
  return parent.key === node;
}

/** What a module imports, and the runtimes' own names that it uses. Comments do not count. */
function survey(path, text) {
  const specifiers = [];
  const runtimeNames = [];
  const variables = [];
  const noteImport = ({ source }) => source && specifiers.push(source.value ?? "a computed name");
  const visitor = {
    ImportDeclaration: noteImport,
    ImportExpression: noteImport,
    ExportAllDeclaration: noteImport,
    ExportNamedDeclaration: noteImport,
    Identifier(node) {
      if (RUNTIME_GLOBALS.includes(node.name) && !isPropertyName(node)) runtimeNames.push(node.name);
    },
    VariableDeclaration({ parent, kind, declarations: [{ id, init }] }) {
      const isAtTop = ["Program", "ExportNamedDeclaration"].includes(parent.type);
      const isObject = init?.type === "NewExpression" && !/^[A-Z_]+$/.test(id.name);
      if (isAtTop && (kind !== "const" || isObject)) variables.push(id.name);
    },
    Literal({ value }) {
      if (/^(node|bun):\w+$/.test(value)) runtimeNames.push(value);
    },
  };
  Deno.lint.runPlugin({ name: "layout", rules: { survey: { create: () => visitor } } }, path, text);
  const imports = specifiers.map((specifier) => specifier.startsWith(".") ? join(dirname(path), specifier) : specifier);
  return { path, imports, runtimeNames, variables };
}

function modules() {
  const filesOf = (part) => readdirSync(join(ROOT, part), { recursive: true }).map((name) => join(part, name));
  const paths = PARTS.flatMap((part) => part.endsWith(".ts") ? part : filesOf(part));
  return paths.filter((path) => path.endsWith(".ts")).map((path) =>
    survey(path, Deno.readTextFileSync(join(ROOT, path)))
  );
}

function importsWhere(isWrong) {
  const all = modules().flatMap(({ path, imports }) => imports.map((target) => [path, target]));
  assert(all.length > 100);
  return all.filter(([path, target]) => isWrong(path, target)).map(([path, target]) => `${path} imports ${target}`);
}

Deno.test("the survey sees imports and runtimes' names in code, and not in comments", () => {
  const text = `// Deno.exit, process and "node:fs"
    import type { A } from "../tty/_a.ts";
    export * from "./b.ts";
    let file: Deno.FsFile = await import("node:fs");
    queue.process({ process: globalThis.process });`;
  assertEquals(survey("keys/c.ts", text), {
    path: "keys/c.ts",
    imports: ["tty/_a.ts", "keys/b.ts", "node:fs"],
    runtimeNames: ["Deno", "node:fs", "process"],
    variables: ["file"],
  });
});

Deno.test("the product has no dependency, and its parts import one way", () => {
  const isWrong = (path, target) => {
    if (partOf(path) === "platform" && target.startsWith("node:")) return false;
    return PARTS.indexOf(partOf(target)) < PARTS.indexOf(partOf(path));
  };
  assertEquals(importsWhere(isWrong), []);
});

Deno.test("no part imports another's _ file", () => {
  assertEquals(importsWhere((path, target) => partOf(path) !== partOf(target) && target.includes("/_")), []);
});

Deno.test("only platform/ names a runtime", () => {
  const faults = modules()
    .filter(({ path, runtimeNames }) => PORTABLE_PARTS.includes(partOf(path)) && runtimeNames.length > 0)
    .map(({ path, runtimeNames }) => `${path} names ${[...new Set(runtimeNames)].join(", ")}`);
  assertEquals(faults, []);
});

Deno.test("tty/ never asks which runtime or system this is", () => {
  const asks = ({ path }) => /\bhost\.(os|runtime)\b/.test(Deno.readTextFileSync(join(ROOT, path)));
  const parts = new Set(modules().filter(asks).map(({ path }) => partOf(path)));
  assertEquals([parts.has("platform"), parts.has("tty")], [true, false]);
});

Deno.test("mod.ts loads none of the optional entry points", () => {
  const importsOf = new Map(modules().map(({ path, imports }) => [path, imports]));
  const loaded = new Set(["mod.ts"]);
  for (const path of loaded) importsOf.get(path)?.forEach((target) => loaded.add(target));
  assert(loaded.has("tty/term_key.ts"));
  assertEquals([...loaded].filter((path) => OPTIONAL_FOLDERS.some((folder) => path.startsWith(folder))), []);
});

/** The modules that import themselves through others, each with one way round. */
function circlesIn(importsOf) {
  const circles = [];
  for (const start of importsOf.keys()) {
    const ways = new Map([[start, [start]]]);
    for (const [path, way] of ways) {
      const targets = importsOf.get(path) ?? [];
      if (targets.includes(start)) circles.push([...way, start].join(" > "));
      for (const target of targets.filter((each) => !ways.has(each))) ways.set(target, [...way, target]);
    }
  }
  return circles;
}

Deno.test("no module imports itself through others, not even for a type", () => {
  assertEquals(circlesIn(new Map([["a", ["b"]], ["b", ["c", "a"]]])), ["a > b > a", "b > a > b"]);
  assertEquals(circlesIn(new Map(modules().map(({ path, imports }) => [path, imports]))), []);
});

Deno.test("all the state of tty/ is in the guard and the table of inputs", () => {
  const variables = modules().filter(({ path }) => partOf(path) === "tty").flatMap((each) => each.variables);
  assertEquals(variables.sort(), ["guard", "inputs"]);
});
