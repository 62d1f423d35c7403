/** An unbounded sink that builds a string. */
import { type ByteString, decodeUtf8, fromByteString } from "../bytes.js";
import { checkResultSize } from "../limits.js";
import type { Sink } from "./sink.js";

const PIECES_PER_CHUNK = 4096;

export class StringSink implements Sink {
  isAscii = true;
  private settled: ByteString = "";
  private text: ByteString = "";
  private loosePieces = 0;

  get length(): number {
    return this.settled.length + this.text.length;
  }

  bytes(): ByteString {
    return this.settled + this.text;
  }

  decoded(): string {
    return this.isAscii ? this.bytes() : decodeUtf8(fromByteString(this.bytes()));
  }

  byte(byte: number): void {
    this.append(String.fromCharCode(byte), byte < 0x80);
  }

  append(text: ByteString, isAscii: boolean): void {
    if (!isAscii) this.isAscii = false;
    checkResultSize(this.length + text.length);
    this.text += text;
    if (++this.loosePieces === PIECES_PER_CHUNK) this.settle();
  }

  fill(byte: number, count: number): void {
    if (count > 0) this.append(String.fromCharCode(byte).repeat(count), true);
  }

  /** Each `+=` leaves a 32-byte node behind until the string is read, so a long run of pieces is read now and then. */
  private settle(): void {
    this.text.charCodeAt(0);
    this.settled += this.text;
    this.text = "";
    this.loosePieces = 0;
  }
}
