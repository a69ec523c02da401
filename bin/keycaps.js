#!/usr/bin/env bun
// The command as Bun installs it from a git URL. Under npm, tools/build/_prepare.ts replaces it with one for Node.
import { main } from "../cli/program/run.ts";

await main();
