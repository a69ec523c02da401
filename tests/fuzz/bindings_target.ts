/** The target for key maps. Anything thrown but a KeycapsError is a find, and so is a label that does not read back. */

import { deepStrictEqual, ok } from "node:assert";
import { KeycapsError } from "../../mod.ts";
import { Keymap } from "../../keys/keymap/mod.ts";

// deno-fmt-ignore
const PIECES = [
  ..."<<>>^-+,[]\\\"     aAcdefksxé😀⌘⇧←ς1", "C-", "M-", "s-", "S-", "Ctrl+", "ctrl", "Shift+", "meta", "Command", "<C-x>",
  "<leader>", "Leader", "<left>", "Left", "Right", "Up", "Arrow", "Space", "Bar", "page", "F1", "DEL", "DC", "KP", "numpad",
  "Click", "Drag", "Double", "2-", "mouse-", "MouseDown", "Pane", "MousePress(1)", " @ (1,2)", "\\C-", "\\M-", "\\e", "\\e[",
  "1;5", "~", "\\177", "\\x", "0x", "Char-", "then", "\u00a0", "\u0301", "\u200b", "\u2013", "\t", "\x1b", "\ud800",
  "__proto__", "constructor",
];
const PROTOCOLS = ["legacy", "modifyOtherKeys", "kitty", "win32"];

function randomBinding(random) {
  const text = random.string(PIECES, random.pick([2, 3, 5, 9]));
  return random.below(200) ? text : `${text}${random.pick(PIECES).repeat(random.below(3000))}${text}`;
}

export function bindings(random) {
  const binding = randomBinding(random);
  const value = random.below(20) ? binding : random.pick([1, null, {}, [binding, [binding]], [binding, binding]]);
  let keymap;
  try {
    keymap = new Keymap({ old: "x", new: "y" }).with({ old: value });
  } catch (error) {
    if (!(error instanceof KeycapsError)) throw error;
    ok(error.message.includes('action "old"'), "an error does not name its action");
    ok(!/[\0-\x1f\x7f-\x9f]/.test(error.message), "an error message holds a control character");
    return;
  }

  const labels = keymap.labels("old");
  ok(!/[\0-\x1f\x7f-\x9f]/.test(labels.join()), "a label holds a control character");
  const moved = keymap.with({ new: labels });
  deepStrictEqual([binding, moved.labels("old"), moved.labels("new")], [binding, [], labels]);

  const terminal = { protocol: random.pick(PROTOCOLS), ctrlC: !random.below(2) };
  const label = keymap.label("old", terminal);
  if (keymap.problems(terminal).length === 0) deepStrictEqual([binding, label], [binding, labels[0] ?? ""]);
  else ok(label === "" || labels.includes(label));
}
