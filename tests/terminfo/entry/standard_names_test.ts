import { assertEquals } from "@std/assert";
import { standardNames } from "../../../terminfo/entry/standard_names.ts";

Deno.test("standardNames() has ncurses' predefined names, sorted as source is", () => {
  const { flags, numbers, strings } = standardNames();
  assertEquals([flags.length, numbers.length, strings.length], [44, 39, 414]);
  assertEquals([flags[0], flags.at(-1), numbers.includes("cols")], ["OTMT", "xvpa", true]);
});
