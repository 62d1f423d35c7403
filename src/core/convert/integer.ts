/** `%d`, `%u`, `%o` and `%x`. */
import { HEX_PAIRS } from "../bytes.js";
import { type Field, LEFT, PLUS, SPACE, SPECIAL, ZEROPAD } from "../format/field.js";
import { SIGNED, UPPER } from "../format/plan.js";
import type { Sink } from "../output/sink.js";
import { toBigInt, toInt } from "../values.js";

/** The C integer of `size` bytes that an argument wraps to. */
function wrapped(argument: unknown, size: number, isSigned: boolean): number | bigint {
  if (size < 8) {
    const unused = 32 - 8 * size;
    return isSigned ? (toInt(argument) << unused) >> unused : (toInt(argument) << unused) >>> unused;
  }
  if (Number.isSafeInteger(argument) && (argument as number) >= 0) return argument as number;
  return isSigned ? BigInt.asIntN(64, toBigInt(argument)) : BigInt.asUintN(64, toBigInt(argument));
}

/** The engine makes hex with floating-point division. With that, `%*pb` takes over twice as long. */
function digitsOf(magnitude: number | bigint, base: number): string {
  if (typeof magnitude === "bigint" || base !== 16 || magnitude > 0xffffffff) return magnitude.toString(base);
  let digits = "";
  for (let rest = magnitude; rest !== 0; rest >>>= 8) digits = HEX_PAIRS[rest & 0xff] + digits;
  return digits === "" ? "0" : digits[0] === "0" ? digits.slice(1) : digits;
}

/** What stands before a signed number that is not negative. */
export function signOf(flags: number): string {
  return flags & PLUS ? "+" : flags & SPACE ? " " : "";
}

export function writeInteger(sink: Sink, argument: unknown, size: number, base: number, field: Field): void {
  const { flags, width, precision } = field;
  const value = wrapped(argument, size, (flags & SIGNED) !== 0);
  const digits = digitsOf(value < 0 ? -value : value, base);
  const sign = value < 0 ? "-" : flags & SIGNED ? signOf(flags) : "";
  // Unlike C, zero gets its 0x, and the 0 flag still pads when there is a precision.
  const radix = !(flags & SPECIAL) ? "" : base === 16 ? "0x" : base === 8 && digits !== "0" ? "0" : "";
  const zeros = Math.max(precision - digits.length, 0);
  const padding = Math.max(width - sign.length - radix.length - zeros - digits.length, 0);

  if (!(flags & (LEFT | ZEROPAD))) sink.fill(0x20, padding);
  sink.append(flags & UPPER ? radix.toUpperCase() : sign + radix, true);
  sink.fill(0x30, (flags & (LEFT | ZEROPAD)) === ZEROPAD ? zeros + padding : zeros);
  sink.append(flags & UPPER ? digits.toUpperCase() : digits, true);
  if (flags & LEFT) sink.fill(0x20, padding);
}
