/** What a test needs of the system. One that cannot run here shows as ignored. */

export const IS_LINUX = Deno.build.os === "linux";
export const IS_MAC = Deno.build.os === "darwin";
export const IS_WINDOWS = Deno.build.os === "windows";

/** Has every test that this file declares from now on show as ignored. Each test file has a `Deno` of its own. */
export function ignoreThisFile() {
  const { test } = Deno;
  const ignore = (first) => test({ name: first.name ?? first, ignore: true, fn() {} });
  Deno.test = Object.assign(ignore, test);
}

/** `Deno.test` for a test that needs a Unix: its paths, its shell, its kinds of file or its signals. */
export const unixTest = (name, fn) => Deno.test({ name, fn, ignore: IS_WINDOWS });

/** `Deno.test` for a test that needs Linux. */
export const linuxTest = (name, fn) => Deno.test({ name, fn, ignore: !IS_LINUX });
