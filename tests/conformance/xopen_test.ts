import { assert, assertEquals } from "@std/assert";
import * as k from "../../mod.ts";
import { standardTable } from "../../terminfo/entry/_capability_table.ts";
import { seeded } from "../support/random.ts";
import { TPARM_CASES } from "../terminfo/tparm/cases.ts";
import { ENTRIES } from "./_database.ts";
import { ncurses } from "./_ncurses.ts";

const CODES = [0, 1, 2].flatMap((kind) => standardTable().labels(kind, "code"));
const NUMBERS = [0, 1, 2, 7, 8, 9, 15, 16, 23, 31, 79, 95, 96, 127, 128, 224, 255, 256, 1000, 65535, 16777215, -1];

Deno.test("ncurses gives the result that each tparm() case expects", () => {
  ncurses.setupterm("xterm");
  for (const [text, parameters, expected] of TPARM_CASES) {
    assertEquals(ncurses.tparm(text, ...parameters), expected, text);
  }
});

Deno.test("tparm() equals ncurses for every parameterised string in the database", () => {
  const random = seeded(1),
    strings = new Set(
      ENTRIES.flatMap((term) => [...term.capabilities().strings.values()].filter((text) => text.includes("%"))),
    );
  ncurses.setupterm("xterm");
  k.setupterm("xterm");
  for (const text of strings) {
    const isText = ncurses.stringParameters(text);
    for (let round = 0; round < 200; round++) {
      const parameters = Array.from(
        { length: 9 },
        (_, i) => isText[i] ? random.pick(["", "a", "some text"]) : round < 60 ? random.below(2) : random.pick(NUMBERS),
      );
      assertEquals(
        k.tparm(text, ...parameters),
        ncurses.tparm(text, ...parameters),
        `${JSON.stringify(text)} of ${parameters}`,
      );
    }
  }
  assert(strings.size > 700, `${strings.size} strings`);
});

Deno.test("tparm() equals ncurses on random programs", () => {
  const random = seeded(2);
  const pieces =
    "%p1 %p2 %p3 %p1 %d %d %c %2d %03x %#o %:-4d %.2X %{0} %{8} %{300} %'a' %+ %- %* %/ %m %& %| %^ %= %< %> %A %O %! %~ %i %? %t %t %e %; %Pa %ga %PZ %gZ %% %z x ;"
      .split(" ");
  for (let round = 0; round < 100_000; round++) {
    const text = `%{0}%PZ${random.string(pieces, 12)}`.slice(round % 2 ? 0 : 7),
      parameters = [0, 1, 2].map(() => random.pick(NUMBERS));
    assertEquals(k.tparm(text, ...parameters), ncurses.tparm(text, ...parameters), `${text} of ${parameters}`);
  }
});

Deno.test("the tiget*() and tget*() functions, tgoto(), UP and BC equal ncurses over the database", () => {
  for (const term of ENTRIES) {
    const { flags, numbers, strings } = term.capabilities(), own = [...flags, ...numbers.keys(), ...strings.keys()];
    const compare = (functions, ids) => {
      for (const name of functions) {
        for (const id of ids) {
          if (k[name](id) !== ncurses[name](id)) {
            assertEquals(k[name](id), ncurses[name](id), `${term.name}: ${name}(${id})`);
          }
        }
      }
    };
    const ourStatus = k.setupterm(term, { useEnv: false });
    // ncurses' setupterm refuses a printing terminal, which its tgetent and keycaps read like any other.
    const status = ncurses.setupterm(term.name);
    if (!term.flag("hc")) assertEquals(ourStatus, status, term.name);
    if (status === 0) {
      compare(["tigetflag", "tigetnum", "tigetstr"], [...own, "am", "lm", "cup", "AX", "U8", "kUP5", "nosuch"]);
    }
    assertEquals(k.tgetent(term, { useEnv: false }), ncurses.tgetent(term.name));
    if (ourStatus !== 0) continue;
    compare(["tgetflag", "tgetnum", "tgetstr"], [...CODES, ...own, "colors", "zz"]);
    assertEquals([k.UP, k.BC], ["UP", "BC"].map(ncurses.variable), term.name);
    const cup = k.tgetstr("cm");
    if (cup) assertEquals(k.tgoto(cup, 40, 12), ncurses.tgoto(cup, 40, 12), term.name);
  }
});
