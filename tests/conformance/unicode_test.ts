/** ./text against Unicode's own files. */

import { assert, assertEquals } from "@std/assert";
import { graphemes, width } from "../../text/mod.ts";
import { rowsOf } from "../../text/rows.ts";
import { samples } from "../../text/samples.ts";
import { DEFAULT_WIDTHS } from "../../text/widths.ts";
import { propertyOf, recordsOf, textOf, UNICODE_FOLDER } from "./_unicode.ts";

const test = (name, fn) => Deno.test({ name, ignore: !UNICODE_FOLDER, fn });

test("every case of GraphemeBreakTest.txt is split as it says", () => {
  const cases = recordsOf("GraphemeBreakTest.txt").map(([line]) => line);
  assert(cases.length >= 766);
  for (const line of cases) {
    const clusters = line.split("÷").filter(Boolean).map(textOf);
    assertEquals([...graphemes(clusters.join(""))], clusters, line);
    const rows = rowsOf(clusters.join(""), 1, DEFAULT_WIDTHS).map(({ text }) => [...graphemes(text)]);
    assertEquals(rows.flat(), clusters.filter((cluster) => !cluster.endsWith("\n")), `cut at every cell: ${line}`);
  }
});

test("every fully qualified emoji of emoji-test.txt is one cluster of two cells", () => {
  const emoji = recordsOf("emoji-test.txt").filter(([, status]) => status === "fully-qualified").map(([hex]) => hex);
  assert(emoji.length >= 3944);
  assertEquals(emoji.filter((hex) => width(textOf(hex)) !== 2 || [...graphemes(textOf(hex))].length !== 1), []);
});

test("every letter, number, sign and mark has the width that its properties give it", () => {
  const eastAsianWidths = propertyOf("EastAsianWidth.txt");
  const breaks = propertyOf("GraphemeBreakProperty.txt");
  const wrong = [];
  let count = 0;
  for (const [code, category] of propertyOf("DerivedGeneralCategory.txt")) {
    if (!/^[LNPS]|M[ne]/.test(category) || ["V", "T", "Regional_Indicator"].includes(breaks.get(code))) continue;
    const cells = { W: [2, 2], F: [2, 2], A: [1, 2] }[eastAsianWidths.get(code)] ?? [1, 1];
    const found = [1, 2].map((ambiguous) => width(String.fromCodePoint(code), { widths: { ambiguous } }));
    if (String(found) !== String(category[0] === "M" ? [0, 0] : cells)) wrong.push(code.toString(16));
    count++;
  }
  assert(count > 150_000);
  assertEquals(wrong, []);
});

test("the samples that tell versions apart are of those versions", () => {
  const ages = propertyOf("DerivedAge.txt");
  const versions = (from) => Array.from({ length: DEFAULT_WIDTHS.unicode - from + 1 }, (_, i) => `${from + i}.0`);
  const expected = [...versions(9), ...versions(5)];
  assertEquals(samples().slice(-expected.length).map((text) => ages.get([...text].at(-1).codePointAt(0))), expected);
});
