import { assertEquals } from "@std/assert";
import { nearNames } from "../../internal/near_names.ts";

const KNOWN = [
  "xterm",
  "xterm-r5",
  "xterm-r6",
  "xterm+256color",
  "xterm-256color",
  "screen-256color",
  "vt100",
  "vt102",
];

Deno.test("a name that is cut short or lacks its punctuation suggests the whole name first", () => {
  for (const typed of ["xterm256", "xterm-256", "xterm_256color", "XTERM256COLOR"]) {
    assertEquals(nearNames(typed, KNOWN)[0], "xterm-256color", typed);
  }
});

Deno.test("slips and variants are suggested, and unrelated names are not", () => {
  assertEquals(["xtrem", "vt101", "xterm-mine-own", "x", "wyse"].map((typed) => nearNames(typed, KNOWN)), [
    ["xterm"],
    ["vt100", "vt102"],
    ["xterm"],
    [],
    [],
  ]);
});
