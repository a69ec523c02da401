import { readdirSync } from "node:fs";
import { join } from "node:path";
import { succeed } from "../_command.ts";
import type { Files } from "./_package.ts";
import { TYPES_FOLDER } from "./layout.ts";

/** TypeScript knows `Disposable` only from a library that few projects ask for themselves. */
const HEADER = `// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
`;

/** TypeScript takes a file that exports nothing, as the command's does, for a script that cannot be imported. */
const FOOTER = "\nexport {};\n";

/** The declarations that `deno pack` derives from the source, so that npm and JSR show the same API. */
export async function declarations(root: string): Promise<Files> {
  const scratch = await Deno.makeTempDir();
  try {
    const tarball = join(scratch, "source.tgz");
    await succeed(Deno.execPath(), ["pack", "--quiet", "--allow-dirty", "--output", tarball], { cwd: root });
    await succeed("tar", ["-xzf", tarball, "--strip-components=1"], { cwd: scratch });
    const names = readdirSync(scratch, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".d.ts"));
    const completed = (name: string): string => HEADER + Deno.readTextFileSync(join(scratch, name)) + FOOTER;
    return new Map(names.map((name) => [`${TYPES_FOLDER}/${name}`, completed(name)]));
  } finally {
    await Deno.remove(scratch, { recursive: true });
  }
}
