import type { ByteString } from "../bytes.js";
import type { Step } from "../format/plan.js";

/** Where bytes go. The formatting rules only append; a sink alone knows whether there is an end. */
export interface Sink {
  /** The would-be length so far. */
  readonly length: number;
  byte(byte: number): void;
  /** The first `count` bytes of `text`. */
  append(text: ByteString, count: number, isAscii: boolean): void;
  literal(step: Step): void;
  /** `count` copies of an ASCII byte; `count` is positive. */
  fill(byte: number, count: number): void;
  /** `value`, read as unsigned 32 bits, in exactly `count` digits. */
  digits(value: number, base: number, upperCase: boolean, count: number): void;
}
