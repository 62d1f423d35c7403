/** The digits of a value read as unsigned 32 bits: their number, and themselves in a buffer or as a string. */
import { fromByteString, HEX_PAIRS, wordAt } from "../bytes.js";

const LOWER_DIGITS = /* @__PURE__ */ fromByteString("0123456789abcdef");
const UPPER_DIGITS = /* @__PURE__ */ fromByteString("0123456789ABCDEF");

export function digitCount(value: number, base: number): number {
  if (base === 16) return (35 - Math.clz32(value | 1)) >> 2;
  if (base === 8) return ((34 - Math.clz32(value | 1)) / 3) | 0;
  const n = value >>> 0;
  if (n < 1e5) return n < 100 ? (n < 10 ? 1 : 2) : n < 1e3 ? 3 : n < 1e4 ? 4 : 5;
  return n < 1e7 ? (n < 1e6 ? 6 : 7) : n < 1e8 ? 8 : n < 1e9 ? 9 : 10;
}

/** With the zeros that pad it to `width`. */
export function plainDigitCount(value: number, base: number, width: number): number {
  return Math.max(digitCount(value, base), width);
}

/** Most numbers in a log are small, and a table is nearer than the engine's own conversion. */
const SMALL_NUMBERS = /* @__PURE__ */ Array.from({ length: 1000 }, (_, value) => String(value));

export function decimalText(value: number, isSigned: boolean): string {
  if (value >>> 0 < 1000) return SMALL_NUMBERS[value];
  // biome-ignore lint/style/useTemplate: the engine compiles this form straight to its number conversion.
  return "" + (isSigned ? value : value >>> 0);
}

/** The caller has made sure of the room. */
export function putDigits(
  buffer: Uint8Array,
  start: number,
  value: number,
  base: number,
  upperCase: boolean,
  count: number,
): void {
  let rest = value >>> 0;
  if (base === 10) {
    for (let at = start + count - 1; at >= start; at--) {
      const quotient = (rest / 10) >>> 0;
      buffer[at] = 0x30 + rest - Math.imul(quotient, 10);
      rest = quotient;
    }
    return;
  }
  const shift = base === 16 ? 4 : 3;
  const digits = upperCase ? UPPER_DIGITS : LOWER_DIGITS;
  for (let at = start + count - 1; at >= start; at--, rest >>>= shift) buffer[at] = digits[rest & (base - 1)];
}

/** Made in one piece, because each piece of a string costs a join now and a copy when it is read. */
export function hexText(value: number, upperCase: boolean, count: number): string {
  if (count === 2 && !upperCase) return HEX_PAIRS[value];
  const digits = upperCase ? UPPER_DIGITS : LOWER_DIGITS;
  const h = digits[value & 15];
  if (count === 1) return String.fromCharCode(h);
  const g = digits[(value >> 4) & 15];
  const f = digits[(value >> 8) & 15];
  const e = digits[(value >> 12) & 15];
  if (count === 2) return String.fromCharCode(g, h);
  if (count === 3) return String.fromCharCode(f, g, h);
  if (count === 4) return String.fromCharCode(e, f, g, h);
  const d = digits[(value >> 16) & 15];
  const c = digits[(value >> 20) & 15];
  const b = digits[(value >> 24) & 15];
  const all = String.fromCharCode(digits[value >>> 28], b, c, d, e, f, g, h);
  return count === 8 ? all : all.slice(8 - count);
}

/** Each byte's digits and a dot, as one word. */
const DOTTED_WORDS = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, byte) => wordAt(`${byte}.`, 0));
const quad = /* @__PURE__ */ new Uint8Array(16);
const quadView = /* @__PURE__ */ new DataView(quad.buffer);

/** One flat string, made without a branch on the number of digits, which no processor could predict. */
export function dottedQuadText(bytes: Uint8Array, start: number): string {
  let length = 0;
  for (let at = start; at < start + 4; at++) {
    const word = DOTTED_WORDS[bytes[at]];
    quadView.setInt32(length, word, true);
    length += 4 - (Math.clz32(word) >> 3);
  }
  // biome-ignore format: one argument to a line would be no clearer.
  return String.fromCharCode(
    quad[0], quad[1], quad[2], quad[3], quad[4], quad[5], quad[6], quad[7],
    quad[8], quad[9], quad[10], quad[11], quad[12], quad[13], quad[14],
  ).slice(0, length - 1);
}
