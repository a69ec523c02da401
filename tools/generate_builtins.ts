/**
 * Writes the built-in entries from the terminfo source that comes with ncurses, `misc/terminfo.src`.
 *
 * Usage: generate_builtins.ts [FILE]. The default is `ncurses-6.6.src` in the folder `$KEYCAPS_TEST_SOURCES`.
 */

import { formatTerminfo, loadTerminfo, parseTerminfo, type Terminfo } from "../terminfo/mod.ts";

/** The entries to build in, by the names that terminals put in TERM. A name that has been built in stays so. */
const NAMES = `dumb vt52 vt100 vt102 vt220 ansi linux cygwin
xterm xterm-color xterm-16color xterm-256color xterm-direct
screen screen-256color screen-bce screen-256color-bce screen.xterm-256color screen.linux tmux tmux-256color tmux-direct
rxvt rxvt-256color rxvt-unicode rxvt-unicode-256color alacritty alacritty-direct rio kitty kitty-direct foot foot-direct
st st-256color st-direct putty putty-256color konsole konsole-256color konsole-direct vte vte-256color vte-direct
gnome gnome-256color nsterm iTerm2.app ms-terminal mintty mintty-direct vscode
ghostty wezterm contour warp mlterm mlterm-256color eterm-color`.split(/\s+/);

/** Names that terminals put in TERM and ncurses lacks, each with ncurses' name for the same terminal. */
const OTHER_NAMES: Record<string, string> = {
  "xterm-kitty": "kitty",
  "xterm-ghostty": "ghostty",
  "xterm-rio": "rio",
  "foot-extra": "foot",
};

/** Aliases that Debian's database has and ncurses' source has not. */
const EXTRA_ALIASES: Record<string, string[]> = { "xterm": ["xterm-debian"], "rxvt": ["rxvt-color"] };

/** ncurses' source leaves these to rxvt-unicode's own project, so they come from the installed database. */
const FROM_DATABASE = ["rxvt-unicode", "rxvt-unicode-256color"];
const DATABASE = { dirs: ["/lib/terminfo", "/usr/share/terminfo"], builtin: false };

/**
 * Today's terminals send DEL for Backspace, and an entry that says ^H makes Ctrl+H read as Backspace. The source leaves
 * the choice to each system's build, through the fragment `xterm+kbs`. This one wins, as the later of two with a name.
 */
const BACKSPACE_IS_DEL = "\nxterm+kbs|fragment for backspace key,\n\tkbs=^?,\n";

/** Fields that replace the source's, where it would make a common key read as another. */
const CHANGES: Record<string, string[]> = {
  // These say ^H without that fragment. Debian changes them too.
  "rxvt": ["kbs=^?"],
  "rxvt-256color": ["kbs=^?"],
  // The source gives these keypad keys the bytes of Alt+o, Alt+j, Alt+m and Escape.
  "iTerm2.app": ["kpDIV@", "kpMUL@", "kpSUB@", "kpNUM@"],
};

/** The copyright lines of ncurses 6.6. Its source file has no notice, so the terms come from one of its C headers. */
const COPYRIGHT = [
  "Copyright 2018-2025,2026 Thomas E. Dickey",
  "Copyright 1998-2017,2018 Free Software Foundation, Inc.",
];
const LICENSED_HEADER = "/usr/include/term.h";

/** An entry's capabilities as terminfo source writes them, by name. */
type Fields = Map<string, string>;

function sourcePath(): string {
  if (Deno.args.length > 0) return Deno.args[0];
  const folder = Deno.env.get("KEYCAPS_TEST_SOURCES");
  if (folder) return `${folder}/ncurses-6.6.src`;
  throw new Error("name ncurses' misc/terminfo.src, or set KEYCAPS_TEST_SOURCES to a folder that has ncurses-6.6.src");
}

/** An entry's fields after some changes, and without its cancels. */
function fieldsOf(term: Terminfo, changes: readonly string[]): Fields {
  const own = Array.from(formatTerminfo(term).matchAll(/^\t(.*),$/gm), ([_line, field]) => field);
  const fields: Fields = new Map();
  for (const field of own.concat(changes)) {
    const [name] = field.split(/[=#@]/, 1);
    if (field === `${name}@`) fields.delete(name);
    else fields.set(name, field);
  }
  return fields;
}

/** The fields of `wanted` that `base` lacks, and a cancel for each capability that only `base` has. */
function difference(wanted: Fields, base: Fields): string[] {
  const changed = [...wanted].filter(([name, field]) => base.get(name) !== field).map(([_name, field]) => field);
  const cancels = [...base.keys()].filter((name) => !wanted.has(name)).map((name) => `${name}@`);
  return changed.concat(cancels);
}

/** The shortest way to write an entry: the name of an earlier one or nothing, and then its difference from that. */
function shortestForm(fields: Fields, earlier: ReadonlyMap<string, Fields>): string {
  const bases: [string, Fields][] = [["", new Map()], ...earlier];
  const forms = bases.map(([name, base]) => [name, ...difference(fields, base)].join("\t"));
  return forms.sort((a, b) => a.length - b.length)[0];
}

function findTerm(name: string, source: readonly Terminfo[]): Terminfo {
  if (FROM_DATABASE.includes(name)) return loadTerminfo(name, DATABASE);
  const term = source.find((each) => each.name === name || each.aliases.includes(name));
  if (!term) throw new Error(`the source has no entry for ${name}`);
  return term;
}

/** One line for each entry, in the form that terminfo/database/_builtin.ts reads. */
function entryLines(source: readonly Terminfo[]): string[] {
  const names = NAMES.concat(Object.keys(OTHER_NAMES));
  const taken = new Set(names);
  const written = new Map<string, Fields>();
  const lines: string[] = [];
  for (const name of names) {
    const term = findTerm(OTHER_NAMES[name] ?? name, source);
    const aliases = new Set([term.name, ...term.aliases, ...EXTRA_ALIASES[name] ?? []]).difference(taken);
    for (const alias of aliases) taken.add(alias);
    const fields = fieldsOf(term, CHANGES[name] ?? []);
    lines.push(`${[name, ...aliases, term.description].join("|")}\t${shortestForm(fields, written)}`);
    written.set(name, fields);
  }
  return lines;
}

function licenceNotice(): string {
  const header = Deno.readTextFileSync(LICENSED_HEADER);
  const terms = header.match(/^ \* Permission is hereby granted[^]*?(?=\n \*+\/)/m)![0];
  const lines = terms.split("\n").map((line) => line.slice(" * ".length, -"*".length));
  return [...COPYRIGHT, "", ...lines].map((line) => ` * ${line}`.trimEnd()).join("\n");
}

const source = parseTerminfo(Deno.readTextFileSync(sourcePath()) + BACKSPACE_IS_DEL, { dirs: [], builtin: false });
const literals = entryLines(source).map((line) => `  ${JSON.stringify(line)},\n`);

// The ! makes bundlers keep the notice.
Deno.writeTextFileSync(
  new URL("../terminfo/generated/_builtin_data.ts", import.meta.url),
  `// Generated by tools/generate_builtins.ts. Do not edit.

/*!
 * These entries come from the terminfo database of ncurses, under its licence:
 *
${licenceNotice()}
 */

/** One line for each entry. ../database/_builtin.ts describes and reads them. */
// deno-fmt-ignore
export const BUILTIN_ENTRIES: readonly string[] = [
${literals.join("")}];
`,
);
