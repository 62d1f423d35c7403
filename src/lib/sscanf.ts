/** The kernel's sscanf. Its formats have a grammar of their own, and are interpreted as they are read. */
import { type ByteString, cBytes, fromByteString, tryUtf8 } from "../core/bytes.js";
import type { KernelConfig } from "../core/config.js";
import { isDigit, isSpace } from "../core/ctype.js";
import type { Format } from "../core/format/plan.js";
import { scanInteger } from "./scan-integer.js";

/** A stored value. Text is a `Uint8Array` only when its bytes are not UTF-8. */
export type ScanValue = number | bigint | string | Uint8Array;

/** What `sscanf` found. */
export interface ScanResult {
  /** The kernel's return value: the conversions that succeeded, without `%n`. */
  count: number;
  /** What was stored, in order, `%n` included. */
  values: ScanValue[];
}

const BASES: Readonly<Record<string, number | undefined>> = { d: 10, u: 10, o: 8, x: 16, X: 16, i: 0 };
const LENGTH_MODIFIERS = ["hh", "ll", "h", "l", "L", "z"];
const SHRT_MAX = 0x7fff;

class Cursor {
  readonly text: ByteString;
  at = 0;

  constructor(text: ByteString) {
    this.text = text;
  }

  get done(): boolean {
    return this.at >= this.text.length;
  }

  accept(expected: string): boolean {
    if (!this.text.startsWith(expected, this.at)) return false;
    this.at += expected.length;
    return true;
  }

  next(): string {
    return this.text.charAt(this.at++);
  }

  takeWhile(matches: (code: number) => boolean, limit = Number.POSITIVE_INFINITY): ByteString {
    const start = this.at;
    while (!this.done && this.at - start < limit && matches(this.text.charCodeAt(this.at))) this.at++;
    return this.text.slice(start, this.at);
  }
}

function isWord(code: number): boolean {
  return !isSpace(code);
}

/** Each method returns whether scanning goes on. */
class Scanner {
  readonly result: ScanResult = { count: 0, values: [] };
  private readonly input: Cursor;
  private readonly format: Cursor;
  private readonly kernel: KernelConfig;

  constructor(input: ByteString, format: ByteString, kernel: KernelConfig) {
    this.input = new Cursor(input);
    this.format = new Cursor(format);
    this.kernel = kernel;
  }

  directive(): boolean {
    const { input, format } = this;
    if (format.takeWhile(isSpace) !== "") input.takeWhile(isSpace);
    if (format.done) return false;
    if (!format.accept("%")) return input.accept(format.next());
    return format.accept("*") ? this.skipWord() : this.conversion();
  }

  /** `%*` ignores its conversion: it skips to white space in both the format and the input. */
  private skipWord(): boolean {
    if (this.input.done || this.format.takeWhile((code) => isWord(code) && code !== 0x25).includes("[")) return false;
    this.input.takeWhile(isWord);
    return true;
  }

  private conversion(): boolean {
    const { input, format } = this;
    const digits = format.takeWhile(isDigit);
    // The width is kept in 16 bits.
    const width = digits === "" ? undefined : Number(BigInt.asIntN(16, BigInt(digits.slice(-16))));
    if (width !== undefined && width <= 0) return false;
    const isCapitalZ = !this.kernel.features.noCapitalZ && format.accept("Z");
    const length = isCapitalZ ? "z" : LENGTH_MODIFIERS.find((modifier) => format.accept(modifier));
    const conversion = format.next();
    if (conversion === "n") return this.result.values.push(input.at) > 0;
    if (input.done) return false;
    if (conversion === "%") return input.accept("%");
    if (conversion === "c") return this.storeText(input.takeWhile(() => true, width ?? 1));
    if (conversion === "[") return width !== undefined && this.set(width);
    input.takeWhile(isSpace);
    if (conversion === "s") return this.storeText(input.takeWhile(isWord, width ?? SHRT_MAX));
    return this.integer(conversion, length, width);
  }

  /** No ranges, and no way to put `]` in the set. */
  private set(width: number): boolean {
    const isNegated = this.format.accept("^");
    const members = new Set(fromByteString(this.format.takeWhile((code) => code !== 0x5d)));
    if (members.size === 0 || !this.format.accept("]")) return false;
    const text = this.input.takeWhile((code) => members.has(code) !== isNegated, width);
    return text !== "" && this.storeText(text);
  }

  private integer(conversion: string, length: string | undefined, width: number | undefined): boolean {
    const base = BASES[conversion];
    if (base === undefined) return false;
    const isSigned = conversion === "d" || conversion === "i";
    const word = 8 * this.kernel.arch.wordBytes;
    const syntax = { base, isSigned, width, bits: length === "ll" || length === "L" ? 64 : word };
    const scanned = scanInteger(this.input.text, this.input.at, syntax, this.kernel.features);
    if (scanned === undefined) return false;
    this.input.at = scanned.end;
    const bits = length === undefined ? 32 : ({ hh: 8, h: 16, l: word, z: word }[length] ?? 64);
    const value = isSigned ? BigInt.asIntN(bits, scanned.value) : BigInt.asUintN(bits, scanned.value);
    return this.store(length === undefined || length.startsWith("h") ? Number(value) : value);
  }

  private storeText(text: ByteString): boolean {
    const bytes = fromByteString(text);
    return this.store(tryUtf8(bytes) ?? bytes);
  }

  private store(value: ScanValue): boolean {
    this.result.values.push(value);
    this.result.count++;
    return true;
  }
}

export function sscanf(kernel: KernelConfig, input: string | Uint8Array, format: Format): ScanResult {
  const scanner = new Scanner(cBytes(input, "a string to scan"), cBytes(format, "a format string"), kernel);
  while (scanner.directive());
  return scanner.result;
}
