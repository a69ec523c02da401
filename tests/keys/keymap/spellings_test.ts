/** Key names as other programs' config files have them, and as people write them. */

import { assert, assertEquals, assertThrows } from "@std/assert";
import { KeycapsError, matchKey, parseKey } from "../../../mod.ts";
import { Keymap } from "../../../keys/keymap/mod.ts";

const SAMPLES = Deno.readTextFileSync(new URL("../../fixtures/bindings.jsonl", import.meta.url)).trim().split("\n")
  .map((line) => JSON.parse(line));

const labelOf = (binding) => new Keymap({ binding }).label("binding");

/** Holds a key map to a label, and `matchKey` too where the label is of one event. */
function assertMeans(binding, label) {
  assertEquals(labelOf(binding), label, binding);
  assertEquals(labelOf(label), label);
  if (!/ |Double|Triple/.test(label)) assert(matchKey(parseKey(label, "loose"), binding), binding);
}

/** Each line is a label and its spellings, with two blanks or more between them. */
function spellings(from, table) {
  Deno.test(`the names of ${from} give the keys that they mean there`, () => {
    for (const line of table.trim().split("\n")) {
      const [label, ...bindings] = line.trim().split(/ {2,}/);
      assert(bindings.length > 0, line);
      for (const binding of bindings) assertMeans(binding, label);
    }
  });
}

Deno.test("each sample means what its plain spelling does", () => {
  for (const sample of SAMPLES) assertMeans(sample.binding, labelOf(sample["same as"]));
});

spellings(
  "Emacs",
  String.raw`
  Ctrl+Left             C-<left>  <C-left>  C-<kp-left>
  Ctrl+Alt+Shift+F5     C-M-S-<f5>  M-<C-S-f5>
  Super+Left            s-<left>
  Ctrl+Shift+Super+Up   C-S-s-<up>
  Hyper+Home            H-<home>
  Alt+Enter             M-RET  M-<return>  M-<RET>
  Ctrl+Backspace        C-<backspace>
  Ctrl+Space            C-SPC  NUL
  Ctrl+J                LFD  <linefeed>
  Shift+Tab             <backtab>  <iso-lefttab>  S-<iso-lefttab>  <S-iso-lefttab>
  Alt+< Alt+>           M-< M->
  Ctrl+C Ctrl+Right x   C-c C-<right> x
  Escape x              ESC x
  Insert                <insertchar>  <kp-insert>
  PageUp                <prior>  <kp-prior>
  KP7                   <kp-7>
  KPComma               <kp-separator>
  KPEquals              <kp-equal>
  Begin                 <begin>  <kp-begin>
  F2                    <kp-f2>  [f2]
  Redo                  <again>
  RaiseVolume           <XF86AudioRaiseVolume>
  Click                 <mouse-1>  <down-mouse-1>
  Ctrl+RightClick       C-<mouse-3>  <C-down-mouse-3>
  MiddleDrag            <drag-mouse-2>
  DoubleClick           <double-mouse-1>  <double-down-mouse-1>
  TripleRightClick      <triple-mouse-3>
  WheelUp               <wheel-up>  <mouse-4>
  Shift+WheelDown       S-<wheel-down>  S-<mouse-5>
  MousePress(8)         <mouse-8>
  MouseMove             <mouse-movement>
`,
);

spellings(
  "readline",
  String.raw`
  Ctrl+X                \C-x  \C-X  "\C-x"  Control-x  \030  \x18
  Alt+F                 \M-f  \ef  "\ef"  \033f  \346
  Alt+Shift+F           \M-F  \eF
  Ctrl+Alt+H            \M-\C-h  \C-\M-h  \e\C-h
  Ctrl+X Ctrl+R         \C-x\C-r  "\C-x\C-r"  \C-x \C-r
  Ctrl+X q              \C-xq
  Ctrl+X \              \C-x\\
  Ctrl+X "              "\C-x\""
  Ctrl+X Escape         \C-x\e
  Alt+<                 \M-<  \e<
  Alt+[                 \e[
  Alt+-                 \M--
  Backspace             Rubout  \C-?  \d  \b  \177
  Alt+Backspace         \M-\C-?  \e\d  M-Rubout
  Escape                \e  ESC
  Tab                   \t  TAB
  Enter                 \r  RETURN
  Ctrl+J                \n  NEWLINE
  Ctrl+G                \a
  Up                    \e[A  \eOA  "\e[A"  \M-[A  \033[A
  Ctrl+Right            \e[1;5C  \e[5C  \eOc
  Alt+Left              \e\e[D  \e[1;3D
  Delete                \e[3~
  Ctrl+Delete           \e[3;5~  \e[3^
  Shift+Tab             \e[Z
  F1 x                  \e[11~x
`,
);

spellings(
  "VS Code",
  String.raw`
  KP9                   numpad9  [Numpad9]
  KPMult                numpad_multiply  [NumpadMultiply]
  Ctrl+KPMinus          ctrl+numpad_subtract
  KPComma               numpad_separator  [NumpadComma]
  KPPeriod              numpad_decimal
  KPDiv                 numpad_divide
  KPEnter               [NumpadEnter]
  Pause                 pausebreak  [Pause]
  Menu                  contextmenu
  Ctrl+Shift+A          ctrl+shift+[KeyA]
  Super+1               cmd+[Digit1]  win+1
  Ctrl+[                ctrl+[BracketLeft]  ctrl+[
  Ctrl+'                ctrl+[Quote]
  Alt+Up                alt+[ArrowUp]  alt+UpArrow
  MuteVolume            AudioVolumeMute
  Ctrl+K Ctrl+/         ctrl+k ctrl+[Slash]
`,
);

spellings(
  "Vim",
  String.raw`
  Ctrl+Space            <Nul>  <C-Space>
  Ctrl+J                <NL>  <LF>  <NewLine>  <LineFeed>
  Ctrl+L                <FF>
  Ctrl+KP5              <C-k5>
  KPPlus                <kPlus>
  KPMult                <kMultiply>
  KPDiv                 <kDivide>
  KPPeriod              <kPoint>
  KPEquals              <kEqual>
  Home                  <kHome>  <xHome>  <zHome>
  PageDown              <kPageDown>
  Delete                <kDel>  <Del>
  Begin                 <kOrigin>
  Shift+F1              <S-xF1>
  Up                    <xUp>  <kUp>
  {                     <Char-123>  <Char-0173>  <Char-0x7b>
  TrueMeta+X            <T-x>
  g KP1 x               g<k1>x
  ^ ^                   ^<^>
  ^ Left                ^<Left>
  \ e Tab               \e<Tab>
  Shift+DoubleClick     <2-S-LeftMouse>  <S-2-LeftMouse>
  MousePress(8)         <X1Mouse>
  MouseDrag(9)          <X2Drag>
  MouseRelease(9)       <X2Release>
`,
);

spellings(
  "tmux",
  String.raw`
  Insert                IC
  Ctrl+Delete           C-DC  C-dc  ^DC
  Ctrl+Alt+Up           C-M-Up  ^M-Up
  PageDown              NPage  PgDn
  KPMinus               KP-
  Alt+KPMult            M-KP*
  KPDiv                 KP/
  KPPeriod              KP.
  Ctrl+A                0x01
  é                     0xe9
  Click                 MouseDown1Pane  MouseDown1
  Alt+RightClick        M-MouseDown3Pane
  MiddleRelease         MouseUp2Pane
  Drag                  MouseDrag1Pane
  Release               MouseDragEnd1Pane
  WheelUp               WheelUpPane
  DoubleClick           DoubleClick1Pane  SecondClick1Pane
  TripleMiddleClick     TripleClick2Pane
`,
);

spellings(
  "Helix",
  String.raw`
  Alt+%                 A-percent
  Ctrl+-                C-minus
  Alt+Enter             A-ret
  Super+S               Cmd-s  Win-s
  Begin                 keypadbegin
  MediaPlay             play
  MediaPause            pausemedia
  MediaPlayPause        playpause
  MediaTrackPrevious    trackprevious
  MediaFastForward      fastforward
  MediaStop             stop
`,
);

spellings(
  "people",
  String.raw`
  Left                  Left Arrow  Arrow Left  left arrow
  Up Down               Up Arrow Down Arrow  Arrow Up Arrow Down
  Ctrl+Left             Ctrl + Left Arrow  Ctrl+←  ⌃←  Ctrl + <Left>  Ctrl+<Left>
  Space f               Space Bar f
  PrintScreen           Print Screen  PrtScn
  Pause                 Pause Break
  ?                     Question Mark
  KP0                   Numpad 0  Num 0  Keypad 0
  KPPlus                Numpad +  Num+
  Click                 Left Click  Mouse Click
  Ctrl+RightClick       Ctrl+Right Click  Ctrl + Right Click
  WheelDown             Mouse Wheel Down
  Super+K               ⌘k  ⌘+K  ⌘-K  ⌘ K  ⌘ + K  Command k  Command + K
  Shift+Super+P         ⇧⌘P  ⌘⇧P  ⌘ ⇧ P  Command Shift P  Shift + Command + P
  Alt+Backspace         ⌥⌫
  Super++               ⌘+
  Super+K Super+S       ⌘K ⌘S  ⌘K, ⌘S  ⌘ K ⌘ S
  Ctrl+K s              Ctrl+K, s  Ctrl + K, s  Ctrl+K then s
  Ctrl+, Ctrl+C         Ctrl+, Ctrl+C  Ctrl+,, Ctrl+C
  g g                   g, g
  Ctrl+X Ctrl+S         ^X^S
  <Left> Click          <Left><Click>
  <Command> k           <Command>k
`,
);

Deno.test("what a word processor or a web page adds to a name is ignored, unless it is the key", () => {
  const cases = {
    "Ctrl+X Ctrl+S": ["Ctrl+X\tCtrl+S", "<C-x>\u00a0<C-s>", "Ctrl+X\u3000Ctrl+S", "Ctrl+X \u202fCtrl+S\u00a0"],
    "Ctrl+X": [
      "Ctrl\u00a0+\u00a0X",
      "\ufeffCtrl+X",
      "Ctrl+X\u200b",
      "Ctrl+X\r\n",
      "Ctrl\u2011X",
      "C\u2013x",
      "Ctrl＋X",
    ],
    "c a": ["c\u00a0a", "\t c \t a"],
    "Alt+É": ["Alt+e\u0301", "<M-e\u0301>"],
    "\\ é": ["<leader>e\u0301"],
    "가": ["\u1100\u1161"],
    "\u00a0": ["\u00a0", "<\u00a0>"],
    "Ctrl+\u00a0": ["Ctrl+\u00a0", "<C-\u00a0>"],
    "g \u00a0": ["g \u00a0"],
    "Ctrl+\u2013": ["C-\u2013"],
  };
  for (const [label, bindings] of Object.entries(cases)) bindings.forEach((binding) => assertMeans(binding, label));
});

Deno.test("a name that could mean two things, or that means nothing here, is an error that says so", () => {
  const cases = {
    "it is the wheel in Vim": ["<MouseDown>", "MouseUp"],
    "either key or a sequence": ["j, Down", "j,k", "q|Escape", "Up/k", "Shift+Tab, k"],
    "give a list": ["j or Down"],
    "Cmd on a Mac": ["Mod+K", "CmdOrCtrl+K"],
    "give null": ["none", "null", "<Nop>"],
    "only one leader": ["<LocalLeader>x"],
    "only in Vim or tmux": ["<Plug>(x)", "User0"],
    "an event of its own": ["<FocusGained>", "PasteStart"],
    "depends on the layout": ["ctrl+oem_102", "[IntlBackslash]"],
    "do not send it": ["BrowserBack", "Fn", "<XF86Back>"],
    "only tmux has that place": ["MouseDown1Status", "WheelUpStatusLeft", "MouseDrag1Border"],
    "only up to TripleClick": ["<4-LeftMouse>"],
    "only a click": ["<2-RightDrag>", "<double-wheel-up>"],
    "in readline's spelling": ["\\e[99~", "\\e[200~", "\\e[[A", "\\C-", "\\C-x\\q"],
    "is not a modifier": ["Ctlr+<Left>"],
    "did you mean Left?": ["C-<lefft>"],
    "leave out the quotes": ['"q"', '","', "'Ctrl+S'"],
    "twice": ["Ctrl+Ctrl+x", "C-<C-x>"],
    "it has no key": ["Alt", "Ctrl+Shift"],
    "for a sequence": ["ff", "FF", "dc", "k1", "\\ff", "\\w"],
    "is not a key": ["t ab", "<mode-line>", "C-<leader>"],
  };
  for (const [advice, bindings] of Object.entries(cases)) {
    for (const binding of bindings) {
      const { message } = assertThrows(() => labelOf(binding), KeycapsError, advice, binding);
      if (advice !== "for a sequence" && binding !== "t ab") assert(!message.includes("for a sequence"), message);
    }
  }
});

Deno.test("a comma parts keys only between two that can be read, and a word is taken only if all of it can", () => {
  for (const binding of ["Ctrl+K,", "Ctrl+Kx Ctrl+C", "Ctrl+Foo, Ctrl+C", "j,Foo"]) {
    const { message } = assertThrows(() => labelOf(binding), KeycapsError, "", binding);
    assertEquals(message.includes("either key"), binding === "Ctrl+K,", message);
  }
  assertThrows(() => labelOf("Ctrl+Foo, Ctrl+C"), KeycapsError, '"Ctrl+Foo,"');
  assertEquals(labelOf("x<Page Up>y"), "x PageUp y");
});

Deno.test("what two keys in a row mean does not change because together they spell a name", () => {
  for (const binding of ["k Up", "k 0", "k +", "d c", "Home Down", "g Right Click", "Ctrl+K , Ctrl+C"]) {
    assertEquals(labelOf(binding), binding);
  }
});
