/** examples/browser in headless Chromium, with real key presses. The picture is kept in screenshots/. */

import { assert, assertEquals } from "@std/assert";
import { chromium } from "playwright-core";
import { folder, ROOT, run } from "../support/run.ts";
import { linuxTest } from "../support/systems.ts";

const CONTENT_TYPES = { html: "text/html", css: "text/css", js: "text/javascript", mjs: "text/javascript" };

/** Installs the page's two packages beside a copy of it, as its first comment says. */
async function install(dir) {
  dir.write("index.html", Deno.readFileSync(`${ROOT}/examples/browser/index.html`));
  const args = ["install", "--no-save", "--prefix", ".", `${ROOT}/dist/keycaps.tgz`, "@xterm/xterm@6.0.0"];
  const { code, stderr } = await new Deno.Command("npm", { args, cwd: dir.path }).output();
  assertEquals(code, 0, new TextDecoder().decode(stderr));
}

function serve(dir) {
  return Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async (request) => {
    const { pathname } = new URL(request.url);
    const headers = { "content-type": CONTENT_TYPES[pathname.split(".").at(-1)] };
    return new Response(await Deno.readFile(dir.path + pathname), { headers });
  });
}

async function launch() {
  const executablePath = (await run("sh", ["-c", "command -v chromium"])).stdout.trim();
  assert(executablePath, "chromium is not on the PATH");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

linuxTest("in a browser, a TermKey on xterm.js names keys, clicks and pastes", async () => {
  using dir = folder();
  await install(dir);
  await using server = serve(dir);
  const browser = await launch();
  try {
    const permissions = ["clipboard-read", "clipboard-write"];
    const page = await browser.newPage({ permissions, viewport: { width: 600, height: 300 } });
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.goto(`http://127.0.0.1:${server.addr.port}/index.html`);
    const shown = (text) => page.getByText(text).waitFor();
    await shown("Press keys");

    for (const key of ["a", "Control+ArrowUp", "Shift+F5", "Alt+x", "Enter", "Escape"]) await page.keyboard.press(key);
    await shown("Escape");
    const { x, y, width, height } = await page.locator(".xterm-screen").boundingBox();
    await page.mouse.click(x + width * 4.5 / 60, y + height * 2.5 / 16);
    await shown("MouseRelease");
    await page.evaluate(() => navigator.clipboard.writeText("two\nlines"));
    await page.keyboard.press("Shift+Insert");
    await shown("pasted");

    await page.screenshot({ path: `${ROOT}/screenshots/browser.png` });
    const rows = await page.locator(".xterm-rows > div").allTextContents();
    assertEquals(rows.map((row) => row.replaceAll("\xa0", " ").trim()).filter(Boolean), [
      "The cursor was on line 1. Press keys, click or paste.",
      ...["a", "Ctrl-Up", "Shift-F5", "Alt-x", "Enter", "Escape"],
      ...["MousePress(1) @ (5,3)", "MouseRelease(1) @ (5,3)", "pasted two\\x0dlines"],
    ]);
    const refusal = await page.evaluate(`import("@keycaps/keycaps").then((k) => k.readMode(3)).catch((e) => e.code)`);
    assertEquals([refusal, errors], ["unsupported", []]);
  } finally {
    await browser.close();
  }
});
