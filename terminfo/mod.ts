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
 */

export { toBytes } from "../internal/bytes.ts";
export type { FlagName, NumberName, StringName } from "./generated/capability_names.ts";
export { compileTerminfo } from "./compile_terminfo.ts";
export { type ErrorPlace, KeycapsError, type KeycapsErrorCode } from "../internal/error.ts";
export { formatTerminfo, type FormatTerminfoOptions } from "./format_terminfo.ts";
export { lineDrawing, type LineDrawingOptions } from "./line_drawing.ts";
export { listTerminfo } from "./list_terminfo.ts";
export { type LoadOptions, loadTerminfo } from "./load_terminfo.ts";
export { type ParseOptions, parseTerminfo } from "./parse_terminfo.ts";
export { printable } from "../internal/printable.ts";
export { baudrate, BC, ospeed, PC, type SetupOptions, setupterm, tgetent, UP, useEnv } from "./setupterm.ts";
export type { Capabilities, CapabilityParameter, DatabaseOptions, ExtendedName, Terminfo } from "./terminfo.ts";
export { TerminfoWriter, type TerminfoWriterOptions } from "./terminfo_writer.ts";
export { tgetflag, tgetnum, tgetstr } from "./tget.ts";
export { tigetflag, tigetnum, tigetstr, tvgetflag, tvgetnum, tvgetstr } from "./tiget.ts";
export { type MaybeCapability, tgoto, tparm } from "./tparm.ts";
export { delay, flush, putp, tputs } from "./tputs.ts";
