/** `%s` and `%c`, and the padding that they share with most extensions. */
import { asciiLength, type ByteString, isBytes, utf8Size } from "../bytes.js";
import { wrongType } from "../errors.js";
import { LEFT } from "../format/plan.js";
import { INT_MAX } from "../limits.js";
import type { Architecture } from "../machine.js";
import type { Sink } from "../output/sink.js";
import { faultText, toInt } from "../values.js";

export const A_STRING = "a string, a Uint8Array or null";

function padBefore(sink: Sink, length: number, flags: number, width: number): void {
  if (width > length && !(flags & LEFT)) sink.fill(0x20, width - length);
}

function padAfter(sink: Sink, length: number, flags: number, width: number): void {
  if (width > length && flags & LEFT) sink.fill(0x20, width - length);
}

/** Prints the first `count` bytes of `text` in a field. */
export function writePadded(
  sink: Sink,
  text: ByteString,
  count: number,
  isAscii: boolean,
  flags: number,
  width: number,
): void {
  padBefore(sink, count, flags, width);
  sink.append(text, count, isAscii);
  padAfter(sink, count, flags, width);
}

/** Prints the UTF-8 of `text` up to its first NUL. The precision counts bytes, and may cut a character. */
export function writeText(sink: Sink, text: string, flags: number, width: number, precision: number): void {
  const limit = precision >= 0 && precision < text.length ? precision : text.length;
  if (asciiLength(text, limit) === limit) writePadded(sink, text, limit, true, flags, width);
  else {
    const length = encode(null, text, precision < 0 ? INT_MAX : precision);
    padBefore(sink, length, flags, width);
    encode(sink, text, length);
    padAfter(sink, length, flags, width);
  }
}

/** Encodes straight into the sink, or only counts, so that a probe allocates nothing. */
function encode(sink: Sink | null, text: string, limit: number): number {
  let length = 0;
  for (let index = 0; index < text.length && length < limit; index++) {
    let point = text.codePointAt(index) as number;
    if (point === 0) break;
    if (point > 0xffff) index++;
    else if (point >= 0xd800 && point <= 0xdfff) point = 0xfffd;
    const size = utf8Size(point);
    sink?.byte(size === 1 ? point : ((0xf00 >> size) & 0xff) | (point >> (6 * size - 6)));
    length++;
    for (let shift = 6 * size - 12; shift >= 0 && length < limit; shift -= 6, length++) {
      sink?.byte(0x80 | ((point >> shift) & 0x3f));
    }
  }
  return length;
}

/** The argument of `%s` as data: a bad pointer becomes the kernel's word for it. */
export function readString(argument: unknown, arch: Architecture): string | Uint8Array {
  if (typeof argument === "string" || isBytes(argument)) return argument;
  const fault = faultText(argument, arch);
  if (fault === undefined) throw wrongType(A_STRING, argument);
  return fault;
}

export function writeString(
  sink: Sink,
  text: string | Uint8Array,
  flags: number,
  width: number,
  precision: number,
): void {
  if (typeof text === "string") writeText(sink, text, flags, width, precision);
  else {
    let length = 0;
    while (length < text.length && length !== precision && text[length] !== 0) length++;
    padBefore(sink, length, flags, width);
    for (let index = 0; index < length; index++) sink.byte(text[index]);
    padAfter(sink, length, flags, width);
  }
}

export const A_CHARACTER = "a character's code, such as 0x41";

export function writeChar(sink: Sink, argument: unknown, flags: number, width: number): void {
  const byte = toInt(argument, A_CHARACTER) & 0xff;
  padBefore(sink, 1, flags, width);
  sink.byte(byte);
  padAfter(sink, 1, flags, width);
}
