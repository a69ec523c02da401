import { Buffer } from "node:buffer";
import { join } from "node:path";
import { succeed } from "../_command.ts";
import { programOf, type RuntimeName, WINE_ENV } from "./catalogue.ts";

/** For each runtime, a function that Wine 8 gets wrong, and the name that our copy of the program asks for instead. */
const BROKEN_FUNCTIONS: Partial<Record<RuntimeName, readonly [string, string]>> = {
  // V8 looks this one up by name, and does without it if it is missing.
  "deno-windows": ["VirtualAlloc2", "VirtualAllocX"],
  // This one only lets the system drop some pages. The other takes the same arguments, and does nothing to their contents.
  "bun-windows": ["DiscardVirtualMemory", "VirtualUnlock"],
};

/** Changes our copy of a program so that it runs under Debian 12's Wine, if it needs that. */
export async function hideBrokenFunction(name: RuntimeName): Promise<void> {
  const [broken, other] = BROKEN_FUNCTIONS[name] ?? [];
  if (!broken) return;
  const program = programOf(name);
  const bytes = Buffer.from(await Deno.readFile(program));
  let offset = bytes.indexOf(`${broken}\0`);
  if (offset < 0) throw new Error(`${program} does not name ${broken}`);
  while (offset >= 0) {
    bytes.write(`${other}\0`, offset);
    offset = bytes.indexOf(`${broken}\0`, offset);
  }
  await Deno.writeFile(program, bytes);
}

/** Makes a Windows 10 prefix in which the runtimes run under Debian 12's Wine. */
export async function prepareWine(): Promise<void> {
  const options = { env: { ...WINE_ENV, DISPLAY: "" } };
  await succeed("wineboot", ["-i"], options);
  await succeed("winecfg", ["-v", "win10"], options);
  await succeed("wineserver", ["--wait"], options);
  const source = join(import.meta.dirname!, "bcryptprimitives.c");
  const library = join(WINE_ENV.WINEPREFIX, "drive_c/windows/system32/bcryptprimitives.dll");
  await succeed("x86_64-w64-mingw32-gcc", ["-shared", "-O2", "-o", library, source, "-ladvapi32"]);
}
