import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { KeycapsError, listTerminfo, loadTerminfo } from "../../../mod.ts";
import { builtin, compiled } from "../../support/entries.ts";
import { folder, run, runScript } from "../../support/run.ts";
import { unixTest } from "../../support/systems.ts";

const numbered = (number, name = "mine") => compiled(`cols#${number}`, `${name}|my terminal`);
const load = (names, env, flags = ["-R", "-E"]) =>
  runScript(
    `for (const each of ${JSON.stringify(names)}) {
      try { const term = k.loadTerminfo(each ?? undefined); say([term.number("cols"), term.origin]); } catch (e) { say(e.message); }
    }`,
    { flags, env },
  );

unixTest("the search goes $TERMINFO, ~/.terminfo, $TERMINFO_DIRS, and a miss falls through", async () => {
  using dir = folder({
    "one/a/a": numbered(1, "a"),
    "home/.terminfo/a/a": numbered(2, "a"),
    "home/.terminfo/b/b": numbered(2, "b"),
    "three/b/b": numbered(3, "b"),
    "four/63/c": numbered(4, "c"),
  });
  const at = (path) => `${dir.path}/${path}`;
  const env = { TERM: "a", TERMINFO: at("one"), HOME: at("home"), TERMINFO_DIRS: `${at("three")}::${at("four")}` };
  assertEquals(await load([null, "b", "c"], env), [[1, at("one/a/a")], [2, at("home/.terminfo/b/b")], [
    4,
    at("four/63/c"),
  ]]);
});

Deno.test("$TERMINFO may hold the entry in hex or base64", async () => {
  const bytes = compiled("cols#7, bel=\\377\\377\\376\\373", "mine|my terminal");
  for (const TERMINFO of [`hex:${bytes.toHex()}`, `b64:${bytes.toBase64({ alphabet: "base64url" })}`]) {
    assertEquals(await load(["mine", "vt52"], { TERMINFO }, ["-E"]), [[7, "$TERMINFO"], [80, "built-in"]]);
  }
});

Deno.test("a setting that cannot be read hides no other entry, and is named when the search fails", async () => {
  const [known, unknown] = await load(["vt52", "mine"], { TERMINFO: "hex:1a0", TERMCAP: "garbage here" }, ["-E"]);
  assertEquals(known, [80, "built-in"]);
  for (const part of ['unknown terminal "mine"', "$TERMINFO: what follows hex: is not hex", "$TERMCAP:1:1"]) {
    assertStringIncludes(unknown, part);
  }
});

unixTest("termcap serves after terminfo: $TERMCAP as an entry or a file, and $TERMPATH", async () => {
  using dir = folder({ first: "a|first:tc=b:\n", second: "b|second:co#2:\nmine|m:co#9:\n", "db/m/mine": numbered(5) });
  const [first, second] = [`${dir.path}/first`, `${dir.path}/second`];
  assertEquals(await load(["c"], { TERMCAP: "xx|c|inline:co#3:" }), [[3, "$TERMCAP"]]);
  assertEquals(await load(["b"], { TERMCAP: second }), [[2, second]]);
  const env = {
    TERMPATH: `${dir.path}/missing ${first}:${second}`,
    TERMCAP: "c|inline:tc=a:",
    TERMINFO: `${dir.path}/db`,
  };
  assertEquals(await load(["a", "c", "mine"], env), [[2, first], [2, "$TERMCAP"], [5, `${dir.path}/db/m/mine`]]);
});

unixTest("with no permission the built-in entries serve, and errors name the flag", async () => {
  const [byName, byTerm, unknown] = await load(["xterm-256color", null, "wy60"], { TERM: "xterm" }, []);
  assertEquals(byName, [80, "built-in"]);
  assertStringIncludes(byTerm, "--allow-env");
  assertStringIncludes(unknown, "--allow-read");
});

Deno.test("a narrow permission is used as far as it goes", async () => {
  using dir = folder({ "m/mine": numbered(5) });
  const flags = [`--allow-read=${dir.path}`, "--allow-env=TERMINFO"];
  assertEquals(await load(["mine", "vt100"], { TERMINFO: dir.path }, flags), [[5, `${dir.path}/m/mine`], [
    80,
    "built-in",
  ]]);
});

Deno.test("the built-in entries have the names that today's terminals put in TERM", () => {
  const names =
    `xterm xterm-256color xterm-kitty xterm-ghostty screen screen-256color tmux tmux-256color rxvt rxvt-unicode-256color
    linux vt100 vt220 ansi alacritty foot wezterm st-256color putty konsole vte-256color nsterm ms-terminal`;
  for (const name of names.split(/\s+/)) assert(builtin(name).expand("cup", 4, 9).startsWith("\x1b[5;10H"), name);
  assertEquals([builtin("dumb").string("cup"), builtin("xterm").string("initc")], [undefined, undefined]);
  const listed = listTerminfo({ dirs: [] });
  assert(listed.some((term) => term.name === "vt220"));
  assertEquals(new Set(listed.map((term) => term.origin)), new Set(["built-in"]));
  assertThrows(() => loadTerminfo("xterm", { dirs: [], builtin: false }), KeycapsError, "unknown terminal");
});

Deno.test("a name never leaves the database", () => {
  using dir = folder({ "db/m/mine": numbered(1), "outside": numbered(2) });
  for (const name of ["../outside", "m/../../outside", "..", ".", "", "a\\b", "a\0", `${dir.path}/outside`]) {
    assertThrows(() => loadTerminfo(name, { dirs: [`${dir.path}/db`] }), KeycapsError, "is not a terminal name");
  }
});

Deno.test("an unknown terminal's error says where was searched and suggests near names", () => {
  using dir = folder({ "m/mine": numbered(1) });
  const message = (name) => assertThrows(() => loadTerminfo(name, { dirs: [dir.path] }), KeycapsError).message;
  assertEquals(
    message("mien"),
    `unknown terminal "mien": searched ${dir.path}, the built-in entries; did you mean mine?`,
  );
  assertStringIncludes(message("xterm-265color"), "did you mean xterm-256color");
  assertStringIncludes(message("xterm256"), "did you mean xterm-256color");
});

unixTest("what is not an entry gives an error that names the file and the cause", async () => {
  using dir = folder({
    "a/a": numbered(1).slice(0, 20),
    "b/b": "\x7fELF\x02\x01\x01 and so on",
    "c/c": "c|source,\n",
    "d/d/x": "",
    "e/e": "",
    "g/g": new Uint8Array(40000),
    "f/x": "",
  });
  await run("mkfifo", [`${dir.path}/f/f`]);
  const causes = {
    a: "truncated",
    b: "magic number",
    c: "it is text",
    d: "a folder",
    e: "empty",
    f: "a FIFO",
    g: "the limit is 32768",
  };
  for (const name in causes) {
    assertEquals(
      assertThrows(() => loadTerminfo(name, { dirs: [dir.path] }), KeycapsError, causes[name]).file,
      `${dir.path}/${name}/${name}`,
    );
  }
  const warnings = [];
  assertEquals(listTerminfo({ dirs: [dir.path], builtin: false, onWarning: (warning) => warnings.push(warning) }), []);
  assertEquals(warnings.length, 8);
});

Deno.test("an entry that is installed after many misses is found at once", () => {
  using dir = folder({ "empty/README": "", "late/m/mine": numbered(3) });
  for (const path of [dir.path, `${dir.path}/empty`]) Deno.utimeSync(path, 1000, 1000);
  const columns = () =>
    loadTerminfo("mine", { dirs: ["missing", "empty", "late"].map((name) => `${dir.path}/${name}`) }).number("cols");
  assertEquals([columns(), columns(), columns()], [3, 3, 3]);
  dir.write("empty/m/mine", numbered(2));
  assertEquals(columns(), 2);
  dir.write("missing/6d/mine", numbered(1));
  assertEquals(columns(), 1);
});

Deno.test("listTerminfo() gives each entry once, from the first folder that has it", () => {
  const aliased = compiled("cols#1", "b|alias|with an alias");
  using dir = folder({
    "1/b/b": aliased,
    "1/a/alias": aliased,
    "2/b/b": numbered(2, "b"),
    "2/61/a": numbered(2, "a"),
    "2/o/odd": numbered(2, "c"),
  });
  const found = listTerminfo({ dirs: [`${dir.path}/1`, `${dir.path}/2`] });
  assertEquals(found.map((term) => [term.name, term.number("cols")]), [["a", 2], ["b", 1], ["c", 2]]);
});

Deno.test("a source file or text can be the database, and the first entry with the alias wins", async () => {
  const sourceText = "a|x|first,\n\tcols#1,\nb|x|second,\n\tcols#2,\n";
  using dir = folder({ source: "x|from a file,\n\tcols#3,\n" });
  const sourceFile = `${dir.path}/source`;
  assertEquals(
    [{ sourceText }, { sourceText, sourceFile }].map((options) => loadTerminfo("x", options).number("cols")),
    [1, 3],
  );
  assertThrows(() => loadTerminfo("vt100", { sourceText }), KeycapsError, "searched the source text");
  assertEquals(await load(["x"], { KEYCAPS_SOURCE: sourceFile }), [[3, sourceFile]]);
});

Deno.test("an entry is found though it was installed within one tick of the file system's clock", () => {
  using dir = folder({ "late/m/mine": numbered(2), "early/README": "" });
  const now = new Date();
  const columns = () => {
    Deno.utimeSync(`${dir.path}/early`, now, now);
    return loadTerminfo("mine", { dirs: [`${dir.path}/early`, `${dir.path}/late`] }).number("cols");
  };
  assertEquals([columns(), columns()], [2, 2]);
  dir.write("early/m/mine", numbered(1));
  assertEquals(columns(), 1);
});

Deno.test("Nix's profile, ~/.termcap and a text database are searched, after all else", async () => {
  using dir = folder({
    "home/.nix-profile/share/terminfo/n/nix": numbered(1, "nix"),
    "home/.nix-profile/share/terminfo/v/vt52": numbered(1, "vt52"),
    "home/.local/state/nix/profile/share/terminfo/s/state": numbered(2, "state"),
    "home/.termcap": "cap|nix|vt52|mine:co#3:\nchild|a child:tc=state:\n",
    "netbsd": "text|in source,\n\tcols#4,\n",
  });
  const env = { HOME: `${dir.path}/home`, TERMINFO_DIRS: `${dir.path}/netbsd`, TERMCAP: "inline|x y:tc=cap:" };
  const found = await load(["nix", "state", "cap", "child", "text", "inline", "vt52"], env, ["-E", `-R=${dir.path}`]);
  assertEquals(found.map(([columns]) => columns), [1, 2, 3, 2, 4, 3, 80]);
});

Deno.test("an error about a hashed database says that it is one", () => {
  const berkeley = new Uint8Array([...new Uint8Array(12), 0x61, 0x15, 0x06, 0, 9]);
  using dir = folder({ "a.cdb": "NBCDB\n\0\x01", "b.db": berkeley, "c.db": "\0\x06\x15a\0\0\0\x02" });
  for (const name of ["a.cdb", "b.db", "c.db"]) {
    const path = `${dir.path}/${name}`;
    for (const options of [{ sourceFile: path }, { dirs: [path] }, { dirs: [path.replace(/\.\w+$/, "")] }]) {
      assertThrows(() => loadTerminfo("mine", options), KeycapsError, "hashed database");
    }
  }
});

Deno.test("tgetent() gives -1 where the database may not be read, and onError hears which flag is missing", async () => {
  const code = `const errors = [];
    say([k.tgetent("no-such", { onError: (error) => errors.push(error.message) }), k.tgetent("vt100")]);
    say(errors[0].includes("--allow-read"));
    say(k.tgetent("no-such", { sourceText: "a|b c,\\n\\tam,\\n" }));`;
  assertEquals(await runScript(code), [[-1, 1], true, 0]);
  assertEquals(await runScript(code, { flags: ["-R", "-E"] }), [[0, 1], false, 0]);
});
