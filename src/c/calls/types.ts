/** The types of expressions, as far as the declarations in sight settle them. Where they do not, there is no answer. */

import type { ValueType } from "../../check/rules/value-type.js";
import type { KernelConfig } from "../../core/config.js";
import { attempt } from "../../core/errors.js";
import { tryConstant } from "../../input/c-constant.js";
import { integerType } from "../../input/c-types.js";
import {
  agreedType,
  type CType,
  type Declared,
  declaredBy,
  membersOf,
  typeInWords,
  typeNamedBy,
} from "../expression/declarations.js";
import { closerOf, type Token, tokenize } from "../lex/tokens.js";
import { bodyOf } from "../preprocess/macros.js";
import type { CFile } from "./c-file.js";
import { VariableFinder } from "./variables.js";

const DEEPEST = 24;
const RETURNS_ERRNO = /^PTR_ERR(?:_OR_ZERO)?$/;
const LONG: CType = { base: "long", derived: [] };

interface Typed {
  readonly type: CType;
  /** How it lies in memory: alone, inside a struct, or as one of several. */
  readonly place?: ValueType["place"];
  /** For the result of `&`, the place of its operand. */
  readonly pointsAt?: ValueType["place"];
}

export class TypeReader {
  private readonly file: CFile;
  private readonly kernel: KernelConfig;
  private readonly variables: VariableFinder;
  private readonly definitions = new Map<string, CType | undefined>();

  constructor(file: CFile, kernel: KernelConfig) {
    this.file = file;
    this.kernel = kernel;
    this.variables = new VariableFinder(file);
  }

  /** Of an expression that stands at an offset of the file. */
  typeOf(tokens: readonly Token[], at: number): ValueType | undefined {
    const typed = tokens.length > 100 ? undefined : this.expression(tokens, at);
    return typed && this.described(typed, 0);
  }

  /** The value of a constant expression that may use macros. */
  constant(tokens: readonly Token[], depth = 0): number | undefined {
    const ofMacro = (name: string): bigint | undefined => {
      const [macro, other] = this.file.scope.macrosAt(name, -1);
      const isSimple = macro !== undefined && other === undefined && depth < 4 && macro.body.length < 200;
      const value = isSimple && !macro.parameters ? this.constant(bodyOf(macro), depth + 1) : undefined;
      return value === undefined ? undefined : BigInt(value);
    };
    const value =
      tokens.length > 24
        ? undefined
        : attempt(() => tryConstant(tokens.map(({ text }) => text).join(" "), this.kernel, ofMacro));
    return typeof value === "bigint" && value >= 0n && value < 2 ** 31 ? Number(value) : undefined;
  }

  private expression(tokens: readonly Token[], at: number): Typed | undefined {
    const [first, ...rest] = tokens;
    if (first === undefined) return undefined;
    if (first.text === "-") return rest.length === 1 ? { type: LONG } : undefined;
    if (first.text === "&" || first.text === "*") {
      const operand = this.expression(rest, at);
      if (operand === undefined || first.text === "*") return operand && this.element(operand);
      return { type: { ...operand.type, derived: ["*", ...operand.type.derived] }, pointsAt: operand.place };
    }
    const close = closerOf(tokens, first.text === "(" ? 0 : 1);
    if (RETURNS_ERRNO.test(first.text) && close === tokens.length - 1) return { type: LONG };
    if (first.text !== "(") {
      const isVariable = first.kind === "name" && this.file.scope.here(first.text)?.macros.length !== 1;
      const type = isVariable ? this.variables.typeOf(first.text, at) : undefined;
      return type && this.postfix({ type, place: "alone" }, rest);
    }
    const [inner, after] = [tokens.slice(1, close), tokens.slice(close + 1)];
    // A cast applies to the next operand only, so more than a name and its members leave the type open.
    if (after[0]?.kind === "name" || after[0]?.text === "(") {
      const type = after.every(({ kind, text }) => kind === "name" || /^(?:->|[.()])$/.test(text))
        ? typeNamedBy(inner)
        : undefined;
      return type && { type };
    }
    const enclosed = this.expression(inner, at);
    return enclosed && this.postfix(enclosed, after);
  }

  private postfix(operand: Typed, tokens: readonly Token[]): Typed | undefined {
    if (tokens.length === 0) return operand;
    const [{ text }, name] = tokens;
    const holder = text === "." ? operand : text === "->" || text === "[" ? this.element(operand) : undefined;
    if (holder === undefined || text === "[")
      return holder && this.postfix(holder, tokens.slice(closerOf(tokens, 0) + 1));
    const isMacro =
      name === undefined || this.file.scope.lookUp(name.text).macros.some(({ parameters }) => !parameters);
    const type = isMacro
      ? undefined
      : agreedType(this.members(holder.type, 0).filter((member) => member.name === name.text));
    return type && this.postfix({ type, place: "member" }, tokens.slice(2));
  }

  private element({ type }: Typed): Typed | undefined {
    const plain = this.aliases(type).at(-1) as CType;
    return plain.derived.length === 0 ? undefined : { type: { ...plain, derived: plain.derived.slice(1) } };
  }

  /** What a struct's tag or a typedef's name stands for, if it has one definition. */
  private definition(name: string): CType | undefined {
    if (!this.definitions.has(name)) {
      const found = [...new Set(this.file.scope.lookUp(name).types)].map((text) => definedIn(tokenize(text, 0), name));
      this.definitions.set(name, found.length === 1 ? found[0] : undefined);
    }
    return this.definitions.get(name);
  }

  /** The type, and then what each typedef stands for, up to a pointer, an array, a struct or an integer. */
  private aliases(type: CType): CType[] {
    const chain = [type];
    for (let last = type; chain.length < DEEPEST; chain.push(last)) {
      const isPlain = last.derived.length > 0 || last.body !== undefined || integerType(last.base, this.kernel.arch);
      const next = isPlain ? undefined : this.definition(last.base);
      if (next === undefined) break;
      last = next;
    }
    return chain;
  }

  private statements(type: CType): Declared[][] {
    const { derived, body } = this.aliases(type).at(-1) as CType;
    return derived.length === 0 && body !== undefined ? membersOf(body) : [];
  }

  private members(type: CType, depth: number): Declared[] {
    if (depth > DEEPEST) return [];
    return this.statements(type)
      .flat()
      .flatMap((member) => (member.name === "" ? this.members(member.type, depth + 1) : member));
  }

  private described({ type, place, pointsAt }: Typed, depth: number): ValueType {
    const chain = this.aliases(type);
    const plain = chain[chain.length - 1];
    const names = chain.flatMap(({ base, derived }) => (derived.length === 0 && base !== "" ? base : []));
    const common = { spelling: typeInWords(type), names, place };
    const [step, ...inner] = plain.derived;
    if (depth > 4) return { ...common, kind: "unknown" };
    if (step !== undefined) {
      const target = this.described({ type: { ...plain, derived: inner }, place: pointsAt }, depth + 1);
      const count = step === "*" ? undefined : this.constant(step);
      return {
        ...common,
        kind: step === "*" ? "pointer" : "array",
        target,
        bytes: count && target.bytes && count * target.bytes,
      };
    }
    const integer = integerType(plain.base, this.kernel.arch);
    if (integer !== undefined || plain.base === "enum")
      return { ...common, kind: "integer", bytes: integer && Math.ceil(integer.bits / 8) };
    if (plain.body === undefined && !/^(?:struct|union) /.test(plain.base)) return { ...common, kind: "unknown" };
    const statements = this.statements(plain);
    // Every member of a union starts it.
    const leading = plain.base.startsWith("struct ")
      ? statements.slice(0, 1).map((members) => members.slice(0, 1))
      : statements.slice(0, 8);
    const starts = leading.map(([member]) => (member ? this.described(member, depth + 1) : undefined));
    return {
      ...common,
      kind: "aggregate",
      starts,
      bytes: statements.length === 1 && statements[0].length === 1 ? starts[0]?.bytes : undefined,
    };
  }
}

function definedIn(tokens: readonly Token[], name: string): CType | undefined {
  if (!name.includes(" ")) return declaredBy(tokens.slice(0, -1)).find((declared) => declared.name === name)?.type;
  const tag = name.slice(name.indexOf(" ") + 1);
  const open = tokens.findIndex(({ text }, index) => text === "{" && tokens[index - 1]?.text === tag);
  return open < 0 ? undefined : { base: name, derived: [], body: tokens.slice(open + 1, closerOf(tokens, open)) };
}
