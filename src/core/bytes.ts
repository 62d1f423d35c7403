/**
 * The kernel counts bytes, so text is held as a "byte string": one character for each byte of its UTF-8.
 * ASCII is its own byte string, which keeps the usual case free of conversions.
 */
import { wrongType } from "./errors.js";

export type ByteString = string;

const encoder = /* @__PURE__ */ new TextEncoder();
const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });
const SPREAD_LIMIT = 8192;

/** Unlike `instanceof`, this also knows the arrays of another realm, such as a test runner's sandbox. */
export function isBytes(value: unknown): value is Uint8Array {
  if (value instanceof Uint8Array) return true;
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

/** Whether a string is its own byte string, with no NUL to end it early. */
export function isCleanAscii(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 0 || code > 0x7f) return false;
  }
  return true;
}

export function encodeUtf8(text: string): Uint8Array {
  return encoder.encode(text);
}

export function decodeUtf8(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}

const strictDecoder = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** The text that the bytes encode, or `undefined` if they are not UTF-8. */
export function tryUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return undefined;
  }
}

export function beforeNul(bytes: Uint8Array): Uint8Array {
  const nul = bytes.indexOf(0);
  return nul < 0 ? bytes : bytes.subarray(0, nul);
}

export function toByteString(bytes: Uint8Array): ByteString {
  let text = "";
  for (let at = 0; at < bytes.length; at += SPREAD_LIMIT) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + SPREAD_LIMIT));
  }
  return text;
}

export function fromByteString(text: ByteString): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** What C sees of a string or of bytes: everything before the first NUL. */
export function cBytes(text: string | Uint8Array, role = "a string"): ByteString {
  if (typeof text === "string") {
    return isCleanAscii(text) ? text : toByteString(beforeNul(encodeUtf8(text)));
  }
  if (!isBytes(text)) throw wrongType(role, text);
  return toByteString(beforeNul(text));
}

/**
 * Decodes the UTF-8 before the first NUL.
 *
 * @example
 * cString(kasprintf("eth%d", 0)); // => "eth0"
 */
export function cString(bytes: Uint8Array): string {
  if (!isBytes(bytes)) throw wrongType("a Uint8Array", bytes);
  return decodeUtf8(beforeNul(bytes));
}

/** The UTF-8 length of a code point. A lone surrogate takes the three bytes of U+FFFD. */
function utf8Size(codePoint: number): number {
  return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
}

/** Returns a function from ascending byte offsets to string indexes; an offset inside a character rounds up. */
export function indexFinder(text: string | Uint8Array): (byteOffset: number) => number {
  if (typeof text !== "string") return (byteOffset) => byteOffset;
  let index = 0;
  let offset = 0;
  return (byteOffset) => {
    while (offset < byteOffset && index < text.length) {
      const size = utf8Size(text.codePointAt(index) as number);
      offset += size;
      index += size === 4 ? 2 : 1;
    }
    return index;
  };
}

const HEX_DIGITS = "0123456789abcdef";

/** `"00"` to `"ff"`. */
export const HEX_PAIRS: readonly string[] = /* @__PURE__ */ Array.from(
  { length: 256 },
  (_, byte) => HEX_DIGITS[byte >> 4] + HEX_DIGITS[byte & 15],
);

export function toHex(bytes: Uint8Array): string {
  const digits = new Uint8Array(2 * bytes.length);
  for (let at = 0; at < bytes.length; at++) {
    digits[2 * at] = HEX_DIGITS.charCodeAt(bytes[at] >> 4);
    digits[2 * at + 1] = HEX_DIGITS.charCodeAt(bytes[at] & 15);
  }
  return decodeUtf8(digits);
}
