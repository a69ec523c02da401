import { denoProgram } from "./deno/program.ts";
import type { Program } from "./interfaces/program.ts";
import { nodeProgram } from "./node/program.ts";

export type * from "./interfaces/program.ts";

/** The runtime that this command is running on. */
export const program: Program = typeof Deno === "undefined" ? nodeProgram : denoProgram;
