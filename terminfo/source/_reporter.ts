import { KeycapsError, type KeycapsErrorCode, quote } from "../../internal/error.ts";
import { MAX_WARNINGS } from "../entry/_limits.ts";
import type { EntryText } from "./_entry_text.ts";

/** What a build system fills in: `@NAME@`, `${name}`, `$(name)` or `{{name}}`. */
const PLACEHOLDER = /@[A-Za-z_]\w+@|\$\{\w+\}|\$\(\w+\)|\{\{ ?[\w.]+ ?\}\}/;

/** What the reporters of one file's entries share. */
export interface FileLog {
  readonly file: string | undefined;
  readonly onWarning: ((warning: KeycapsError) => void) | undefined;
  warningCount: number;
}

/** Says what is wrong at an offset of one entry's text, as a line and column of its file. */
export class Reporter {
  readonly #entry: EntryText;
  readonly #log: FileLog;

  constructor(entry: EntryText, log: FileLog) {
    this.#entry = entry;
    this.#log = log;
  }

  /** How many warnings the whole file has had. */
  get warningCount(): number {
    return this.#log.warningCount;
  }

  /** Makes an error for the caller to throw. */
  error(code: KeycapsErrorCode, reason: string, offset: number): KeycapsError {
    return new KeycapsError(code, reason, { file: this.#log.file, ...this.#entry.positionOf(offset) });
  }

  warn(reason: string, offset: number): void {
    const log = this.#log;
    log.warningCount++;
    if (log.warningCount > MAX_WARNINGS) return;
    const isLast = log.warningCount === MAX_WARNINGS;
    log.onWarning?.(this.error("syntax", isLast ? "further warnings are left out" : reason, offset));
  }

  /** Throws if `text`, which starts at `offset`, holds something that a build system should have replaced. */
  refusePlaceholder(text: string, offset: number): void {
    const found = PLACEHOLDER.exec(text);
    if (!found) return;
    const reason = `found ${quote(found[0])}, a placeholder: this file is a template that its project's build fills in`;
    throw this.error("syntax", reason, offset + found.index);
  }
}
