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
