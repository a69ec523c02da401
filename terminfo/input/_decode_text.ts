import { decodeUtf8, fromBytes } from "../../internal/bytes.ts";
import { KeycapsError } from "../../internal/error.ts";

function decodeBytes(bytes: Uint8Array): string {
  const [first, second, third, fourth] = bytes;
  const isLittle = (first === 0xff && second === 0xfe) || (first > 0 && second === 0 && third > 0 && fourth === 0);
  const isBig = (first === 0xfe && second === 0xff) || (first === 0 && second > 0 && third === 0 && fourth > 0);
  if (isLittle || isBig) return new TextDecoder(isLittle ? "utf-16le" : "utf-16be").decode(bytes);
  // What is not UTF-8 is in a code page that the file does not name, so its bytes are kept as they are.
  return decodeUtf8(bytes) ?? fromBytes(bytes, first === 0xef && second === 0xbb && third === 0xbf ? 3 : 0);
}

/** Turns a text file, however it was encoded, into text without a byte-order mark or DOS's final ^Z. */
export function decodeText(data: Uint8Array | string, file: string | undefined): string {
  const text = typeof data === "string" ? data : decodeBytes(data);
  if (text.includes("\0")) {
    const kind = text.startsWith("\x1f\udc8b") ? "gzip data; unpack it first" : "binary data, and not a compiled entry";
    throw new KeycapsError("bad-entry", `not terminfo or termcap: it is ${kind}`, { file });
  }
  return text.slice(text[0] === "\ufeff" ? 1 : 0, text.endsWith("\x1a") ? -1 : undefined);
}
