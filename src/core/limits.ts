/** The sizes past which a call is refused. docs/api.md lists them for users. */
import { PrintfError } from "./errors.js";

export const INT_MAX = 0x7fffffff;
export const MAX_RESULT_BYTES = 64 << 20;
export const MAX_SPECIFIERS = 1 << 20;
export const MAX_NESTING = 64;
/** Depth alone does not bound the work: 64 levels that each print the next twice would never end. */
export const MAX_NESTED_CALLS = 1 << 20;

/** Counts the formats that one specifier has nested inside it. */
export interface Nesting {
  depth: number;
  calls: number;
}

/** Call before allocating a result of this many bytes. */
export function checkResultSize(length: number): void {
  if (length <= MAX_RESULT_BYTES) return;
  throw new PrintfError("too-large", "the result is longer than 64 MiB; print into a bounded buffer instead");
}
