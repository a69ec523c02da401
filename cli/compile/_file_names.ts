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

/** The name's first character, or its first byte in hex where the character would not do as a folder's name. */
export function subfolderOf(name: string): string {
  const ignoresCase = host.os === "darwin" || host.os === "windows";
  const isAscii = name < "\x7f";
  if (isAscii && !ignoresCase && !name.startsWith(".")) return name[0];
  return toBytes(name)[0].toString(16);
}
