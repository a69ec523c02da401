/** The chart that the emulators show, and that docs/output.png is made of. */

const WIDTH = 36;
const HUES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

function rgbOfHue(hue, lightness) {
  const reach = Math.min(lightness, 1 - lightness);
  return [0, 8, 4].map((offset) => {
    const turn = (offset + hue * 12) % 12;
    return Math.round(255 * (lightness - reach * Math.max(-1, Math.min(turn - 3, 9 - turn, 1))));
  });
}

export function chart(out) {
  const band = (colorAt) =>
    Array.from({ length: WIDTH }, (_, i) => out.style(" ", { bg: colorAt(i / (WIDTH - 1)) })).join("");
  const words = (...flags) => flags.map((flag) => out.style(flag, { [flag]: true })).join(" ");
  const kinds = ["double", "curly", "dotted"].map((kind) =>
    out.style(kind, { underline: kind, underlineColor: "red" })
  );
  return [
    ...[0.8, 0.65, 0.5, 0.35, 0.2].map((lightness) => band((x) => rgbOfHue(x, lightness))),
    band((x) => Array(3).fill(Math.round(255 * x))),
    HUES.slice(1, -1).map((fg) => out.style(fg, { fg })).join(" "),
    `${out.style("#ff8700", { fg: "#ff8700" })} ${out.style(" white on teal ", { fg: "#fff", bg: "#008080" })}`,
    words("bold", "dim", "italic", "underline", "reverse"),
    `${words("strikethrough")} ${kinds.join(" ")}`,
    out.style(`outer ${out.style("inner", { fg: "yellow", bold: true })} outer`, { fg: "cyan" }),
    out.link("a link", "https://example.com"),
  ].join("\n");
}
