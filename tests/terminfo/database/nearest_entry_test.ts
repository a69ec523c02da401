import { assertEquals } from "@std/assert";
import { nearestEntry } from "../../../terminfo/database/nearest_entry.ts";

const nearest = (name, fallback?) => nearestEntry(name, { dirs: [] }, fallback)?.name;

Deno.test("the nearest entry drops variants from the end, and keeps a promise of many colours", () => {
  const names = ["screen.mine", "screen.mine-256color", "tmux-truecolor", "vt100-256color", "xterm-mine"];
  assertEquals(names.map((name) => nearest(name)), [
    "screen",
    "screen-256color",
    "tmux-256color",
    "vt100",
    "xterm-256color",
  ]);
});

Deno.test("a name with no near entry gives the fallback, or nothing", () => {
  assertEquals([nearest("mine-own", "vt100"), nearest("mine-own"), nearest("../x")], ["vt100", undefined, undefined]);
});
