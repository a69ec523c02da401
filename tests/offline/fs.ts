/** The functions of `@std/fs` that the tests use, over `node:fs`. */

import { mkdirSync } from "node:fs";

export { existsSync } from "node:fs";

export function ensureDirSync(dir) {
  mkdirSync(dir, { recursive: true });
}
