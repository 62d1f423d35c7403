/** The caller's buffer. It keeps the bytes that fit before its end, and counts them all. */
import { type ByteString, isBytes } from "../bytes.js";
import { describe, PrintfError, wrongType } from "../errors.js";
import type { Sink } from "./sink.js";

const NO_BUFFER: Uint8Array = /* @__PURE__ */ new Uint8Array(0);

export class BoundedBuffer implements Sink {
  /** The would-be length, which runs on past the end. */
  length = 0;
  private readonly buffer: Uint8Array;
  /** The last byte, which is kept for the NUL. It is -1 in a probe, whose size is 0. */
  private readonly end: number;

  constructor(buffer: Uint8Array | null, size: number) {
    if (buffer !== null && !isBytes(buffer)) throw wrongType("a Uint8Array or null as the buffer", buffer);
    this.buffer = buffer ?? NO_BUFFER;
    if (!Number.isInteger(size) || size < 0 || size > this.buffer.length) {
      const expected = `a size from 0 to the buffer's length, ${this.buffer.length}`;
      throw new PrintfError("bad-size", `expected ${expected}, got ${describe(size)}`, { expected });
    }
    this.end = size - 1;
  }

  byte(byte: number): void {
    if (this.length < this.end) this.buffer[this.length] = byte;
    this.length++;
  }

  append(text: ByteString): void {
    const { buffer, length } = this;
    const fitting = Math.min(text.length, this.end - length);
    for (let index = 0; index < fitting; index++) buffer[length + index] = text.charCodeAt(index);
    this.length += text.length;
  }

  fill(byte: number, count: number): void {
    if (count <= 0) return;
    if (this.length < this.end) this.buffer.fill(byte, this.length, Math.min(this.length + count, this.end));
    this.length += count;
  }

  /** Writes the NUL after the text, or in the last byte if the text did not fit. */
  terminate(): void {
    if (this.end >= 0) this.buffer[Math.min(this.length, this.end)] = 0;
  }
}
