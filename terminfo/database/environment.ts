/** What the environment says of the user's terminal and of where its description is kept. */

import { KeycapsError } from "../../internal/error.ts";
import { host } from "../../platform/host.ts";
import type { DatabaseOptions } from "../terminfo.ts";

/** The entry for Windows' console, which sets no `TERM`. */
const WINDOWS_CONSOLE = "ms-terminal";

/** Where Linux, macOS, the BSDs, Homebrew, MacPorts, pkgsrc, NixOS and Termux keep their databases. */
const UNIX_FOLDERS: readonly string[] = [
  "/etc/terminfo",
  "/lib/terminfo",
  "/usr/share/terminfo",
  "/usr/lib/terminfo",
  "/usr/local/share/terminfo",
  "/usr/local/share/site-terminfo",
  "/usr/share/misc/terminfo",
  "/usr/share/lib/terminfo",
  "/opt/homebrew/opt/ncurses/share/terminfo",
  "/usr/local/opt/ncurses/share/terminfo",
  "/home/linuxbrew/.linuxbrew/share/terminfo",
  "/opt/local/share/terminfo",
  "/usr/pkg/share/terminfo",
  "/run/current-system/sw/share/terminfo",
  "/data/data/com.termux/files/usr/share/terminfo",
];

/** The name of the user's terminal: `$TERM`, or on Windows the console's own entry. Otherwise it is `undefined`. */
export function defaultTerminalName(): string | undefined {
  const name = host.getEnv("TERM");
  if (name) return name;
  return host.os === "windows" ? WINDOWS_CONSOLE : undefined;
}

/** The same as {@linkcode defaultTerminalName}, but where there is no name it throws an error that says why. */
export function requireTerminalName(): string {
  const name = defaultTerminalName();
  if (name !== undefined) return name;
  if (host.runtime === undefined) throw new KeycapsError("not-found", "there is no $TERM here: name a terminal");
  if (host.mayReadEnv("TERM")) throw new KeycapsError("not-found", "TERM is not set: set it, or name a terminal");
  throw new KeycapsError("permission", "reading $TERM needs --allow-env: grant it, or name a terminal");
}

/** The locale that names the character set, or `""`. */
export function localeName(): string {
  return host.getEnv("LC_ALL") || host.getEnv("LC_CTYPE") || host.getEnv("LANG") || "";
}

/** The user's own folder: `$HOME`, or on Windows the profile folder. */
export function homeFolder(): string | undefined {
  const home = host.getEnv("HOME");
  if (home) return home;
  if (host.os !== "windows") return undefined;
  return host.getEnv("USERPROFILE") || undefined;
}

/** What separates the items of a variable such as `$TERMINFO_DIRS`. */
export function listSeparator(): string {
  return host.os === "windows" ? ";" : ":";
}

/**
 * Whether a place in the search path is no folder, but an entry itself, written as `hex:...` or `b64:...`. `infocmp`
 * prints a comment line before it.
 */
export function isInline(place: string): boolean {
  // Nearly every place is a folder, and the first test spares those the cost of compiling the pattern.
  return place.includes(":") && /^[ \t]*(?:hex|b64):/m.test(place);
}

/** The places of the user's own entries, in order: `$TERMINFO` and `~/.terminfo`. */
export function ownPlaces(): string[] {
  const places: string[] = [];
  const terminfo = host.getEnv("TERMINFO");
  if (terminfo) places.push(terminfo);
  const home = homeFolder();
  if (home) places.push(`${home}/.terminfo`);
  return places;
}

/** The places that the user has chosen, in order: their own, and `$TERMINFO_DIRS`. */
export function userPlaces(): string[] {
  const places = ownPlaces();
  const list = host.getEnv("TERMINFO_DIRS");
  if (!list) return places;
  // An empty item stands for the system's own folder.
  return places.concat(list.split(listSeparator()).map((folder) => folder || UNIX_FOLDERS[0]));
}

/** The folders where systems keep their databases. Termux keeps its own under `$PREFIX`. */
export function systemFolders(): readonly string[] {
  const prefix = host.getEnv("PREFIX");
  return prefix?.startsWith("/") ? [...UNIX_FOLDERS, `${prefix}/share/terminfo`] : UNIX_FOLDERS;
}

/** Every place where compiled entries are looked for, in order. A place may be missing, repeated or inline. */
export function searchPath({ dirs }: DatabaseOptions = {}): readonly string[] {
  return dirs ?? userPlaces().concat(systemFolders());
}

/**
 * The databases of Nix's profiles. They are searched after the built-in entries, as the text databases are, so that a
 * name goes on meaning the same entry on a machine that gains one.
 */
export function profileFolders({ dirs }: DatabaseOptions = {}): string[] {
  if (dirs) return [];
  const home = homeFolder();
  const user = host.getEnv("USER");
  const profiles = [
    home && `${home}/.nix-profile`,
    home && `${host.getEnv("XDG_STATE_HOME") || `${home}/.local/state`}/nix/profile`,
    user && `/etc/profiles/per-user/${user}`,
    "/nix/var/nix/profiles/default",
  ];
  return profiles.flatMap((profile) => profile ? [`${profile}/share/terminfo`] : []);
}

/** Every place of compiled entries, in order: the search path, and then Nix's profiles. */
export function compiledPlaces(options: DatabaseOptions = {}): string[] {
  return [...new Set([...searchPath(options), ...profileFolders(options)])];
}
