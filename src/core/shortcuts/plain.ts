/**
 * The shortcuts are for speed alone: they print the commonest calls without a sink, and have no rules of their own.
 * At anything unusual they give up, and the call starts again on the general path.
 *
 * This file picks out the plain formats, whose specifiers print only their digits or their text.
 */

import { fromByteString } from "../bytes.js";
import { FormatCache } from "../format/cache.js";
import { NONE, ZEROPAD } from "../format/field.js";
import { type Grammar, parseFormat } from "../format/parse.js";
import { type Format, INTEGER, SIGNED, STRING, type Step, UPPER } from "../format/plan.js";

/**
 * Arguments leave a shortcut only spread, so that the engine never makes their array, which saves about 5%.
 * A longer list than this takes the general path at once, because it may not fit on the stack twice.
 */
export const MOST_SPREAD = 64;

export const TEXT = 0;
export const DECIMAL = 1;
const UNSIGNED_DECIMAL = 2;
export const HEX = 3;
export const UPPER_HEX = 4;
/** The head of a chain, which has only the text that the format starts with. */
const NOTHING = 5;

/** A conversion and the text after it, in the form that one shortcut wants. */
export interface Link<Literal> {
  readonly conversion: number;
  /** Hex may be padded with zeros to at most 8 digits. */
  readonly digits: number;
  /** Whether the conversion reads 64 bits. */
  readonly isWide: boolean;
  readonly literal: Literal;
  readonly literalLength: number;
  readonly next: Link<Literal> | null;
}

function conversionOf({ kind, flags, width, precision, size, base, warning }: Step): number | undefined {
  if (precision !== NONE || warning !== null) return undefined;
  if (kind === STRING) return flags === 0 && width === NONE ? TEXT : undefined;
  if (kind !== INTEGER || size < 4 || base === 8) return undefined;
  if (base === 10 && width === NONE && (flags & ~SIGNED) === 0) return flags & SIGNED ? DECIMAL : UNSIGNED_DECIMAL;
  if (base === 10 || width > 8 || (flags & ~UPPER) !== (width === NONE ? 0 : ZEROPAD)) return undefined;
  return flags & UPPER ? UPPER_HEX : HEX;
}

/** The chains of plain formats. Any other format has `null`. */
export function chainCache<Literal>(
  grammar: Grammar,
  pack: (text: string) => Literal,
): FormatCache<Link<Literal> | null> {
  return new FormatCache((format: Format) => {
    const { steps, isAscii } = parseFormat(format, grammar);
    if (!isAscii) return null;
    let next: Link<Literal> | null = null;
    for (let index = steps.length - 1; index >= 0; index--) {
      const { literal } = steps[index];
      const step = steps[index - 1];
      const conversion = step === undefined ? NOTHING : conversionOf(step);
      if (conversion === undefined) return null;
      next = {
        conversion,
        digits: step?.width ?? NONE,
        isWide: step?.size === 8,
        literal: pack(literal),
        literalLength: literal.length,
        next,
      };
    }
    return next;
  });
}

/** Whether the argument is an integer of which only the low 32 bits matter. */
export function isPlainInteger(argument: unknown, { conversion, isWide }: Link<unknown>): argument is number {
  if (!Number.isSafeInteger(argument)) return false;
  return !isWide || argument === (conversion === DECIMAL ? (argument as number) | 0 : (argument as number) >>> 0);
}

export function hexDigitCount(value: number, { digits }: Link<unknown>): number {
  return Math.max((35 - Math.clz32(value | 1)) >> 2, digits);
}

const LOWER_DIGITS = /* @__PURE__ */ fromByteString("0123456789abcdef");
const UPPER_DIGITS = /* @__PURE__ */ fromByteString("0123456789ABCDEF");

export function hexAlphabet({ conversion }: Link<unknown>): Uint8Array {
  return conversion === HEX ? LOWER_DIGITS : UPPER_DIGITS;
}
