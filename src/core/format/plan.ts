/** A parsed format. Printing, binary records, `explain` and `check` all read this one form. */
import type { ByteString } from "../bytes.js";
import type { Extension, Spec } from "../extension.js";

/** A format as text, or as bytes when it is not UTF-8. Either ends at its first NUL. */
export type Format = string | Uint8Array;

// What a step does after its literal.
export const END = 0;
export const INTEGER = 1;
export const STRING = 2;
export const CHAR = 3;
export const POINTER = 4;
export const PERCENT = 5;
/** The kernel warns and prints nothing more, so an END with no literal follows. */
export const UNSUPPORTED = 6;

// The flags that a format can spell; users know them as FieldFlag.
export const LEFT = 1;
export const PLUS = 2;
export const SPACE = 4;
export const SPECIAL = 8;
export const ZEROPAD = 16;
export const FIELD_FLAGS = 31;
// The flags that the parser adds.
export const SIGNED = 32;
export const UPPER = 64;
export const STAR_WIDTH = 128;
export const STAR_PRECISION = 256;
export const WARNS = 512;
/** Read 32 bits and print them sign-extended to 64, whatever the conversion. */
export const SIGN_EXTENDS = 1024;

export const NONE = -1;

export interface PointerUse {
  readonly extension: Extension;
  readonly spec: Spec;
  /** Every letter and digit after the `p`: all that the kernel skips. */
  readonly suffix: ByteString;
}

/**
 * Literal text and the specifier after it. Steps form a linked list that ends with an END.
 * The fields that plain formats need come first, so that they share a cache line.
 */
export interface Step {
  literal: ByteString;
  /** Which shortcut serves the specifier, if any; see plain.ts. */
  plain: number;
  next: Step | null;
  /** Copies of the next step's literal, its length and its `plain`, so that a string never needs the last step. */
  after: ByteString;
  afterLength: number;
  afterPlain: number;
  /** The literal's length again, so that the string need not be fetched from memory to learn it. */
  literalLength: number;
  /** The literal's first three bytes as a number. */
  head: number;
  /** The whole literal, four bytes to a number, once a buffer has needed it. */
  words: number[] | null;
  /** The size of an integer argument in bytes. */
  size: number;
  width: number;
  flags: number;
  kind: number;
  precision: number;
  base: number;
  /** The index of the converted argument. Those of `*` come just before it. */
  argument: number;
  literalIsAscii: boolean;
  pointer: PointerUse | null;
  warning: string | null;
  /** The specifier's extent in bytes of the format. */
  start: number;
  end: number;
}

export interface Plan {
  readonly format: Format;
  readonly first: Step;
  readonly specifierCount: number;
  /** Whether every step is plain, and every literal ASCII. */
  readonly isPlain: boolean;
  /** The plan that was asked for after this one last time. */
  follower: Plan | null;
}

export function stepsOf(plan: Plan): Step[] {
  const steps: Step[] = [];
  for (let step: Step | null = plan.first; step !== null; step = step.next) steps.push(step);
  return steps;
}

export function starCount({ flags }: Step): number {
  return (flags & STAR_WIDTH ? 1 : 0) + (flags & STAR_PRECISION ? 1 : 0);
}

export function takesValue({ kind }: Step): boolean {
  return kind !== END && kind !== PERCENT && kind !== UNSUPPORTED;
}

export function argumentCount(plan: Plan): number {
  return (stepsOf(plan).at(-1) as Step).argument;
}
