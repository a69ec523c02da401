/** Where in a database's folder the file of a terminal's name lies. */

import { toBytes } from "../../internal/bytes.ts";
import { host } from "../../platform/host.ts";

const MAX_FILE_NAME_BYTES = 255;
const SEPARATOR_OR_CONTROL = /[/\\\0-\x1f\x7f-\x9f]/;

/** Whether a terminal's name can be that of a file, and stays inside its folder. */
export function isFileName(name: string): boolean {
  if (name === "" || name === "." || name.includes("..") || SEPARATOR_OR_CONTROL.test(name)) return false;
  if (host.os === "windows" && name.includes(":")) return false;
  return name.isWellFormed() && toBytes(name).length <= MAX_FILE_NAME_BYTES;
}

/** A subfolder that only a database which is filed in hex has: that of a digit or a letter. */
const HEX_SUBFOLDER = /^[3-7][\da-f]$/;

/** Whether a database files its entries in hex, as the ncurses of macOS and of conda do. */
export function isFiledInHex(dir: string): boolean {
  return host.listFolder(dir).some(({ name }) => HEX_SUBFOLDER.test(name));
}

/**
 * The subfolders that a name's file goes into. This system's programs look under the first character, or under the
 * first byte in hex where the character would not do as a folder's name. Where the database is filed the other way, the
 * file goes there too, or the programs that look there would go on reading an old copy.
 */
export function subfoldersOf(name: string, dir: string, inHex: boolean): string[] {
  const hex = toBytes(name)[0].toString(16);
  const hasLetter = name < "\x7f" && !name.startsWith(".");
  if (!hasLetter) return [hex];
  const ignoresCase = host.os === "darwin" || host.os === "windows";
  if (ignoresCase) return host.lstat(`${dir}/${name[0]}/${name}`) ? [hex, name[0]] : [hex];
  return inHex ? [name[0], hex] : [name[0]];
}
