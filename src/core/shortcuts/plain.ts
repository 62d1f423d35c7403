/** Which specifiers are plain. Most have no field to apply, so that their output is only their digits or their text. */
import { INTEGER, NONE, SIGNED, STRING, type Step, UPPER, ZEROPAD } from "../format/plan.js";

export const NOT_PLAIN = 0;
export const PLAIN_END = 1;
export const PLAIN_TEXT = 2;
export const PLAIN_SIGNED = 3;
export const PLAIN_UNSIGNED = 4;
/** Also when it is padded with zeros to at most 8 digits. */
export const PLAIN_HEX = 5;

export function plainness({ kind, flags, width, precision, size, base }: Step): number {
  if (precision !== NONE) return NOT_PLAIN;
  if (kind === STRING) return flags === 0 && width === NONE ? PLAIN_TEXT : NOT_PLAIN;
  if (kind !== INTEGER || size < 4 || base === 8) return NOT_PLAIN;
  if (base === 16) return width <= 8 && (flags & ~UPPER) === (width === NONE ? 0 : ZEROPAD) ? PLAIN_HEX : NOT_PLAIN;
  if (width !== NONE || (flags & ~SIGNED) !== 0) return NOT_PLAIN;
  return flags & SIGNED ? PLAIN_SIGNED : PLAIN_UNSIGNED;
}

/** Whether the argument of a plain step is an integer of which only the low 32 bits matter. */
export function isPlainInteger(argument: unknown, step: Step): argument is number {
  return Number.isSafeInteger(argument) && (step.size === 4 || fitsInWord(argument as number, step));
}

function fitsInWord(value: number, { plain }: Step): boolean {
  return value === (plain === PLAIN_SIGNED ? value | 0 : value >>> 0);
}
