import { join } from "node:path";
import { succeed } from "../_command.ts";
import { declarations } from "./_declarations.ts";
import { commandText, npmManifest } from "./_manifests.ts";
import { type Config, copyFiles, type Files, writeFiles } from "./_package.ts";
import { publishedReadme } from "./_readme.ts";
import { COMMAND, PROGRAM, scriptOf } from "./layout.ts";

/** Writes the npm package as a folder, and packs that into `tarball`. */
export async function writeNpmPackage(
  root: string,
  folder: string,
  tarball: string,
  config: Config,
  scripts: Files,
): Promise<void> {
  const command = commandText(scriptOf(PROGRAM.entryPoint));
  writeFiles(folder, scripts);
  writeFiles(folder, await declarations(root));
  writeFiles(folder, new Map([["package.json", npmManifest(config)], [COMMAND, command]]));
  writeFiles(folder, new Map([["README.md", publishedReadme(root, config.name)]]));
  copyFiles(root, folder, ["LICENSE"]);
  await Deno.chmod(join(folder, COMMAND), 0o755);
  const packed = await succeed("npm", ["pack", "--silent"], { cwd: folder });
  await Deno.rename(join(folder, packed.trim()), tarball);
}
