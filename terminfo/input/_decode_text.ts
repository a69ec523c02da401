import { decodeUtf8, fromBytes } from "../../internal/bytes.ts";
import { KeycapsError } from "../../internal/error.ts";

const UTF8_MARK = [0xef, 0xbb, 0xbf];
const UTF16_LE_MARK = [0xff, 0xfe];
const UTF16_BE_MARK = [0xfe, 0xff];
const BYTE_ORDER_MARK = "\ufeff";
/** ^Z, which DOS editors put at the end of a file. */
const DOS_END = "\x1a";
/** gzip's magic number, as held bytes. */
const GZIP_START = "\x1f\udc8b";

/** NetBSD's cdb; or the magic number of Berkeley DB's hash, in either byte order, first or after a page's header. */
const HASHED_START = /^(?:NBCDB|(?:[^]{12})?(?:\0\x06\x15a|a\x15\x06\0))/;

function describeBinary(text: string): string {
  if (text.startsWith(GZIP_START)) return "gzip data; unpack it first";
  if (HASHED_START.test(text)) return "a hashed database, which is not read; use the text that it was made from";
  return "binary data, and not a compiled entry";
}

function startsWith(bytes: Uint8Array, mark: readonly number[]): boolean {
  return mark.every((byte, i) => bytes[i] === byte);
}

/** Which UTF-16 the bytes are in, if any. Without a mark, the zero halves of the first two characters show it. */
function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, UTF16_LE_MARK)) return "utf-16le";
  if (startsWith(bytes, UTF16_BE_MARK)) return "utf-16be";
  const [first, second, third, fourth] = bytes;
  if (first > 0 && second === 0 && third > 0 && fourth === 0) return "utf-16le";
  if (first === 0 && second > 0 && third === 0 && fourth > 0) return "utf-16be";
  return undefined;
}

function decodeBytes(bytes: Uint8Array): string {
  const encoding = utf16Encoding(bytes);
  if (encoding) return new TextDecoder(encoding).decode(bytes);
  // What is not UTF-8 is in a code page that the file does not name, so its bytes are kept as they are.
  return decodeUtf8(bytes) ?? fromBytes(bytes, startsWith(bytes, UTF8_MARK) ? UTF8_MARK.length : 0);
}

/** Turns a text file, however it was encoded, into text without a byte-order mark or a final ^Z. */
export function decodeText(data: Uint8Array | string, file: string | undefined): string {
  const text = typeof data === "string" ? data : decodeBytes(data);
  if (text.includes("\0")) {
    throw new KeycapsError("bad-entry", `not terminfo or termcap: it is ${describeBinary(text)}`, { file });
  }
  const start = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
  const end = text.endsWith(DOS_END) ? text.length - 1 : text.length;
  return text.slice(start, end);
}
