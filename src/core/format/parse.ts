/** The one parser of formats: a single pass from bytes to a plan. */
import { asciiLength, type ByteString, cBytes, wordAt } from "../bytes.js";
import { isAlnum, isDigit, isPrintableAscii } from "../ctype.js";
import { PrintfError } from "../errors.js";
import { MAX_SPECIFIERS } from "../limits.js";
import type { Machine } from "../machine.js";
import { NOT_PLAIN, PLAIN_END, plainness } from "../shortcuts/plain.js";
import { precisionWarning, widthWarning, writtenPrecision, writtenWidth } from "./field.js";
import {
  CHAR,
  END,
  FIELD_FLAGS,
  type Format,
  INTEGER,
  LEFT,
  NONE,
  PERCENT,
  PLUS,
  type Plan,
  POINTER,
  SIGN_EXTENDS,
  SIGNED,
  SPACE,
  SPECIAL,
  STAR_PRECISION,
  STAR_WIDTH,
  STRING,
  type Step,
  starCount,
  takesValue,
  UNSUPPORTED,
  UPPER,
  WARNS,
  ZEROPAD,
} from "./plan.js";

/** The bit of a flag character, or 0. */
export function flagOf(char: string): number {
  switch (char) {
    case "-":
      return LEFT;
    case "+":
      return PLUS;
    case " ":
      return SPACE;
    case "#":
      return SPECIAL;
    case "0":
      return ZEROPAD;
    default:
      return 0;
  }
}

class Parser {
  private readonly text: ByteString;
  private readonly isAscii: boolean;
  private readonly machine: Machine;
  private at = 0;

  constructor(format: Format, machine: Machine) {
    this.text = cBytes(format, "a format string");
    this.isAscii = this.text === format;
    this.machine = machine;
  }

  plan(format: Format): Plan {
    const first = this.step(0);
    let count = 0;
    let isPlain = this.isAscii;
    for (let last = first; last.kind !== END; last = last.next) {
      if (++count > MAX_SPECIFIERS) {
        throw new PrintfError("too-large", `the format has more than ${MAX_SPECIFIERS} specifiers; split it`);
      }
      isPlain &&= last.plain !== NOT_PLAIN;
      last.next = this.step(last.argument + (takesValue(last) ? 1 : 0));
      last.after = last.next.literal;
      last.afterLength = last.next.literalLength;
      last.afterPlain = last.next.plain;
    }
    return { format, first, specifierCount: count, isPlain, follower: null };
  }

  private step(argument: number): Step {
    const percent = this.text.indexOf("%", this.at);
    const start = percent < 0 ? this.text.length : percent;
    const literal = this.text.slice(this.at, start);
    const step: Step = {
      literal,
      plain: PLAIN_END,
      next: null,
      after: "",
      afterLength: 0,
      afterPlain: PLAIN_END,
      literalLength: literal.length,
      head: wordAt(literal, 0) & 0xffffff,
      words: null,
      size: 4,
      width: NONE,
      flags: 0,
      kind: END,
      precision: NONE,
      base: 10,
      argument,
      literalIsAscii: this.isAscii || asciiLength(literal, literal.length) === literal.length,
      pointer: null,
      warning: null,
      start,
      end: start,
    };
    if (percent < 0) return step;
    this.at = percent + 1;
    for (let flag = flagOf(this.peek()); flag !== 0; flag = flagOf(this.peek())) {
      step.flags |= flag;
      this.at++;
    }
    this.width(step);
    if (this.accept(".")) this.precision(step);
    this.lengthModifier(step);
    this.conversion(step);
    step.argument += starCount(step);
    step.end = this.at;
    if (step.warning !== null) step.flags |= WARNS;
    step.plain = plainness(step);
    if (step.kind === UNSUPPORTED) this.at = this.text.length;
    return step;
  }

  private peek(): string {
    return this.at < this.text.length ? this.text[this.at] : "";
  }

  private code(): number {
    return this.at < this.text.length ? this.text.charCodeAt(this.at) : 0;
  }

  private accept(char: string): boolean {
    if (this.peek() !== char) return false;
    this.at++;
    return true;
  }

  /** Digits, wrapping as a C `int` does. */
  private number(): number {
    let value = 0;
    for (; isDigit(this.code()); this.at++) value = (value * 10 + this.code() - 0x30) | 0;
    return value;
  }

  private width(step: Step): void {
    if (this.accept("*")) step.flags |= STAR_WIDTH;
    else if (isDigit(this.code())) {
      const { features } = this.machine.config;
      const width = this.number();
      step.width = writtenWidth(width, features);
      if (features.clampsFieldSizes && step.width !== width) step.warning = widthWarning(width);
    }
  }

  private precision(step: Step): void {
    const { features } = this.machine.config;
    if (this.accept("*")) step.flags |= STAR_PRECISION;
    else if (isDigit(this.code())) {
      const precision = this.number();
      step.precision = writtenPrecision(precision, features);
      if (features.clampsFieldSizes && step.precision < precision) step.warning = precisionWarning(precision);
    } else if (features.c99Precision) step.precision = 0;
  }

  private lengthModifier(step: Step): void {
    const { arch, features } = this.machine.config;
    if (this.accept("l")) step.size = this.accept("l") ? 8 : arch.wordBytes;
    else if (this.accept("h")) step.size = this.accept("h") ? 1 : 2;
    else if (this.accept("z")) step.size = arch.wordBytes;
    else if (this.accept("L")) step.size = 8;
    else if (this.accept("t")) {
      step.size = arch.wordBytes;
      if (arch.wordBytes === 4 && !features.integersBySize) step.flags |= SIGN_EXTENDS;
    } else if (features.capitalH && this.accept("H")) step.size = 1;
  }

  private conversion(step: Step): void {
    const char = this.peek();
    if (char !== "") this.at++;
    step.kind = INTEGER;
    if (char === "d" || char === "i") step.flags |= SIGNED;
    else if (char === "x") step.base = 16;
    else if (char === "s") step.kind = STRING;
    else if (char === "p") this.pointer(step);
    else if (char === "c") step.kind = CHAR;
    else if (char === "%") step.kind = PERCENT;
    else if (char === "o") step.base = 8;
    else if (char === "X") {
      step.base = 16;
      step.flags |= UPPER;
    } else if (char !== "u") {
      const shown = isPrintableAscii(char.charCodeAt(0)) ? char : "";
      step.kind = UNSUPPORTED;
      step.warning = `unsupported %${shown} in the format; printing stops there`;
    }
  }

  private pointer(step: Step): void {
    const start = this.at;
    while (isAlnum(this.code())) this.at++;
    const suffix = this.text.slice(start, this.at);
    const { extension, letters, modifiers } = this.machine.extensions.select(suffix);
    const spec = { flags: step.flags & FIELD_FLAGS, width: step.width, precision: step.precision, letters, modifiers };
    step.kind = POINTER;
    step.pointer = { extension, spec: Object.freeze(spec), suffix };
  }
}

export function parseFormat(format: Format, machine: Machine): Plan {
  return new Parser(format, machine).plan(format);
}
