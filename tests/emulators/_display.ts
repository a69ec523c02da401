import { folder, run } from "../support/run.ts";
import { Picture } from "./_picture.ts";

const WIDTH = 1280;
const HEIGHT = 900;
/** Toolkits make helper windows, all of fewer pixels a side than this. */
const SMALLEST_TERMINAL = 250;

/** An X server of its own, with no window manager, whose screen is a file. */
export class Display {
  /** The value for $DISPLAY. */
  name;
  #dir = folder();
  #server;

  static async start() {
    const display = new Display();
    const screen = ["-screen", "0", `${WIDTH}x${HEIGHT}x24`, "-fbdir", display.#dir.path];
    const args = ["-displayfd", "1", "-nolisten", "tcp", "-nocursor", "-noreset", ...screen];
    display.#server = new Deno.Command("Xvfb", { args, stdin: "null", stdout: "piped", stderr: "null" }).spawn();
    // The server prints the number that it chose once it is ready, and fails if it cannot finish the line.
    let printed = "";
    for await (const text of display.#server.stdout.pipeThrough(new TextDecoderStream())) {
      printed += text;
      if (printed.endsWith("\n")) break;
    }
    if (!printed) throw new Error("Xvfb did not start");
    display.name = `:${printed.trim()}`;
    return display;
  }

  /** Runs an X client, such as xdotool, and gives what it printed. */
  async client(command, ...args) {
    const { code, stdout, stderr } = await run(command, args.map(String), { env: { DISPLAY: this.name } });
    if (code !== 0) throw new Error(`${command} ${args.join(" ")} failed: ${stderr}`);
    return stdout;
  }

  /** Gives the keyboard to the terminal's window, and gives its id and rectangle. Until it is shown, gives `undefined`. */
  async focusWindow() {
    const children = await this.client("xwininfo", "-root", "-children");
    for (const [, ...fields] of children.matchAll(/^ +(0x\w+) .* (\d+)x(\d+)\+(\d+)\+(\d+) /gm)) {
      const [id, width, height, x, y] = fields.map(Number);
      if (width < SMALLEST_TERMINAL || height < SMALLEST_TERMINAL) continue;
      if (!(await this.client("xwininfo", "-id", id)).includes("IsViewable")) continue;
      await this.client("xdotool", "mousemove", x + width - 60, y + height - 60, "windowfocus", id);
      return { id, x, y, width: Math.min(width, WIDTH - x), height: Math.min(height, HEIGHT - y) };
    }
  }

  capture(rectangle) {
    return Picture.fromDump(Deno.readFileSync(`${this.#dir.path}/Xvfb_screen0`), rectangle);
  }

  async [Symbol.asyncDispose]() {
    this.#server.kill();
    await this.#server.status;
    this.#dir[Symbol.dispose]();
  }
}
