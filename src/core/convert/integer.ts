/** `%d`, `%u`, `%o` and `%x`. */
import { type Field, LEFT, PLUS, SPACE, SPECIAL, ZEROPAD } from "../format/field.js";
import { SIGNED, UPPER } from "../format/plan.js";
import type { Sink } from "../output/sink.js";
import { toBigInt, toInt } from "../values.js";
import { hexDigits, LOWER_DIGITS, UPPER_DIGITS } from "./digits.js";

/** The C integer of `size` bytes that an argument wraps to. */
function wrapped(argument: unknown, size: number, isSigned: boolean): number | bigint {
  if (size < 8) {
    const unused = 32 - 8 * size;
    return isSigned ? (toInt(argument) << unused) >> unused : (toInt(argument) << unused) >>> unused;
  }
  if (Number.isSafeInteger(argument) && (argument as number) >= 0) return argument as number;
  return isSigned ? BigInt.asIntN(64, toBigInt(argument)) : BigInt.asUintN(64, toBigInt(argument));
}

/** What stands before a signed number that is not negative. */
export function signOf(flags: number): string {
  return flags & PLUS ? "+" : flags & SPACE ? " " : "";
}

/** Unlike C, the 0 flag still pads when there is a precision. */
function leastDigits(prefix: string, { flags, width, precision }: Field): number {
  return (flags & (LEFT | ZEROPAD)) === ZEROPAD ? Math.max(width - prefix.length, precision) : precision;
}

function writePadded(sink: Sink, prefix: string, digits: string, field: Field): void {
  const zeros = Math.max(leastDigits(prefix, field) - digits.length, 0);
  const spaces = field.width - prefix.length - zeros - digits.length;
  if (!(field.flags & LEFT)) sink.fill(0x20, spaces);
  sink.append(prefix, true);
  sink.fill(0x30, zeros);
  sink.append(digits, true);
  if (field.flags & LEFT) sink.fill(0x20, spaces);
}

function writeNumber(sink: Sink, prefix: string, digits: string, field: Field): void {
  if (digits.length < field.precision || prefix.length + digits.length < field.width) {
    writePadded(sink, prefix, digits, field);
  } else sink.append(prefix.length === 0 ? digits : prefix + digits, true);
}

/** Unlike C, zero gets its 0x. */
function writeHex(sink: Sink, argument: unknown, size: number, field: Field): void {
  const isUpper = (field.flags & UPPER) !== 0;
  const prefix = !(field.flags & SPECIAL) ? "" : isUpper ? "0X" : "0x";
  const value = size === 8 && typeof argument === "bigint" ? argument : wrapped(argument, size, false);
  writeNumber(sink, prefix, hexDigits(value, leastDigits(prefix, field), isUpper ? UPPER_DIGITS : LOWER_DIGITS), field);
}

function writeOctal(sink: Sink, argument: unknown, size: number, field: Field): void {
  const digits = wrapped(argument, size, false).toString(8);
  writeNumber(sink, field.flags & SPECIAL && digits !== "0" ? "0" : "", digits, field);
}

function writeDecimal(sink: Sink, argument: unknown, size: number, field: Field): void {
  const isSigned = (field.flags & SIGNED) !== 0;
  const value = wrapped(argument, size, isSigned);
  if (value < 0) writeNumber(sink, "-", `${-value}`, field);
  else writeNumber(sink, isSigned ? signOf(field.flags) : "", `${value}`, field);
}

export function writeInteger(sink: Sink, argument: unknown, size: number, base: number, field: Field): void {
  if (base === 16) writeHex(sink, argument, size, field);
  else if (base === 10) writeDecimal(sink, argument, size, field);
  else writeOctal(sink, argument, size, field);
}
