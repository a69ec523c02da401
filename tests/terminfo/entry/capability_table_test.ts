import { assertEquals } from "@std/assert";
import { compileTerminfo, formatTerminfo } from "../../../mod.ts";
import { compiled, misread, parse } from "../../support/entries.ts";

Deno.test("where a capability table repeats a name, each capability keeps its own slot", () => {
  const capabilityTable = `${
    new TextDecoder().decode(misread("caps-duplicate-name.txt"))
  }key_b kppn str Kc\nz z str zz`;
  // These four are the first strings of ncurses' own table.
  const bytes = compiled("cbt=A, bel=B, cr=C, csr=D");
  const [term] = parse(bytes, { capabilityTable });
  assertEquals(["kppn", "key_a", "key_b", "z"].map((name) => term.string(name)), ["A", "A", "B", "D"]);
  assertEquals(compileTerminfo(parse(formatTerminfo(term), { capabilityTable })[0]), bytes);
});

Deno.test("names resolve the same before and after the table has built its index", () => {
  const capabilityTable = "wide wd bool WD\nwidth w num Wn\nbell bel str bl\nbell_twice bel2 str b2\n";
  const [term] = parse(compiled("bw, cols#3, cbt=A, bel=B"), { capabilityTable });
  for (let round = 0; round < 100; round++) {
    const strings = ["bel", "bell", "bel2", "bell_twice", "be", "", "wd"].map((name) => term.string(name));
    assertEquals(
      [term.flag("wide"), term.number("w"), ...strings.map(String)].join(),
      "true,3,A,A,B,B,undefined,undefined,undefined",
    );
  }
});
