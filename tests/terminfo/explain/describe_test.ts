import { assert, assertEquals, assertMatch } from "@std/assert";
import { listTerminfo } from "../../../mod.ts";
import { standardTable } from "../../../terminfo/entry/_capability_table.ts";
import { catalogue, meaningsOf, nearCapabilities } from "../../../terminfo/explain/catalogue.ts";
import { describeCapability } from "../../../terminfo/explain/mod.ts";

Deno.test("a capability is found by its name, its long name and its termcap code", () => {
  for (const name of ["cup", "cursor_address", "cm"]) {
    assertEquals(describeCapability(name), {
      name: "cup",
      longName: "cursor_address",
      termcap: "cm",
      type: "string",
      summary: "Moves the cursor to a row and a column, both counted from 0.",
      parameters: ["row", "column"],
    });
  }
});

Deno.test("every standard capability is described, with its own type and labels", () => {
  const table = standardTable();
  ["boolean", "number", "string"].forEach((type, kind) => {
    table.labels(kind, "name").forEach((name, index) => {
      const [longName, termcap] = ["longName", "code"].map((naming) => table.labels(kind, naming)[index]);
      const found = describeCapability(longName);
      assertEquals([found.name, found.longName, found.termcap, found.type], [name, longName, termcap, type]);
      assertEquals(describeCapability(name), found);
      assert(meaningsOf(termcap).some((meaning) => meaning.name === name), termcap);
    });
  });
});

Deno.test("every capability of the built-in entries is described", () => {
  const names = listTerminfo({ dirs: [] }).flatMap((term) => {
    return Object.values(term.capabilities()).flatMap((ofType) => [...ofType.keys()]);
  });
  assertEquals([...new Set(names)].filter((name) => describeCapability(name)?.name !== name), []);
});

Deno.test("a summary is one sentence that names each parameter, and no two standard ones are the same", () => {
  const standard = [];
  for (const { name, summary, parameters } of catalogue().values()) {
    assertMatch(summary, /^[ -~]{10,140}\.$/);
    for (const parameter of parameters) assertMatch(summary, new RegExp(`\\b${parameter.name}\\b`), name);
    if (describeCapability(name).longName) standard.push(summary);
  }
  assertEquals(standard.filter((summary, i) => standard.indexOf(summary) !== i), []);
});

Deno.test("families of keys are described by rule", () => {
  const keyOf = (name) => describeCapability(name)?.summary.replace("What the terminal sends for ", "");
  assertEquals(keyOf("kUP5"), "Ctrl+Up.");
  assertEquals(keyOf("kNXT4"), "Alt+Shift+Page Down.");
  assertEquals(keyOf("kf12"), "the function key F12.");
  assertEquals(keyOf("kf37"), "the function key F37, which in xterm is Ctrl+Shift+F1.");
  assertEquals(["kf64", "kf01", "kUP1", "kUP17"].map(keyOf), [undefined, undefined, undefined, undefined]);
});

Deno.test("an extended capability has no long name or code", () => {
  const { longName, termcap, type, parameters } = describeCapability("Smulx");
  assertEquals([longName, termcap, type, parameters], [undefined, undefined, "string", ["style"]]);
});

Deno.test("what is both a name and a code is taken as the name", () => {
  assertEquals(["dl", "ed", "ma", "XF"].map((name) => describeCapability(name).name), ["dl", "ed", "ma", "XF"]);
  assertEquals(meaningsOf("dl").map(({ name }) => name), ["dl", "dl1"]);
  assertEquals(["ML", "MT"].map((code) => describeCapability(code).name), ["smglr", "smgtb"]);
});

Deno.test("an unknown name has no description, and may have near ones", () => {
  for (const name of ["", "smxk", "constructor", "__proto__", "cup ", undefined, 5]) {
    assertEquals(describeCapability(name), undefined);
  }
  assert(nearCapabilities("smxk").includes("smkx"));
  assertEquals(nearCapabilities("max_colours"), ["max_colors"]);
});
