/** Checks the last commit from outside the checkout. It needs git, npm and Node. */

import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { folder, ROOT, run } from "../support/run.ts";

async function succeed(cwd, command, ...args) {
  const result = await run(command, args, { cwd, env: { HOME: cwd } });
  assertEquals(result.code, 0, `${command} ${args.join(" ")}: ${result.stderr}`);
  return result;
}

async function cloned() {
  const dir = folder();
  await succeed(dir.path, "git", "-c", "safe.directory=*", "clone", "-q", `file://${ROOT}`, "keycaps");
  return { ...dir, clone: `${dir.path}/keycaps` };
}

Deno.test("deno publish passes with no slow types, and ships only the product", async () => {
  using dir = await cloned();
  const { stdout, stderr } = await succeed(dir.clone, "deno", "publish", "--dry-run");
  const shipped = [...(stdout + stderr).matchAll(/^ +file:.*\/keycaps\/([^/ ]+)/gm)].map(([, top]) => top);
  assertEquals([...new Set(shipped)].sort(), [
    "LICENSE",
    "README.md",
    "cli",
    "deno.json",
    "internal",
    "keys",
    "mod.ts",
    "platform",
    "terminfo",
    "tty",
  ]);
});

Deno.test("the product imports nothing, and its parts import one way", async () => {
  const order = ["cli", "tty", "keys", "terminfo", "platform", "internal"];
  const { modules } = JSON.parse((await succeed(ROOT, "deno", "info", "--json", "cli/main.ts")).stdout);
  const partOf = (url) => url.slice(`file://${ROOT}`.length).split("/")[0];
  for (const { specifier, dependencies = [] } of modules) {
    assert(specifier.startsWith("file:"), specifier);
    for (const { code, type } of dependencies) {
      const [from, to] = [specifier, (code ?? type).specifier].map(partOf);
      assert(
        from === "cli" ? to === "cli" || to === "mod.ts" : order.indexOf(from) <= order.indexOf(to),
        `${specifier} imports from ${to}`,
      );
    }
  }
});

Deno.test("a clone and deno install give a working keycaps", async () => {
  using dir = await cloned();
  await succeed(
    dir.clone,
    "deno",
    "install",
    "-g",
    "--root",
    dir.path,
    "-R",
    "-E",
    "-W",
    "-n",
    "keycaps",
    "cli/main.ts",
  );
  assertEquals(
    (await succeed(dir.path, `${dir.path}/bin/keycaps`, "put", "-Tvt52", "cup", "1", "2")).stdout,
    '\x1bY!"',
  );
  const piped = await succeed(dir.path, "sh", "-c", "bin/keycaps dump --all | head -1");
  assertStringIncludes(piped.stdout, "#\tFrom /");
  assertEquals(piped.stderr, "");
});

Deno.test("the packed tarball works in an empty project: in Deno with no permission, and in Node", async () => {
  using dir = await cloned();
  const project = `${dir.path}/project`;
  await succeed(dir.clone, "deno", "pack", "-o", `${dir.path}/keycaps.tgz`);
  dir.write("project/package.json", '{ "type": "module" }');
  const use = `const term = loadTerminfo("vt52"), [own] = parseTerminfo("own|my own,\\n\\tkf1=\\\\EX, use=vt52,\\n");
    const [copy] = parseTerminfo(compileTerminfo(own));
    console.log(term.origin, copy.expand("cup", 33, 34).slice(1), decodeKeys("\\x1bD\\x1bX\\x1b[97;6u", { terminfo: copy }).map((key) => formatKey(key)).join());`;
  dir.write(
    "project/whole.js",
    `import { compileTerminfo, decodeKeys, formatKey, loadTerminfo, parseTerminfo } from "@keycaps/keycaps";\n${use}`,
  );
  dir.write(
    "project/parts.js",
    `import { decodeKeys, formatKey } from "@keycaps/keycaps/keys";
    import { compileTerminfo, loadTerminfo, parseTerminfo } from "@keycaps/keycaps/terminfo";\n${use}`,
  );
  await succeed(project, "npm", "install", "--offline", "--no-audit", "--no-fund", `${dir.path}/keycaps.tgz`);
  for (const command of [["deno", "run", "--no-prompt", "whole.js"], ["node", "parts.js"]]) {
    assertEquals((await succeed(project, ...command)).stdout, "built-in YAB Left,F1,C-A\n", command[0]);
  }
});
