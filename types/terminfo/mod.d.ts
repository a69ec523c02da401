// deno-fmt-ignore-file
// deno-lint-ignore-file
// Generated from the source by tools/build/. Do not edit.
/// <reference lib="esnext.disposable" />
/**
 * What a terminal can do: entries in every form, the database search, `tparm`, `tputs` and the X/Open functions.
 *
 * @example
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { tgetent, tigetstr, tparm, tputs } from "@keycaps/keycaps/terminfo";
 *
 * tgetent("xterm-256color");
 * const bytes: number[] = [];
 * tputs(tparm(tigetstr("setaf"), 2), 1, (byte) => bytes.push(byte));
 * assertEquals(String.fromCharCode(...bytes), "\x1b[32m");
 * ```
 *
 * @module
 */ export { toBytes } from "../internal/bytes.js";
export type { FlagName, NumberName, StringName } from "./generated/capability_names.js";
export { compileTerminfo } from "./compile_terminfo.js";
export { type ErrorPlace, KeycapsError, type KeycapsErrorCode } from "../internal/error.js";
export { formatTerminfo, type FormatTerminfoOptions } from "./format_terminfo.js";
export { lineDrawing, type LineDrawingOptions } from "./line_drawing.js";
export { listTerminfo } from "./list_terminfo.js";
export { type LoadOptions, loadTerminfo } from "./load_terminfo.js";
export { type ParseOptions, parseTerminfo } from "./parse_terminfo.js";
export { printable } from "../internal/printable.js";
export { baudrate, BC, ospeed, PC, type SetupOptions, setupterm, tgetent, UP, useEnv } from "./setupterm.js";
export type { Capabilities, CapabilityParameter, DatabaseOptions, ExtendedName, Terminfo } from "./terminfo.js";
export { TerminfoWriter, type TerminfoWriterOptions } from "./terminfo_writer.js";
export { tgetflag, tgetnum, tgetstr } from "./tget.js";
export { tigetflag, tigetnum, tigetstr, tvgetflag, tvgetnum, tvgetstr } from "./tiget.js";
export { type MaybeCapability, tgoto, tparm } from "./tparm.js";
export { delay, flush, putp, tputs } from "./tputs.js";

export {};
