import type { ByteString } from "../bytes.js";

/** Where bytes go. The formatting rules only append, and cannot ask a sink whether it has an end. */
export interface Sink {
  /** The would-be length so far. */
  readonly length: number;
  byte(byte: number): void;
  /** A caller that knows the text to be ASCII says so, which spares a string its decoding. */
  append(text: ByteString, isAscii: boolean): void;
  /** `count` copies of an ASCII byte; none if `count` is negative. */
  fill(byte: number, count: number): void;
}
