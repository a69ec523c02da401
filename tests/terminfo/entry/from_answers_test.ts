import { assertEquals } from "@std/assert";
import { capabilitiesToAsk, entryFromAnswers, isUsableName } from "../../../terminfo/entry/from_answers.ts";
import { entry, values } from "../../support/entries.ts";

const BASE = entry("am, cols#80, bel=^G");
const described = (answers) => values(entryFromAnswers("mine", new Map(Object.entries(answers)), BASE));

Deno.test("the standard and the common extended capabilities are asked for, and termcap's own are not", () => {
  const names = capabilitiesToAsk();
  assertEquals(["am", "colors", "cup", "Smulx", "OTbs"].filter((name) => !names.includes(name)), ["OTbs"]);
});

Deno.test("the base entry supplies only the kinds that the terminal does not tell", () => {
  assertEquals(described({ colors: "256", cup: null }), { am: true, cols: 80, bel: "\x07", colors: 256 });
  assertEquals(described({ cup: "x" }), { am: true, cup: "x" });
  assertEquals(described({ cup: "x", bce: true }), { bce: true, cup: "x" });
});

Deno.test("an answer of the wrong type is left out, and a huge number is cut", () => {
  assertEquals(described({ cup: "x", bce: "1", el: true, cols: "many", pairs: "99999999999" }), {
    bce: true,
    cup: "x",
    pairs: 2 ** 31 - 1,
  });
});

Deno.test("a usable name is one that is safe as a file name and in source", () => {
  assertEquals(["xterm-256color", "a..b", "a|b", "a b", "", true].filter(isUsableName), ["xterm-256color"]);
});
