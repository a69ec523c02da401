import { assert, assertEquals } from "@std/assert";
import { decodeKeys, formatKey, KeyDecoder, toBytes } from "../../mod.ts";
import { drain } from "../support/keys.ts";
import { ENTRIES } from "./_database.ts";

const EVERYDAY = {
  ...{
    kcuu1: "Up",
    kcud1: "Down",
    kcub1: "Left",
    kcuf1: "Right",
    khome: "Home",
    kend: "End",
    kpp: "PageUp",
    knp: "PageDown",
    kich1: "Insert",
    kdch1: "Delete",
  },
  ...Object.fromEntries(Array.from({ length: 12 }, (_, i) => [`kf${i + 1}`, `F${i + 1}`])),
};

/** kmous only announces a mouse report, and kxIN and kxOUT are focus reports. */
const keysOf = (term) =>
  [...term.capabilities().strings].filter(([name]) => /^k(?!mous|xIN|xOUT)/.test(name)).map((
    [name, value],
  ) => [name, value.replace(/\$<[\d.*/]+>/g, "")]);

Deno.test("every key capability in the database that has bytes decodes to exactly one key, whole and a byte at a time", () => {
  const remainder = [];
  let total = 0;
  for (const terminfo of ENTRIES) {
    const decoder = new KeyDecoder({ terminfo });
    for (const [name, value] of keysOf(terminfo)) {
      decoder.pushBytes(value);
      const whole = drain(decoder, "getKeyForce"),
        split = [...toBytes(value)].flatMap((byte) => (decoder.pushBytes(Uint8Array.of(byte)), drain(decoder)));
      assertEquals([...split, ...drain(decoder, "getKeyForce")], whole);
      if (whole.length !== 1 || whole[0].type !== "key") remainder.push([terminfo.name, name, value]);
      total++;
    }
  }
  console.log(
    `${total - remainder.length} of ${total}; the rest: ${
      remainder.map(([term, name]) => `${term} ${name}`).join(", ")
    }`,
  );
  assert(total > 57_000 && remainder.length <= total / 1000);
  assertEquals(remainder.filter(([, , value]) => value !== ""), []);
});

Deno.test("every everyday key has its own name, unless its entry gives another everyday key the same bytes", () => {
  const remainder = [];
  let total = 0;
  for (const terminfo of ENTRIES) {
    const everyday = keysOf(terminfo).filter(([name]) => name in EVERYDAY);
    const decoder = new KeyDecoder({ terminfo });
    for (const [name, value] of everyday) {
      decoder.pushBytes(value);
      const found = formatKey(decoder.getKeyForce());
      total++;
      if (found === EVERYDAY[name]) continue;
      remainder.push(`${terminfo.name} ${name}`);
      assert(
        everyday.some(([other, bytes]) => bytes === value && EVERYDAY[other] === found),
        `${terminfo.name} ${name} is ${found}`,
      );
    }
  }
  console.log(`${total - remainder.length} of ${total}; the rest: ${remainder.join(", ")}`);
});

Deno.test("the entries that abort libtermkey decode their keys", () => {
  for (const name of ["att4426", "hp2392", "p8gl"]) {
    const terminfo = ENTRIES.find((term) => term.name === name);
    assertEquals(decodeKeys(terminfo.string("kf1") + terminfo.string("kcuu1"), { terminfo }).map((key) => key.key), [
      "F1",
      "Up",
    ]);
  }
});
