/** Runs a handler: guards the pointer, gives it an output, and applies the field to what it wrote. */
import { asciiLength } from "../bytes.js";
import { PrintfError, wrongType } from "../errors.js";
import type { Extension, Field, Output, Spec } from "../extension.js";
import { FIELD_FLAGS, NONE, SIGNED, UPPER } from "../format/plan.js";
import { MAX_NESTED_CALLS, MAX_NESTING } from "../limits.js";
import type { Machine } from "../machine.js";
import { digitCount, dottedQuadText } from "../output/digits.js";
import type { Sink } from "../output/sink.js";
import { StringSink } from "../output/string-sink.js";
import { faultText, type Integer } from "../values.js";
import { print } from "../vsnprintf.js";
import { writeInteger } from "./integer.js";
import { writePadded, writeText } from "./text.js";

/** Counts the formats that one specifier has nested inside it. */
export interface Nesting {
  depth: number;
  calls: number;
}

const NO_FIELD: Field = { flags: 0, width: NONE, precision: NONE };

export function writePointer(
  sink: Sink,
  machine: Machine,
  extension: Extension,
  spec: Spec,
  argument: unknown,
  nesting: Nesting | null,
): void {
  const { config } = machine;
  const { argument: type, field = "text" } = extension;
  const { flags, width } = spec;
  if (argument === undefined) throw wrongType(type.jsType, argument);
  if (field === "bytes" && width === 0) return;
  const fault = type.byValue ? undefined : faultText(argument, config.arch);
  if (fault !== undefined) {
    writeText(sink, fault, flags, width, spec.precision);
    return;
  }

  const value = type.read(argument, config, spec);
  const precision = field === "text" ? spec.precision : NONE;
  if ((field !== "text" && field !== "padded") || (width <= 0 && precision < 0)) {
    extension.write(new HandlerOutput(sink, machine, nesting), value, spec, config);
    return;
  }
  // Padding comes first and depends on the length, so the handler writes aside.
  const aside = new StringSink();
  extension.write(new HandlerOutput(aside, machine, nesting), value, spec, config);
  const count = precision < 0 ? aside.length : Math.min(precision, aside.length);
  writePadded(sink, aside.bytes(), count, aside.isAscii, flags, width);
}

function checkByte(byte: number): number {
  if (byte !== (byte & 0xff)) throw wrongType("a byte from 0 to 255", byte);
  return byte;
}

class HandlerOutput implements Output {
  private readonly sink: Sink;
  private readonly machine: Machine;
  private readonly start: number;
  private nesting: Nesting | null;

  constructor(sink: Sink, machine: Machine, nesting: Nesting | null) {
    this.sink = sink;
    this.machine = machine;
    this.start = sink.length;
    this.nesting = nesting;
  }

  get length(): number {
    return this.sink.length - this.start;
  }

  text(text: string, field?: Field): void {
    if (typeof text !== "string") throw wrongType("a string from the handler", text);
    const { flags, width, precision } = field ?? NO_FIELD;
    if (field === undefined && asciiLength(text, text.length) === text.length)
      this.sink.append(text, text.length, true);
    else writeText(this.sink, text, flags, width | 0, precision | 0);
  }

  byte(byte: number): void {
    this.sink.byte(checkByte(byte));
  }

  hex(bytes: Uint8Array, start: number, end: number, separator = "", upperCase = false): void {
    for (let at = start; at < end; at++) {
      if (at > start && separator !== "") this.sink.byte(separator.charCodeAt(0));
      this.sink.digits(checkByte(bytes[at]), 16, upperCase, 2);
    }
  }

  dottedQuad(bytes: Uint8Array, start: number): void {
    for (let at = start; at < start + 4; at++) checkByte(bytes[at]);
    const text = dottedQuadText(bytes, start);
    this.sink.append(text, text.length, true);
  }

  integer(value: Integer, conversion: "d" | "u" | "o" | "x" | "X", field?: Field): void {
    const base = conversion === "d" || conversion === "u" ? 10 : conversion === "o" ? 8 : 16;
    // Without a field, a small number is only its digits.
    if (field === undefined && typeof value === "number" && (value & 0x3fffffff) === value) {
      this.sink.digits(value, base, conversion === "X", digitCount(value, base));
      return;
    }
    const { flags, width, precision } = field ?? NO_FIELD;
    const style = conversion === "d" ? SIGNED : conversion === "X" ? UPPER : 0;
    writeInteger(this.sink, value, 8, base, (flags & FIELD_FLAGS) | style, width | 0, precision | 0);
  }

  vprintf(format: string, args: readonly unknown[]): void {
    const nesting = this.enter();
    print(this.sink, this.machine, format, args, nesting);
    nesting.depth--;
  }

  pointer(suffix: string, argument: unknown, { flags, width, precision }: Field = NO_FIELD): void {
    const nesting = this.enter();
    const { extension, letters, modifiers } = this.machine.extensions.select(suffix);
    const spec = { flags, width, precision, letters, modifiers };
    writePointer(this.sink, this.machine, extension, spec, argument, nesting);
    nesting.depth--;
  }

  warn(message: string): void {
    this.machine.onWarn?.(message);
  }

  private enter(): Nesting {
    this.nesting ??= { depth: 0, calls: 0 };
    if (++this.nesting.depth > MAX_NESTING) {
      throw new PrintfError("too-deep", `formats are nested more than ${MAX_NESTING} deep; does one contain itself?`);
    }
    if (++this.nesting.calls > MAX_NESTED_CALLS) {
      throw new PrintfError("too-large", `one specifier prints more than ${MAX_NESTED_CALLS} nested formats`);
    }
    return this.nesting;
  }
}
