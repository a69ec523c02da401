import { assertEquals, assertThrows } from "@std/assert";
import { KeycapsError, loadTerminfo, tgetent } from "../../../mod.ts";
import { bareHost } from "../../../platform/bare/host.ts";
import { defaultTerminalName, homeFolder, searchPath } from "../../../terminfo/database/environment.ts";
import { compiled } from "../../support/entries.ts";
import { folder } from "../../support/run.ts";
import { pretend } from "../_pretend.ts";
import { unixTest } from "../../support/systems.ts";

const onSystem = (os, env) => pretend({ os, getEnv: (name) => env[name] });

Deno.test("on Windows with no TERM, the terminal is the console", () => {
  using _ = onSystem("windows", {});
  assertEquals([loadTerminfo().name, tgetent()], ["ms-terminal", 1]);
});

Deno.test("on Windows with no HOME, the user's database is in the profile folder", () => {
  using dir = folder({ ".terminfo/6d/mine": compiled("cols#5", "mine|my terminal") });
  using _ = onSystem("windows", { USERPROFILE: dir.path, TERM: "mine" });
  assertEquals(loadTerminfo().number("cols"), 5);
});

Deno.test("on Windows, HOME wins where it is set, and a list is split at semicolons", () => {
  using _ = onSystem("windows", { USERPROFILE: "C:\\me", HOME: "D:\\home", TERMINFO_DIRS: "C:\\a;C:\\b" });
  assertEquals(searchPath().slice(0, 3), ["D:\\home/.terminfo", "C:\\a", "C:\\b"]);
});

Deno.test("elsewhere nothing stands in for TERM and HOME", () => {
  using _ = onSystem("linux", { USERPROFILE: "/mnt/c/me", TERM: "" });
  assertEquals([defaultTerminalName(), homeFolder()], [undefined, undefined]);
  assertThrows(() => loadTerminfo(), KeycapsError, "TERM is not set");
});

unixTest("Termux's database under $PREFIX is searched", () => {
  using dir = folder({ "share/terminfo/m/mine": compiled("cols#5", "mine|my terminal") });
  using _ = onSystem("other", { PREFIX: dir.path });
  assertEquals(loadTerminfo("mine").origin, `${dir.path}/share/terminfo/m/mine`);
});

Deno.test("with no runtime, the built-in entries serve and no error advises a flag", () => {
  using _ = pretend(bareHost);
  const message = (...args) => assertThrows(() => loadTerminfo(...args), KeycapsError).message;
  assertEquals(loadTerminfo("xterm").origin, "built-in");
  assertEquals([message(), message("wy60"), message("a", { sourceFile: "f" })], [
    "there is no $TERM here: name a terminal",
    'unknown terminal "wy60": searched the built-in entries',
    "f: there are no files here",
  ]);
});

Deno.test("$KEYCAPS_SOURCE gives way to the dirs option", () => {
  using dir = folder({ source: "vt100|from a file,\n\tcols#3,\n" });
  using _ = onSystem("linux", { KEYCAPS_SOURCE: `${dir.path}/source` });
  assertEquals([{}, { dirs: [] }].map((options) => loadTerminfo("vt100", options).number("cols")), [3, 80]);
});
