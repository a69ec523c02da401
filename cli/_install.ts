import { toBytes } from "../mod.ts";
import { Failure } from "./_command.ts";
import { causeOf } from "./_io.ts";

/** A compiled entry and the names it is to have, the first a file and the others links to it. */
export interface Compiled {
  readonly names: readonly string[];
  readonly bytes: Uint8Array;
}

/** Whether a name stays inside its folder, on any system. */
export function isFileName(name: string): boolean {
  return !/^\.?$|\.\.|[/\\\0-\x1f\x7f-\x9f]/.test(name) && name.isWellFormed() && toBytes(name).length <= 255 &&
    !(Deno.build.os === "windows" && name.includes(":"));
}

/** The first letter, or its hex code where the letter would not do: on systems that ignore case, and for a dot. */
function subfolderOf(name: string): string {
  const isLetter = Deno.build.os !== "darwin" && Deno.build.os !== "windows" && name < "\x7f" && name[0] !== ".";
  return isLetter ? name[0] : toBytes(name)[0].toString(16);
}

function linkOrCopy(from: string, to: string): void {
  try {
    Deno.linkSync(from, to);
  } catch {
    Deno.copyFileSync(from, to);
  }
}

/** The paths of `names` in a subfolder that exists, once it is known that nothing is in their way. */
function checkedPaths(dir: string, subfolder: string, names: string[]): string[] {
  const path = `${dir}/${subfolder}`, root = Deno.realPathSync(dir), real = Deno.realPathSync(path);
  if (!real.startsWith(root) || !/^[/\\]/.test(real.slice(root.length))) {
    throw new Error(`${path} is a link that leads out of it`);
  }
  const folder = [...Deno.readDirSync(path)].find(({ name, isDirectory }) => isDirectory && names.includes(name));
  if (folder) throw new Error(`${path}/${folder.name} is a folder`);
  return names.map((name) => `${subfolder}/${name}`);
}

/**
 * Writes entries into a database. All are first written to a hidden folder inside it, so a full disk changes nothing,
 * and then renamed into place, so a reader sees the old file or the new one and a link in the way is not followed.
 */
export function install(entries: readonly Compiled[], dir: string): void {
  const staging = `${dir}/.keycaps-${crypto.randomUUID()}`, subfolders = new Map<string, string[]>();
  const stagedPath = (name: string): string => {
    const subfolder = subfolderOf(name);
    if (!subfolders.has(subfolder)) Deno.mkdirSync(`${staging}/${subfolder}`), subfolders.set(subfolder, []);
    subfolders.get(subfolder)!.push(name);
    return `${staging}/${subfolder}/${name}`;
  };
  let isStaged = false;
  try {
    Deno.mkdirSync(staging, { recursive: true });
    isStaged = true;
    for (const { names, bytes } of entries) {
      const [file, ...links] = names.map(stagedPath);
      Deno.writeFileSync(file, bytes);
      for (const link of links) linkOrCopy(file, link);
    }
    const existing = new Set(Array.from(Deno.readDirSync(dir), ({ name }) => name));
    const moves = [...subfolders].flatMap(([subfolder, names]) =>
      existing.has(subfolder) ? checkedPaths(dir, subfolder, names) : [subfolder]
    );
    for (const path of moves) Deno.renameSync(`${staging}/${path}`, `${dir}/${path}`);
  } catch (error) {
    const place = /-> '(.*)'$/.exec(String(error))?.[1] ?? dir;
    throw new Failure(`cannot write to ${place}: ${causeOf(error)}`);
  } finally {
    if (isStaged) Deno.removeSync(staging, { recursive: true });
  }
}
