/**
 * Integer conversions. A 64-bit value travels as two signed 32-bit halves,
 * which the engine keeps in registers: no BigInt arithmetic and no boxed numbers.
 */

import { LEFT, PLUS, SIGNED, SPACE, SPECIAL, UPPER, ZEROPAD } from "../format/plan.js";
import { digitCount } from "../output/digits.js";
import type { Sink } from "../output/sink.js";
import { toBigInt } from "../values.js";

const TWO_32 = 2 ** 32;

// Storing a bigint in a typed array wraps it to 64 bits, and a second view reads the halves.
const whole = /* @__PURE__ */ BigInt64Array.of(1n);
const halves = /* @__PURE__ */ new Int32Array(whole.buffer);
const LOW = halves[0] === 1 ? 0 : 1;

/** Prints an argument as the C integer of `size` bytes that it wraps to. */
export function writeInteger(
  sink: Sink,
  argument: unknown,
  size: number,
  base: number,
  flags: number,
  width: number,
  precision: number,
): void {
  let low: number;
  let high: number;
  if (typeof argument === "number" && Number.isSafeInteger(argument)) {
    low = argument | 0;
    high = size === 8 ? Math.floor(argument / TWO_32) | 0 : 0;
  } else {
    whole[0] = toBigInt(argument);
    low = halves[LOW];
    high = halves[1 - LOW];
  }
  if (size < 8) {
    const unused = 32 - 8 * size;
    low = flags & SIGNED ? (low << unused) >> unused : ((low << unused) >>> unused) | 0;
    high = flags & SIGNED ? low >> 31 : 0;
  }
  let sign = 0;
  if (flags & SIGNED) {
    if (high < 0) {
      sign = 0x2d;
      high = (~high + (low === 0 ? 1 : 0)) | 0;
      low = -low | 0;
    } else if (flags & (PLUS | SPACE)) sign = flags & PLUS ? 0x2b : 0x20;
  }
  writeMagnitude(sink, sign, high, low, base, flags, width, precision);
}

function writeMagnitude(
  sink: Sink,
  sign: number,
  high: number,
  low: number,
  base: number,
  flags: number,
  width: number,
  precision: number,
): void {
  // Up to three groups of digits, most significant first. Only the leading one may be short.
  let top = 0;
  let middle = 0;
  let bottom = low;
  let groupSize = 0;
  if (high !== 0) {
    if (base === 16) {
      middle = high;
      groupSize = 8;
    } else if (base === 8) {
      top = high >>> 28;
      middle = ((high << 2) | (low >>> 30)) & 0x3fffffff;
      bottom = low & 0x3fffffff;
      groupSize = 10;
    } else {
      // 2^32 is 4294 million and 967296, which keeps every product below 2^53 and so exact.
      const lowPart = (high >>> 0) * 967296 + (low >>> 0);
      const carry = Math.floor(lowPart / 1e6);
      const millions = (high >>> 0) * 4294 + carry;
      const hundredMillions = Math.floor(millions / 100);
      top = Math.floor(hundredMillions / 1e8) | 0;
      middle = (hundredMillions - top * 1e8) | 0;
      bottom = ((millions - hundredMillions * 100) * 1e6 + (lowPart - carry * 1e6)) | 0;
      groupSize = 8;
    }
  }
  const leading = top !== 0 ? top : middle !== 0 ? middle : bottom;
  const leadingCount = digitCount(leading, base);
  const count = leadingCount + (top !== 0 ? 2 * groupSize : middle !== 0 ? groupSize : 0);

  // Unlike C, zero gets its 0x, and the 0 flag still pads when there is a precision.
  const prefixLength = !(flags & SPECIAL) ? 0 : base === 16 ? 2 : base === 8 && leading !== 0 ? 1 : 0;
  let zeros = precision > count ? precision - count : 0;
  let padding = width - count - zeros - prefixLength - (sign === 0 ? 0 : 1);
  if (padding > 0 && !(flags & LEFT)) {
    if (flags & ZEROPAD) zeros += padding;
    else sink.fill(0x20, padding);
    padding = 0;
  }
  const upperCase = (flags & UPPER) !== 0;
  if (sign !== 0) sink.byte(sign);
  if (prefixLength !== 0) sink.append(upperCase ? "0X" : "0x", prefixLength, true);
  if (zeros > 0) sink.fill(0x30, zeros);
  sink.digits(leading, base, upperCase, leadingCount);
  if (top !== 0) sink.digits(middle, base, upperCase, groupSize);
  if (count !== leadingCount) sink.digits(bottom, base, upperCase, groupSize);
  if (padding > 0) sink.fill(0x20, padding);
}
