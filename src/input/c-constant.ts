/** Evaluates an integer constant expression, with C's widths and signedness on one architecture. */

import type { KernelConfig } from "../core/config.js";
import { PrintfError } from "../core/errors.js";
import { type CValue, converted, INT, type IntegerType, integerType, namedConstant } from "./c-types.js";
import { tryInteger, unescapeBytes } from "./literals.js";

const MAX_DEPTH = 64;
const MAX_LENGTH = 1 << 16;
const TOKEN = /\w+|'(?:\\.\w{0,3}|[^'\\])'|<<|>>|[<>=!]=|&&|\|\||--|\+\+|\S/g;
// biome-ignore format: a row for each rank.
const PRECEDENCE: Readonly<Record<string, number>> = {
  "||": 0,
  "&&": 1,
  "|": 2,
  "^": 3,
  "&": 4,
  "==": 5, "!=": 5,
  "<": 6, ">": 6, "<=": 6, ">=": 6,
  "<<": 7, ">>": 7,
  "+": 8, "-": 8,
  "*": 9, "/": 9, "%": 9,
};

const ARITHMETIC: Readonly<Record<string, (a: bigint, b: bigint) => bigint | boolean>> = {
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "&": (a, b) => a & b,
  "^": (a, b) => a ^ b,
  "|": (a, b) => a | b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
};

/** The value of a name that the caller knows, such as a flag's. */
export type OwnNames = (name: string) => bigint | undefined;

function truth(holds: boolean): CValue {
  return { ...INT, value: BigInt(holds) };
}

function promoted(operand: CValue): CValue {
  return operand.bits < 32 ? { ...INT, value: operand.value } : operand;
}

/** C's usual arithmetic conversions. */
function commonType(left: CValue, right: CValue): IntegerType {
  const [a, b] = [promoted(left), promoted(right)];
  return a.bits === b.bits ? { bits: a.bits, isSigned: a.isSigned && b.isSigned } : a.bits > b.bits ? a : b;
}

/** Thrown for text that is no constant at all, as opposed to a constant whose value is undefined. */
const NOT_CONSTANT = /* @__PURE__ */ Symbol();

class Evaluator {
  private readonly tokens: readonly string[];
  private readonly kernel: KernelConfig;
  private readonly ownNames: OwnNames | undefined;
  private readonly word: IntegerType;
  private at = 0;
  private depth = 0;
  /** False in the branch that `&&`, `||` or `?:` does not take, where a division by zero does no harm. */
  private isLive = true;

  constructor(text: string, kernel: KernelConfig, ownNames: OwnNames | undefined) {
    this.tokens = text.match(TOKEN) ?? [];
    this.kernel = kernel;
    this.ownNames = ownNames;
    this.word = { bits: 8 * kernel.arch.wordBytes, isSigned: false };
  }

  whole(): bigint {
    const { value } = this.conditional();
    if (this.at < this.tokens.length) throw NOT_CONSTANT;
    return value;
  }

  private accept(token: string): boolean {
    if (this.tokens[this.at] !== token) return false;
    this.at++;
    return true;
  }

  private expressionUpTo(token: string, isTaken = true): CValue {
    const result = this.nested(() => this.conditional(), isTaken);
    if (!this.accept(token)) throw NOT_CONSTANT;
    return result;
  }

  private nested(read: () => CValue, isTaken = true): CValue {
    if (++this.depth > MAX_DEPTH) {
      throw new PrintfError("too-deep", `the expression is nested more than ${MAX_DEPTH} deep; simplify it`);
    }
    const wasLive = this.isLive;
    this.isLive &&= isTaken;
    const result = read();
    this.isLive = wasLive;
    this.depth--;
    return result;
  }

  private undefinedResult(cause: string, cure: string, type: IntegerType): CValue {
    if (this.isLive) throw new PrintfError("bad-input", `${cause} is undefined in C; ${cure}`);
    return converted(0n, type);
  }

  private conditional(): CValue {
    const test = this.binary(0);
    if (!this.accept("?")) return test;
    const holds = test.value !== 0n;
    const yes = this.expressionUpTo(":", holds);
    const no = this.nested(() => this.conditional(), !holds);
    return converted((holds ? yes : no).value, commonType(yes, no));
  }

  private binary(lowest: number): CValue {
    let left = this.unary();
    for (;;) {
      const operator = this.tokens[this.at];
      if (!Object.hasOwn(PRECEDENCE, operator) || PRECEDENCE[operator] < lowest) return left;
      this.at++;
      const isSettled = operator === (left.value === 0n ? "&&" : "||");
      const right = this.nested(() => this.binary(PRECEDENCE[operator] + 1), !isSettled);
      left = this.apply(operator, left, right);
    }
  }

  private apply(operator: string, left: CValue, right: CValue): CValue {
    if (operator === "&&") return truth(left.value !== 0n && right.value !== 0n);
    if (operator === "||") return truth(left.value !== 0n || right.value !== 0n);
    if (operator === "<<" || operator === ">>") return this.shift(promoted(left), right.value, operator === "<<");
    const type = commonType(left, right);
    if ("/%".includes(operator) && right.value === 0n)
      return this.undefinedResult("division by zero", "change the divisor", type);
    const result = ARITHMETIC[operator](converted(left.value, type).value, converted(right.value, type).value);
    // The kernel is built so that signed overflow wraps.
    return typeof result === "boolean" ? truth(result) : converted(result, type);
  }

  private shift(operand: CValue, count: bigint, isLeft: boolean): CValue {
    if (count >= 0n && count < operand.bits) return converted(operand.value << (isLeft ? count : -count), operand);
    const cure = `shift by 0 to ${operand.bits - 1}${operand.bits < 64 ? ", or write ULL for 64 bits" : ""}`;
    return this.undefinedResult(`a shift of a ${operand.bits}-bit value by ${count}`, cure, operand);
  }

  private unary(): CValue {
    const token = this.tokens[this.at++] ?? "";
    const operand = (): CValue => promoted(this.nested(() => this.unary()));
    if (token === "+") return operand();
    if (token === "!") return truth(operand().value === 0n);
    if (token === "-" || token === "~") {
      const inner = operand();
      return converted(token === "-" ? -inner.value : ~inner.value, inner);
    }
    if (token !== "(") return this.accept("(") ? this.macro(token) : this.atom(token);
    const type = this.typeName();
    return type === undefined ? this.expressionUpTo(")") : converted(operand().value, type);
  }

  /** Reads a type and its closing parenthesis, if they come next. */
  private typeName(): IntegerType | undefined {
    const ahead = this.tokens.slice(this.at, this.at + 9).join(" ");
    const [, words, star] = /^((?:[a-z_]\w* )+)((?:\* )*)\)/i.exec(ahead) ?? [];
    if (words === undefined) return undefined;
    const name = words.replace(/\b(?:const|volatile|__force) /g, "").trim();
    const type = star === "" ? integerType(name, this.kernel.arch) : this.word;
    if (type !== undefined) this.at = this.tokens.indexOf(")", this.at) + 1;
    return type;
  }

  private macro(name: string): CValue {
    const sized = name === "sizeof" ? this.typeName() : undefined;
    if (sized !== undefined) return converted(BigInt(Math.ceil(sized.bits / 8)), this.word);
    const [, family, suffix] = /^(BIT|GENMASK)(?:_(ULL|U8|U16|U32|U64))?$/.exec(name) ?? [];
    if (family === undefined) throw NOT_CONSTANT;
    const type = suffix === undefined ? this.word : { bits: Number(suffix.slice(1)) || 64, isSigned: false };
    const high = this.expressionUpTo(family === "BIT" ? ")" : ",").value;
    const low = family === "BIT" ? high : this.expressionUpTo(")").value;
    if (low >= 0n && low <= high && high < type.bits) return converted((2n << high) - (1n << low), type);
    const cure = low > high ? "put the high bit first" : `name bits from 0 to ${type.bits - 1}`;
    return this.undefinedResult(`${name}(${family === "BIT" ? high : `${high}, ${low}`})`, cure, type);
  }

  private atom(token: string): CValue {
    const character = token.length > 2 && token.startsWith("'") ? unescapeBytes(token.slice(1, -1)) : undefined;
    if (character?.length === 1) return { ...INT, value: BigInt(character[0]) };
    const value = tryInteger(token);
    if (value !== undefined) return this.literal(token, value);
    const own = this.ownNames?.(token);
    const named = own === undefined ? namedConstant(token, this.kernel) : { value: own, bits: 64, isSigned: false };
    if (named === undefined) throw NOT_CONSTANT;
    return named;
  }

  /** A literal has the first type that holds it. Only one that is not decimal, or has a `U`, may be unsigned. */
  private literal(token: string, value: bigint): CValue {
    const least = /ll/i.test(token) ? 64 : /l/i.test(token) ? this.word.bits : 32;
    const signs = /u/i.test(token) ? [false] : token.startsWith("0") ? [true, false] : [true];
    const candidates = [least, 64].flatMap((bits) => signs.map((isSigned) => converted(value, { bits, isSigned })));
    return candidates.find((candidate) => candidate.value === value) ?? { value, bits: 64, isSigned: false };
  }
}

/** `undefined` if the text is not a constant expression. */
export function tryConstant(text: string, kernel: KernelConfig, ownNames?: OwnNames): bigint | undefined {
  if (text.length > MAX_LENGTH) throw new PrintfError("too-large", "the expression is longer than 64 KiB; shorten it");
  try {
    return new Evaluator(text, kernel, ownNames).whole();
  } catch (error) {
    if (error === NOT_CONSTANT) return undefined;
    throw error;
  }
}
