/**
 * The `keycaps` command: `dump`, `put`, `compile`, `list`, `diff`, `keys` and `doctor`. Run it with `--help`.
 *
 * @module
 */

import { main } from "./program/run.ts";

if (import.meta.main) await main();
