/** An unbounded sink that builds a string, which is far cheaper for short results than decoding a buffer. */
import { type ByteString, decodeUtf8, fromByteString } from "../bytes.js";
import type { Step } from "../format/plan.js";
import { checkResultSize } from "../limits.js";
import { decimalText, hexText } from "./digits.js";
import type { Sink } from "./sink.js";

const BYTES_PER_CHUNK = 4096;

/** `repeat` builds a rope of its own, which is dear for the few spaces that most fields need. */
const SPACES = /* @__PURE__ */ Array.from({ length: 41 }, (_, count) => Array(count).fill(" ").join(""));

export class StringSink implements Sink {
  isAscii = true;
  private settled: ByteString = "";
  private text: ByteString = "";
  private looseBytes = 0;

  get length(): number {
    return this.settled.length + this.text.length;
  }

  bytes(): ByteString {
    checkResultSize(this.length);
    return this.settled + this.text;
  }

  decoded(): string {
    return this.isAscii ? this.bytes() : decodeUtf8(fromByteString(this.bytes()));
  }

  byte(byte: number): void {
    if (byte > 0x7f) this.isAscii = false;
    this.text += String.fromCharCode(byte);
    if (++this.looseBytes === BYTES_PER_CHUNK) this.settle();
  }

  append(text: ByteString, count: number, isAscii: boolean): void {
    if (!isAscii) this.isAscii = false;
    checkResultSize(this.length + count);
    this.text += count === text.length ? text : text.slice(0, count);
  }

  literal(step: Step): void {
    if (!step.literalIsAscii) this.isAscii = false;
    this.text += step.literal;
  }

  fill(byte: number, count: number): void {
    checkResultSize(this.length + count);
    this.text += byte === 0x20 && count < SPACES.length ? SPACES[count] : String.fromCharCode(byte).repeat(count);
  }

  digits(value: number, base: number, upperCase: boolean, count: number): void {
    if (base === 16) this.text += hexText(value, upperCase, count);
    else {
      const digits = base === 10 ? decimalText(value, false) : (value >>> 0).toString(base);
      this.text += digits.length === count ? digits : digits.padStart(count, "0");
    }
  }

  /** Each `+=` leaves a 32-byte node behind until the string is read, so a long run of single bytes is read now and then. */
  private settle(): void {
    checkResultSize(this.length);
    this.text.charCodeAt(0);
    this.settled += this.text;
    this.text = "";
    this.looseBytes = 0;
  }
}
