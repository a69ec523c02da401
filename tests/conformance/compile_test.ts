import { assert, assertEquals, fail } from "@std/assert";
import { compileTerminfo, formatTerminfo, listTerminfo, loadTerminfo, parseTerminfo } from "../../mod.ts";
import { values } from "../support/entries.ts";
import { bytesOf, folder, keycaps, run } from "../support/run.ts";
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
  const name = "the built-in entries are those of ncurses' source (set KEYCAPS_TEST_SOURCES to run this)";
  Deno.test.ignore(name, () => fail("there is no folder of sources"));
}

const loadFrom = (dir, name) => loadTerminfo(name, { dirs: [dir], builtin: false });

/** The names of the capabilities in which two entries differ. */
function differences(ours, theirs) {
  return Object.keys({ ...ours, ...theirs }).filter((name) => ours[name] !== theirs[name]).sort().join(" ");
}

/** Every file must be the same, but for the entries in `expected`, which must differ in just those capabilities. */
async function assertSameAsTic(file, expected = {}) {
  using ours = folder(), theirs = folder();
  assertEquals((await keycaps(["compile", file, "-o", ours.path])).code, 0);
  await real("tic", ["-x", "-o", theirs.path, file]);
  assert([...Deno.readDirSync(theirs.path)].length > 0);
  const { stdout, stderr } = await run("diff", ["-rq", ours.path, theirs.path]);
  assertEquals(stderr, "");
  const different = (stdout.match(/.+/g) ?? []).map((line) => line.replace(/^Files .*\/(.*) differ$/, "$1"));
  assertEquals(different, Object.keys(expected));
  for (const name of different) {
    assertEquals(differences(values(loadFrom(ours.path, name)), values(loadFrom(theirs.path, name))), expected[name]);
  }
}

/** tic 6.4 keeps an extended boolean of a parent although the entry cancels it. docs/limits.md says the same. */
const TERMINFO_DIFFERENCES = { "ncurses-6.6.src": { warp: "XT" } };

for (const name of files.filter((name) => !name.endsWith(".termcap"))) {
  Deno.test(`compile writes the same files as tic -x for ${name}`, async () => {
    await assertSameAsTic(`${SOURCES}/${name}`, TERMINFO_DIFFERENCES[name]);
  });
}

if (SOURCES) {
  Deno.test("the built-in entries are those of ncurses' source, but for the changes that docs/limits.md lists", async () => {
    const source = Deno.readTextFileSync(`${SOURCES}/ncurses-6.6.src`);
    // This is what ncurses' build does on Linux.
    using dir = folder({ source: source.replace(/^(xterm\+kbs\|.*\n\tkbs=)\^H/m, "$1^?") });
    await real("tic", ["-x", "-o", `${dir.path}/db`, `${dir.path}/source`]);
    const ncursesNames = {
      "xterm-kitty": "kitty",
      "xterm-ghostty": "ghostty",
      "xterm-rio": "rio",
      "foot-extra": "foot",
    };
    const comparable = (term) => ({ ...values(term), acsc: term.string("acsc")?.match(/../gs)?.sort().join("") });
    const found = {};
    for (const term of listTerminfo({ dirs: [] })) {
      const theirs = term.name.startsWith("rxvt-unicode")
        ? loadTerminfo(term.name, SYSTEM)
        : loadFrom(`${dir.path}/db`, ncursesNames[term.name] ?? term.name);
      const different = differences(comparable(term), comparable(theirs));
      if (different) found[term.name] = different;
    }
    assertEquals(found, {
      "iTerm2.app": "kpDIV kpMUL kpNUM kpSUB",
      "rxvt": "kbs",
      "rxvt-256color": "kbs",
      "warp": "XT",
    });
  });
}

Deno.test("compile writes the same files as tic -x for source printed from the database", async () => {
  using dir = folder({ source: bytesOf(await infocmpOfAll()) });
  await assertSameAsTic(`${dir.path}/source`);
});

const each = (names, capabilities) => Object.fromEntries(names.split(" ").map((name) => [name, capabilities]));

/** The entries that tic reads otherwise in both BSD files, and in which capabilities. */
const BSD_DIFFERENCES = {
  // tic prints the parameter as it was before %>, %B or %D changed it.
  ...each("act4 act5s delta esprit esprit-am h1500 microterm5 mime mime-fb mime-hb regent100", "cup"),
  "it2": "hpa",
  // tic reads k10 as k1, and so overwrites F1.
  ...each("pc6300plus s4", "k10 kf1"),
  ...each("8675 8686", "k10 k11 k12 k13 k14 k15 k16 kf1"),
  // tic puts nl in place of do, and builds nel from it.
  ...each("40 fos", "cud1 nel"),
  // The same, and tic reads ^? as 0x1f.
  "hp700-wy": "cud1 kbs nel",
  // tic loses an extended boolean when it merges tc=.
  "kterm": "KJ",
};

const MONOCHROME_CONSOLES = ["25", "30", "43", "50", "60"].flatMap((lines) =>
  ["-m", "r-m", "r-mv", "l1-m", "l2-m", "l7-m"].map((variant) => `cons${lines}${variant}`)
);

const TERMCAP_DIFFERENCES = {
  "4.4bsd-lite2.termcap": { ...BSD_DIFFERENCES, "aa": "cup" },
  "freebsd.termcap": {
    ...BSD_DIFFERENCES,
    // The causes above, in entries that only this file has.
    "annarbor": "cup",
    "dtterm": "F20 kf12",
    "iq140": "rmso smso",
    "kterm-color": "KJ",
    // tic keeps an extended boolean of a parent although the entry cancels it.
    ...each(MONOCHROME_CONSOLES.join(" "), "AX"),
    // tic knows U8 as a number of ncurses' own, and drops a string of that name.
    ...each("ibm3151 ibm3151-25", "U8"),
  },
};

for (const name of files.filter((name) => name.endsWith(".termcap"))) {
  Deno.test(`${name} gives the entries and capabilities that tic gives, but for the listed differences`, async () => {
    using dir = folder();
    await real("tic", ["-x", "-o", dir.path, `${SOURCES}/${name}`]);
    const terms = parseTerminfo(Deno.readFileSync(`${SOURCES}/${name}`));
    const ticNames = listTerminfo({ dirs: [dir.path], builtin: false }).map((term) => term.name);
    assertEquals(terms.map((term) => term.name).sort(), ticNames);
    const found = {};
    for (const term of terms) {
      const different = differences(values(term), values(loadFrom(dir.path, term.name)));
      if (different) found[term.name] = different;
    }
    assert(terms.length > 20);
    assertEquals(found, TERMCAP_DIFFERENCES[name] ?? {});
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
