import { Buffer } from "node:buffer";
import { join } from "node:path";
import { succeed } from "../_command.ts";
import { programOf, WINE_ENV } from "./catalogue.ts";

/** V8 looks this function up by name, and does without it if it is missing. Wine 8's is too incomplete to use. */
const BROKEN_FUNCTION = "VirtualAlloc2\0";
const MISSPELT_FUNCTION = "VirtualAllocX\0";

async function hideBrokenFunction(program: string): Promise<void> {
  const bytes = Buffer.from(await Deno.readFile(program));
  let offset = bytes.indexOf(BROKEN_FUNCTION);
  if (offset < 0) throw new Error(`${program} does not name VirtualAlloc2`);
  while (offset >= 0) {
    bytes.write(MISSPELT_FUNCTION, offset);
    offset = bytes.indexOf(BROKEN_FUNCTION, offset);
  }
  await Deno.writeFile(program, bytes);
}

/** Makes a Windows 10 prefix in which our copy of deno.exe runs under Debian 12's Wine. */
export async function prepareWine(): Promise<void> {
  const options = { env: { ...WINE_ENV, DISPLAY: "" } };
  await succeed("wineboot", ["-i"], options);
  await succeed("winecfg", ["-v", "win10"], options);
  await succeed("wineserver", ["--wait"], options);
  const source = join(import.meta.dirname!, "bcryptprimitives.c");
  const library = join(WINE_ENV.WINEPREFIX, "drive_c/windows/system32/bcryptprimitives.dll");
  await succeed("x86_64-w64-mingw32-gcc", ["-shared", "-O2", "-o", library, source, "-ladvapi32"]);
  await hideBrokenFunction(programOf("deno-windows"));
}
