/** How a width or a precision is made to fit the kernel's spec. */
import type { Features } from "../machine.js";
import { NONE } from "./plan.js";

const WIDTH_MAX = (1 << 23) - 1;
const PRECISION_MAX = (1 << 15) - 1;

function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(value, max));
}

export function writtenWidth(width: number, features: Features): number {
  return features.clampsFieldSizes ? clamp(width, -WIDTH_MAX, WIDTH_MAX) : (width << 8) >> 8;
}

export function writtenPrecision(precision: number, features: Features): number {
  return clamp(features.clampsFieldSizes ? precision : (precision << 16) >> 16, 0, PRECISION_MAX);
}

/** A `*` width, still signed. */
export function starWidth(width: number, features: Features): number {
  // A 24-bit field holds -2^23, and negating that gives it back: no padding, rather than the most.
  return width === -WIDTH_MAX - 1 && !features.clampsFieldSizes ? width : clamp(width, -WIDTH_MAX, WIDTH_MAX);
}

/** The size of a field whose `*` width is negative. */
export function negatedWidth(width: number): number {
  return (-width << 8) >> 8;
}

export function starPrecision(precision: number, features: Features): number {
  return precision < 0 && features.c99Precision ? NONE : clamp(precision, 0, PRECISION_MAX);
}

export function widthWarning(width: number): string {
  return `field width ${width} is out of range; the limit is ${WIDTH_MAX}`;
}

export function precisionWarning(precision: number): string {
  return `precision ${precision} is too large; the limit is ${PRECISION_MAX}`;
}
