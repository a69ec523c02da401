import { Buffer } from "node:buffer";
import { ensureDirSync } from "@std/fs";
import { dirname, join } from "@std/path";
import { ROOT, run } from "../support/run.ts";

export const SCREENSHOTS = join(ROOT, "screenshots");

/** Blue, green, red and one unused byte. */
const BYTES_PER_PIXEL = 4;

/** Where the X Window Dump format keeps the fields of its header, each a big-endian 32-bit number. */
const XWD = { headerSize: 0, bytesPerLine: 48, colorCount: 76 };
const XWD_COLOR_SIZE = 12;

async function imageMagick(tool, args, input = undefined) {
  const { code, stderr } = await run(tool, args, { input });
  if (code !== 0) throw new Error(`${tool} failed: ${stderr}`);
}

/** The pixels of a window. */
export class Picture {
  #pixels;

  constructor(width, height, pixels) {
    this.width = width;
    this.height = height;
    this.#pixels = pixels;
  }

  /** Cuts a rectangle out of an X Window Dump. */
  static fromDump(dump, { x, y, width, height }) {
    const field = (offset) => new DataView(dump.buffer, dump.byteOffset).getUint32(offset);
    const first = field(XWD.headerSize) + field(XWD.colorCount) * XWD_COLOR_SIZE;
    const lineSize = width * BYTES_PER_PIXEL;
    const pixels = new Uint8Array(lineSize * height);
    for (let line = 0; line < height; line++) {
      const start = first + (y + line) * field(XWD.bytesPerLine) + x * BYTES_PER_PIXEL;
      pixels.set(dump.subarray(start, start + lineSize), line * lineSize);
    }
    return new Picture(width, height, pixels);
  }

  /** The colour at a point, as `[red, green, blue]`. */
  colorAt(x, y) {
    const start = (y * this.width + x) * BYTES_PER_PIXEL;
    return [this.#pixels[start + 2], this.#pixels[start + 1], this.#pixels[start]];
  }

  /** How many pixels have another colour in `other`, which has the same size. */
  differenceFrom(other) {
    if (Buffer.compare(this.#pixels, other.#pixels) === 0) return 0;
    const ours = new Uint32Array(this.#pixels.buffer);
    const theirs = new Uint32Array(other.#pixels.buffer);
    let count = 0;
    for (let i = 0; i < ours.length; i++) {
      if ((ours[i] ^ theirs[i]) & 0xffffff) count++;
    }
    return count;
  }

  /** Writes screenshots/NAME.png, and gives its path. `name` may hold folders. */
  async save(name) {
    const path = join(SCREENSHOTS, `${name}.png`);
    ensureDirSync(dirname(path));
    const format = ["-size", `${this.width}x${this.height}`, "-depth", "8"];
    await imageMagick("convert", [...format, "bgra:-", "-alpha", "off", path], this.#pixels);
    return path;
  }
}

/** Puts saved pictures side by side in screenshots/NAME.png, each over its file's name. */
export async function contactSheet(name, paths, columns = 4) {
  const layout = ["-tile", `${columns}x`, "-geometry", "400x260>+4+4", "-background", "gray70"];
  const labels = ["-font", "DejaVu-Sans", "-label", "%t"];
  await imageMagick("montage", [...labels, ...paths, ...layout, "-depth", "8", join(SCREENSHOTS, `${name}.png`)]);
}
