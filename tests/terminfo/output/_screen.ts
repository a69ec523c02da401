/** Renders output in xterm.js, so that tests can read what is shown. */

import headless from "@xterm/headless";
import { toBytes } from "../../../mod.ts";
import { Output } from "../../../terminfo/output/mod.ts";
import { builtin, entry } from "../../support/entries.ts";

export const outputOf = (name, options = {}) => new Output(builtin(name), options);
export const outputWith = (fields, options = {}) => new Output(entry(fields), options);

const FLAGS = {
  bold: "isBold",
  dim: "isDim",
  italic: "isItalic",
  underline: "isUnderline",
  reverse: "isInverse",
  strikethrough: "isStrikethrough",
  blink: "isBlink",
  hidden: "isInvisible",
};

const hex = (rgb) => `#${rgb.toString(16).padStart(6, "0")}`;

export class Screen {
  terminal;
  titles = [];
  /** The text of each control string for a link or the clipboard. */
  links = [];
  copies = [];

  constructor({ cols = 40, rows = 6 } = {}) {
    // `convertEol` does what a tty does to a line feed.
    const options = { cols, rows, allowProposedApi: true, convertEol: true, logLevel: "off" };
    this.terminal = new headless.Terminal({ ...options, windowOptions: { pushTitle: true, popTitle: true } });
    this.terminal.onTitleChange((title) => this.titles.push(title));
    this.terminal.parser.registerOscHandler(8, (text) => this.links.push(text) > 0);
    this.terminal.parser.registerOscHandler(52, (text) => this.copies.push(text) > 0);
  }

  async write(data) {
    await new Promise((resolve) => this.terminal.write(typeof data === "string" ? toBytes(data) : data, resolve));
    return this;
  }

  #line(line) {
    const buffer = this.terminal.buffer.active;
    return buffer.getLine(buffer.baseY + line - 1);
  }

  /** The text of the screen, with `|` between lines and no blanks at the ends. */
  get text() {
    const lines = Array.from({ length: this.terminal.rows }, (_, i) => this.#line(i + 1).translateToString().trimEnd());
    return lines.join("|").replace(/\|+$/, "");
  }

  /** The cursor's line and column, from 1. */
  get cursor() {
    const { cursorY, cursorX } = this.terminal.buffer.active;
    return [cursorY + 1, cursorX + 1];
  }

  /** How a cell looks, written as a style. */
  look(line, col) {
    const cell = this.#line(line).getCell(col - 1);
    const look = {};
    if (!cell.isFgDefault()) look.fg = cell.isFgRGB() ? hex(cell.getFgColor()) : cell.getFgColor();
    if (!cell.isBgDefault()) look.bg = cell.isBgRGB() ? hex(cell.getBgColor()) : cell.getBgColor();
    for (const [name, method] of Object.entries(FLAGS)) {
      if (cell[method]()) look[name] = true;
    }
    return look;
  }

  /** How each character of a line looks. */
  looks(line = 1) {
    return [...this.#line(line).translateToString(true)].map((_, i) => this.look(line, i + 1));
  }
}

export const show = (text, size = {}) => new Screen(size).write(text);

/** How a style is shown. It fails if the style outlasts its text or prints anything of its own. */
export async function shown(out, style) {
  const screen = await show(`${out.style("a", style)}b`);
  const after = JSON.stringify(screen.look(1, 2));
  if (screen.text !== "ab" || after !== "{}") throw new Error(`the screen has ${screen.text}, and b looks ${after}`);
  return screen.look(1, 1);
}
