import { assert, assertEquals, fail } from "@std/assert";
import { compileTerminfo, formatTerminfo, loadTerminfo, parseTerminfo } from "../../mod.ts";
import { values } from "../support/entries.ts";
import { bytesOf, folder, keycaps } from "../support/run.ts";
import { ENTRIES, infocmpOfAll, real, SYSTEM } from "./_database.ts";

/** A folder of terminfo and termcap files. Without it, source is printed from the installed database. */
const SOURCES = Deno.env.get("KEYCAPS_TEST_SOURCES");
const files = SOURCES
  ? [...Deno.readDirSync(SOURCES)].map(({ name }) => name).filter((name) => !name.endsWith(".tsv")).sort()
  : [];

if (!SOURCES) {
  for (const kind of ["terminfo", "termcap"]) {
    const name = `other projects' ${kind} files are read as tic reads them (set KEYCAPS_TEST_SOURCES to run this)`;
    Deno.test.ignore(name, () => fail("there is no folder of sources"));
  }
}

async function assertSameAsTic(file) {
  using ours = folder(), theirs = folder();
  assertEquals((await keycaps(["compile", file, "-o", ours.path])).code, 0);
  await real("tic", ["-x", "-o", theirs.path, file]);
  assert([...Deno.readDirSync(theirs.path)].length > 0);
  await real("sh", ["-c", 'diff -r "$0" "$1" >&2', ours.path, theirs.path]);
}

for (const name of files.filter((name) => !name.endsWith(".termcap"))) {
  Deno.test(`compile writes the same files as tic -x for ${name}`, () => assertSameAsTic(`${SOURCES}/${name}`));
}

Deno.test("compile writes the same files as tic -x for source printed from the database", async () => {
  using dir = folder({ source: bytesOf(await infocmpOfAll()) });
  await assertSameAsTic(`${dir.path}/source`);
});

const WRONG_VALUE = "tic prints the parameter as it was before %>, %B or %D changed it";
const LONG_CODE = "tic reads k10 as k1, and so overwrites F1";
const NL_OVER_DO = "tic puts nl in place of do, and builds nel from it";
const DEL = "tic reads ^? as 0x1f";
const LOST_FLAG = "tic loses an extended boolean when it merges tc=";

/** For each termcap entry that tic reads otherwise: which capabilities, and why. docs/formats.md has the same list. */
const DIFFERENCES = {
  ...Object.fromEntries(
    "aa act4 act5s delta esprit esprit-am h1500 microterm5 mime mime-fb mime-hb regent100".split(" ").map((
      name,
    ) => [name, ["cup", WRONG_VALUE]]),
  ),
  "it2": ["hpa", WRONG_VALUE],
  "pc6300plus": ["k10 kf1", LONG_CODE],
  "s4": ["k10 kf1", LONG_CODE],
  "8675": ["k10 k11 k12 k13 k14 k15 k16 kf1", LONG_CODE],
  "8686": ["k10 k11 k12 k13 k14 k15 k16 kf1", LONG_CODE],
  "40": ["cud1 nel", NL_OVER_DO],
  "fos": ["cud1 nel", NL_OVER_DO],
  "hp700-wy": ["cud1 kbs nel", `${NL_OVER_DO}; ${DEL}`],
  "kterm": ["KJ", LOST_FLAG],
};

for (const name of files.filter((name) => name.endsWith(".termcap"))) {
  Deno.test(`${name} gives the capabilities that tic gives, but for tic's listed faults`, async () => {
    using dir = folder();
    await real("tic", ["-x", "-o", dir.path, `${SOURCES}/${name}`]);
    const terms = parseTerminfo(Deno.readFileSync(`${SOURCES}/${name}`)), found = {};
    for (const term of terms) {
      const ours = values(term), theirs = values(loadTerminfo(term.name, { dirs: [dir.path], builtin: false }));
      const different = Object.keys({ ...ours, ...theirs }).filter((capability) =>
        ours[capability] !== theirs[capability]
      );
      if (different.length) found[term.name] = different.sort().join(" ");
    }
    assert(terms.length > 20);
    assertEquals(
      found,
      Object.fromEntries(
        terms.filter((term) => term.name in DIFFERENCES).map((term) => [term.name, DIFFERENCES[term.name][0]]),
      ),
    );
  });
}

Deno.test("tic reads the termcap that keycaps writes as keycaps does", async () => {
  const source = ENTRIES.filter((term, i) => i % 5 === 0 && !term.name.includes("+")).map((term) =>
    formatTerminfo(term, { format: "termcap" })
  ).join("");
  using dir = folder({ source });
  await real("tic", ["-x", "-o", `${dir.path}/db`, `${dir.path}/source`]);
  for (const term of parseTerminfo(source)) {
    assertEquals(
      values(term),
      values(loadTerminfo(term.name, { dirs: [`${dir.path}/db`], builtin: false })),
      term.name,
    );
  }
});

Deno.test("ncurses reads an extended number above 32767, which tic itself loses", async () => {
  using dir = folder({
    "w/wide": compileTerminfo(parseTerminfo("wide|a wide number,\n\tXn#40000, use=vt100,\n", SYSTEM)[0]),
  });
  assertEquals((await real("tput", ["-Twide", "Xn"], { env: { TERMINFO: dir.path } })).stdout, "40000\n");
});
