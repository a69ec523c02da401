import { decodeUtf8 } from "./bytes.ts";
import { KeycapsError } from "./error.ts";

function decodeBytes(bytes: Uint8Array): string {
  const [first, second, third, fourth] = bytes;
  const isLittle = (first === 0xff && second === 0xfe) || (first > 0 && second === 0 && third > 0 && fourth === 0);
  const isBig = (first === 0xfe && second === 0xff) || (first === 0 && second > 0 && third === 0 && fourth > 0);
  if (isLittle || isBig) return new TextDecoder(isLittle ? "utf-16le" : "utf-16be").decode(bytes);
  // What is not UTF-8 is in a code page that the file does not name, so its bytes are kept as they are.
  return decodeUtf8(bytes) ??
    new TextDecoder("utf-16le").decode(Uint16Array.from(bytes, (byte) => byte < 0x80 ? byte : 0x100 + byte))
      .replace(/[\u0180-\u01ff]/g, (char) => String.fromCharCode(char.charCodeAt(0) - 0x100 + 0xdc00));
}

/** Turns a text file, however it was saved, into text with `\n` line ends and no byte-order mark. */
export function decodeText(data: Uint8Array | string, file: string | undefined): string {
  let text = typeof data === "string" ? data : decodeBytes(data);
  if (text.includes("\0")) {
    const kind = text.startsWith("\x1f\udc8b") ? "gzip data; unpack it first" : "binary data, and not a compiled entry";
    throw new KeycapsError("bad-entry", `not terminfo or termcap: it is ${kind}`, { file });
  }
  if (text.includes("\r")) {
    text = text.replace(text.includes("\n") ? /(?<!\r)\r+(?=\n|$)/g : /\r/g, text.includes("\n") ? "" : "\n");
  }
  // Files that were joined keep their marks at the start of a line. DOS ends a file with ^Z.
  if (text.includes("\ufeff") || text.includes("\udcef\udcbb\udcbf")) {
    text = text.replace(/^(?:\ufeff|\udcef\udcbb\udcbf)+/gm, "");
  }
  return text.endsWith("\x1a") ? text.slice(0, -1) : text;
}
