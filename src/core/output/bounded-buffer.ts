/** The bounded buffer: the only code that knows where a buffer ends. */
import { type ByteString, isBytes } from "../bytes.js";
import { describe, PrintfError, wrongType } from "../errors.js";
import type { Step } from "../format/plan.js";
import { putDigits } from "./digits.js";
import type { Sink } from "./sink.js";

const NO_BUFFER: Uint8Array = /* @__PURE__ */ new Uint8Array(0);

/** Holds a number that straddles the end of the buffer. 32 bits are at most 11 digits, in octal. */
const cutDigits = /* @__PURE__ */ new Uint8Array(11);

export class BufferSink implements Sink {
  length = 0;
  private buffer = NO_BUFFER;
  /** The index kept for the NUL when the text does not fit; -1 for a probe. */
  private limit = -1;

  open(buffer: Uint8Array | null, size: number): this {
    if (buffer !== null && !isBytes(buffer)) throw wrongType("a Uint8Array or null as the buffer", buffer);
    this.buffer = buffer ?? NO_BUFFER;
    if (!Number.isInteger(size) || size < 0 || size > this.buffer.length) throw badSize(size, this.buffer.length);
    this.limit = size - 1;
    this.length = 0;
    return this;
  }

  /** Writes the NUL, lets go of the buffer and returns the would-be length. */
  close(): number {
    if (this.limit >= 0) this.buffer[Math.min(this.length, this.limit)] = 0;
    this.buffer = NO_BUFFER;
    return this.length;
  }

  byte(byte: number): void {
    if (this.length < this.limit) this.buffer[this.length] = byte;
    this.length++;
  }

  append(text: ByteString, count: number): void {
    const { buffer, length } = this;
    const fitting = Math.min(count, this.limit - length);
    for (let index = 0; index < fitting; index++) buffer[length + index] = text.charCodeAt(index);
    this.length = length + count;
  }

  literal(step: Step): void {
    this.append(step.literal, step.literal.length);
  }

  fill(byte: number, count: number): void {
    const { buffer, length } = this;
    const end = Math.min(length + count, this.limit);
    // The built-in only pays for its call on long runs.
    if (end - length > 32) buffer.fill(byte, length, end);
    else for (let at = length; at < end; at++) buffer[at] = byte;
    this.length = length + count;
  }

  digits(value: number, base: number, upperCase: boolean, count: number): void {
    const { buffer, length, limit } = this;
    if (length + count <= limit) putDigits(buffer, length, value, base, upperCase, count);
    else if (length < limit) {
      putDigits(cutDigits, 0, value, base, upperCase, count);
      for (let at = length; at < limit; at++) buffer[at] = cutDigits[at - length];
    }
    this.length = length + count;
  }
}

function badSize(size: unknown, length: number): PrintfError {
  const expected = `a size from 0 to the buffer's length, ${length}`;
  return new PrintfError("bad-size", `expected ${expected}, got ${describe(size)}`, { expected });
}
