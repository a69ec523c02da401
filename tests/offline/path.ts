/** The functions of `@std/path` that the tests use, over `node:path` and `node:url`. */

export { dirname, join } from "node:path";
export { fileURLToPath as fromFileUrl } from "node:url";
