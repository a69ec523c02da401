/**
 * The `key` of every event whose `kind` is `"keysym"`. The first 59 are libtermkey's, in its order, so that a name's
 * index plus one is its `TermKeySym`.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KEY_NAMES } from "@keycaps/keycaps";
 *
 * assertEquals(KEY_NAMES.includes("PageUp"), true);
 * ```
 */
// deno-fmt-ignore
export const KEY_NAMES: readonly string[] = /* @__PURE__ */ Object.freeze([
  "Backspace", "Tab", "Enter", "Escape", "Space", "DEL", "Up", "Down", "Left", "Right", "Begin", "Find", "Insert",
  "Delete", "Select", "PageUp", "PageDown", "Home", "End", "Cancel", "Clear", "Close", "Command", "Copy", "Exit",
  "Help", "Mark", "Message", "Move", "Open", "Options", "Print", "Redo", "Reference", "Refresh", "Replace", "Restart",
  "Resume", "Save", "Suspend", "Undo", "KP0", "KP1", "KP2", "KP3", "KP4", "KP5", "KP6", "KP7", "KP8", "KP9", "KPEnter",
  "KPPlus", "KPMinus", "KPMult", "KPDiv", "KPComma", "KPPeriod", "KPEquals",
  // The rest of terminfo's keys.
  "Create", "InsertLine", "DeleteLine", "ExitInsert", "ClearToEndOfLine", "ClearToEndOfScreen", "HomeDown",
  "ScrollForward", "ScrollBackward", "SetTab", "ClearTab", "ClearAllTabs",
  // The rest of the kitty protocol's keys, in its order.
  "CapsLock", "ScrollLock", "NumLock", "PrintScreen", "Pause", "Menu", "MediaPlay", "MediaPause", "MediaPlayPause",
  "MediaReverse", "MediaStop", "MediaFastForward", "MediaRewind", "MediaTrackNext", "MediaTrackPrevious", "MediaRecord",
  "LowerVolume", "RaiseVolume", "MuteVolume", "LeftShift", "LeftControl", "LeftAlt", "LeftSuper", "LeftHyper",
  "LeftMeta", "RightShift", "RightControl", "RightAlt", "RightSuper", "RightHyper", "RightMeta", "IsoLevel3Shift",
  "IsoLevel5Shift",
]);
