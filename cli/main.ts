/**
 * The `keycaps` command, which prints, installs, compares and explains entries, and names keys. Run it with `--help`.
 *
 * @module
 */

import { main } from "./program/run.ts";

if (import.meta.main) await main();
