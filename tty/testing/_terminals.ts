/**
 * Which terminal has what, with its default settings.
 *
 * A row is true of the version in its comment, and "from" names the first to have something. The sources are the
 * terminals' own manuals and code, and the Contour project's measured comparison of terminals.
 * tests/emulators/fake_test.ts asks those that Debian has.
 */

export type Feature =
  /** The three keyboard protocols. */
  | "kitty"
  | "modifyOtherKeys"
  | "win32"
  /** It answers `CSI ? 4 m` with its level of modifyOtherKeys. */
  | "modifyOtherKeysReport"
  /** It answers DECRQM. */
  | "modeReports"
  /** It answers OSC 10 and 11. */
  | "colors"
  /** It answers XTGETTCAP. */
  | "capabilities"
  /** Its answers to XTGETTCAP have this mark of true colour, even if ncurses' entry for it lacks the mark. */
  | "RGB"
  | "Tc";

export interface KnownTerminal {
  /** Matches the names of its entries. */
  readonly entries: RegExp;
  /** Its answer to XTVERSION, if it gives one. */
  readonly version?: string;
  readonly features: readonly Feature[];
  /** The private modes that it has, other than those that its entry shows, and 9001, which is `win32`. */
  readonly modes: readonly number[];
}

// The modes: 12 a blinking cursor; 47 and 1047 the older alternate screens; 1004 focus; 1005, 1015 and 1016 the mouse in
// UTF-8, in urxvt's way and in pixels; 1036 Alt as ESC; 2004 paste; 2026 synchronized output; 2031 light or dark;
// 2048 resizes in band. The first row that matches is the one, so `xterm-kitty` is not taken for an xterm.
export const KNOWN_TERMINALS: readonly KnownTerminal[] = [
  // 0.47. Mode 2031 from 0.38.1. In 0.26 it also lacked mode 2048, and did not report Tc.
  {
    entries: /kitty/,
    version: "kitty(0.47.1)",
    features: ["kitty", "modeReports", "colors", "capabilities", "Tc"],
    modes: [1005, 1016, 2026, 2031, 2048],
  },
  // 1.27. The level of modifyOtherKeys is reported from 1.15.
  {
    entries: /^foot/,
    version: "foot(1.27.0)",
    features: [
      "kitty",
      "modifyOtherKeys",
      "modifyOtherKeysReport",
      "modeReports",
      "colors",
      "capabilities",
      "RGB",
      "Tc",
    ],
    modes: [12, 47, 1015, 1016, 1036, 1047, 2026, 2031, 2048],
  },
  // 1.3. Mode 2031 from 1.0.
  {
    entries: /ghostty/,
    version: "ghostty 1.3.1",
    features: ["kitty", "modifyOtherKeys", "modeReports", "colors", "capabilities", "RGB", "Tc"],
    modes: [12, 47, 1005, 1015, 1016, 1036, 1047, 2026, 2031, 2048],
  },
  // 20260716. It has kitty's protocol only where the user has set `enable_kitty_keyboard`.
  {
    entries: /^wezterm/,
    version: "WezTerm 20260716-195552-76b606ec",
    features: ["modifyOtherKeys", "win32", "modeReports", "colors", "capabilities", "RGB", "Tc"],
    modes: [12, 1005, 1016, 2026],
  },
  // 0.7. Mode 2031 from 0.4.
  {
    entries: /^contour/,
    version: "contour 0.7.0",
    features: ["kitty", "modifyOtherKeys", "win32", "modeReports", "colors", "capabilities", "RGB"],
    modes: [12, 47, 1004, 1005, 1015, 1016, 1047, 2026, 2031, 2048],
  },
  // 0.17. Kitty's protocol, DECRQM and mode 2026 from 0.13.
  { entries: /^alacritty/, features: ["kitty", "modeReports", "colors"], modes: [12, 1005, 2026] },
  // 0.4. Kitty's protocol from 0.0.17.
  { entries: /\brio\b/, features: ["kitty", "modeReports", "colors", "capabilities", "RGB"], modes: [12, 1005, 2026] },
  // 3.7.
  {
    entries: /^iterm2/i,
    version: "iTerm2 3.7.7",
    features: ["kitty", "modifyOtherKeys", "modeReports", "colors", "capabilities", "RGB"],
    modes: [47, 1004, 1047, 2026, 2031, 2048],
  },
  // 1.25, from which it has kitty's protocol.
  { entries: /^ms-terminal/, features: ["kitty", "win32", "modeReports", "colors"], modes: [12, 1005, 2026] },
  // 3.8.
  {
    entries: /^mintty/,
    version: "mintty 3.8.3",
    features: ["modifyOtherKeys", "modeReports", "colors"],
    modes: [47, 1016, 1047, 2026],
  },
  // Visual Studio Code with xterm.js 6.1, from which it has kitty's protocol, XTVERSION and mode 2031.
  {
    entries: /^vscode/,
    version: "xterm.js(6.1.0)",
    features: ["kitty", "modeReports", "colors"],
    modes: [12, 47, 1016, 1047, 2026, 2031],
  },
  // 26.08, from which it has kitty's protocol.
  {
    entries: /^konsole/,
    version: "Konsole 26.08.0",
    features: ["kitty", "colors"],
    modes: [47, 1016, 1047, 2026],
  },
  // VTE 0.84, as in GNOME Terminal. Mode 2031 from 0.82. It lacked XTVERSION in 0.70.
  {
    entries: /^(?:vte|gnome)/,
    version: "VTE(8401)",
    features: ["modeReports", "colors"],
    modes: [47, 1004, 1036, 1047, 2031],
  },
  // 3.7. DECRQM and mode 2031 from 3.6, and 2026 from 3.7. modifyOtherKeys needs the user's `extended-keys`.
  { entries: /^tmux/, version: "tmux 3.7", features: ["modeReports", "colors"], modes: [12, 2026, 2031] },
  // 4.9. The answer about colours is that of the terminal around it.
  { entries: /^screen/, features: ["colors"], modes: [] },
  // 9.30.
  { entries: /^rxvt-unicode/, features: ["modeReports"], modes: [12, 47, 1004, 1005, 1015, 1047, 2004] },
  // 3.9.0.
  {
    entries: /^mlterm/,
    features: ["modeReports", "colors", "capabilities"],
    modes: [47, 1004, 1005, 1015, 1036, 1047],
  },
  // 0.9.
  { entries: /^st(?:-|$)/, features: ["colors"], modes: [1004] },
  // 0.78.
  { entries: /^putty/, features: [], modes: [] },
  // Patch 406. Debian builds it to refuse XTGETTCAP.
  {
    entries: /^xterm/,
    version: "XTerm(406)",
    features: ["modifyOtherKeys", "modifyOtherKeysReport", "modeReports", "colors", "capabilities", "RGB"],
    modes: [12, 47, 1004, 1005, 1015, 1016, 1036, 1047, 2004],
  },
];
