/** How sscanf reads one integer. */
import type { ByteString } from "../core/bytes.js";
import type { Features } from "../core/config.js";

const U64_MAX = 0xffffffffffffffffn;

interface IntegerSyntax {
  /** 0 lets a prefix choose. */
  readonly base: number;
  readonly isSigned: boolean;
  readonly width: number | undefined;
}

/** NaN, which is below no base, for anything that is not a hex digit. */
function digitAt(text: ByteString, at: number): number {
  return Number.parseInt(text.charAt(at), 16);
}

export function scanInteger(
  text: ByteString,
  start: number,
  syntax: IntegerSyntax,
  features: Features,
): { value: bigint; end: number } | undefined {
  const isNegative = syntax.isSigned && text[start] === "-";
  if (isNegative && syntax.width === 1 && features.scanRefusesLoneMinus) return undefined;
  let at = isNegative ? start + 1 : start;
  if (!(digitAt(text, at) < (syntax.base || 10))) return undefined;

  // The prefix is recognised without regard to the width, which may then end inside it.
  const hasPrefix = /^0x/i.test(text.slice(at, at + 2));
  const base = syntax.base || (hasPrefix && digitAt(text, at + 2) < 16 ? 16 : text[at] === "0" ? 8 : 10);
  const limit = start + (syntax.width ?? text.length);
  if (base === 16 && hasPrefix) at = Math.min(at + 2, limit);

  let value = 0n;
  for (; at < limit && digitAt(text, at) < base; at++) {
    value = value * BigInt(base) + BigInt(digitAt(text, at));
    if (value > U64_MAX) value = features.scanSaturates ? U64_MAX : value & U64_MAX;
  }
  return { value: isNegative ? -value : value, end: at };
}
