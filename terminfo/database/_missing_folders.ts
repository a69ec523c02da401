/**
 * Remembers which subfolders of a database do not exist. Most of a search is failed calls of `stat`, and each throws,
 * which costs three times a call that succeeds. But a folder cannot appear without changing its parent. So one
 * successful `stat` of the parent, with the same time of change as before, proves that it is still missing.
 */

import { host } from "../../platform/host.ts";

/** The nearest folder that does exist, and the time of its last change. */
interface Parent {
  readonly path: string;
  readonly modified: number;
}

const MAX_REMEMBERED = 256;
/** A change this recent could be followed by another with the same timestamp, so it proves nothing. */
const SETTLED_MS = 2500;

/** By the path of the first of the missing subfolders. */
const parents = /* @__PURE__ */ new Map<string, Parent>();

/** Whether {@linkcode rememberIfMissing} found these subfolders missing, and nothing has changed since. */
export function areStillMissing(subfolders: readonly string[]): boolean {
  const parent = parents.get(subfolders[0]);
  return parent !== undefined && host.stat(parent.path)?.modified === parent.modified;
}

/** Notes that a database folder has none of these subfolders, if that is so and can be proved later. */
export function rememberIfMissing(folder: string, subfolders: readonly string[]): void {
  const hasFolder = host.lstat(folder) !== undefined;
  const path = hasFolder ? folder : folder.replace(/\/[^/]*$/, "");
  // A relative path may mean another folder next time.
  if (!path.startsWith("/")) return;
  const modified = host.stat(path)?.modified;
  if (!modified || Date.now() - modified < SETTLED_MS) return;
  // This comes after the time was read, so that a folder made in between is noticed by one check or the other.
  const children = hasFolder ? subfolders : [folder];
  if (children.some((child) => host.lstat(child))) return;
  if (parents.size >= MAX_REMEMBERED) parents.clear();
  parents.set(subfolders[0], { path, modified });
}
