/** Turns a type as it is written into the type that it is, through typedefs and the definitions of structs. */

import type { KernelConfig } from "../../core/config.js";
import { splitAt, type Token } from "../lex/tokens.js";
import { type Declared, type Derivation, declaredBy, type WrittenType } from "./declarations.js";
import { builtInType } from "./kernel-types.js";
import type { Operand } from "./operand.js";
import {
  agreedType,
  alsoNamed,
  type CType,
  INT,
  isWiderRank,
  pointerTo,
  SOME_INTEGER,
  type StructType,
  sizeOf,
  UNKNOWN,
} from "./type.js";

/** The place where a type is written. Types hold expressions, in `typeof` and as lengths. */
export interface TypeContext {
  readonly kernel: KernelConfig;
  declarationsOf(name: string): readonly Declared[];
  /** The tokens may also name a type. */
  operandOf(tokens: readonly Token[]): Operand;
  /** Runs a step that may recur without end, as types that are defined by each other do, unless there were too many. */
  guarded<Result>(step: () => Result): Result | undefined;
}

/** Each statement of a struct's body. One that was not understood declares nothing. */
type Statements = readonly (readonly Declared[])[];

const parsedBodies = /* @__PURE__ */ new WeakMap<readonly Token[], Statements>();
const LONGEST_ARRAY = 2 ** 31;
/** An enum with such a value in it may be wider than an `int`. */
const WIDE_VALUE = /(?:LL|_U64)$|^0x[\da-f]{9}/i;

/** `struct_group(name, members…)` and its kin put the members into the outer struct. */
function membersIn(statement: readonly Token[]): readonly Declared[] {
  if (!/^_*struct_group/.test(statement[0].text)) return declaredBy(statement);
  const parts = splitAt(statement.slice(2, -1), ",");
  const first = parts.findIndex((part) => part.some(({ text }) => text === ";"));
  const skipped = parts.slice(0, first).reduce((count, part) => count + part.length + 1, 2);
  return [{ name: "", role: "object", type: { base: "struct", body: statement.slice(skipped, -1), derived: [] } }];
}

function statementsOf(body: readonly Token[]): Statements {
  let statements = parsedBodies.get(body);
  if (statements === undefined) {
    statements = splitAt(body, ";")
      .filter((tokens) => tokens.some(({ kind }) => kind !== "directive"))
      .map(membersIn);
    parsedBodies.set(body, statements);
  }
  return statements;
}

function bodiesOf({ base, body }: WrittenType, context: TypeContext): (readonly Token[])[] {
  return body === undefined ? context.declarationsOf(base).map(({ type }) => type.body ?? []) : [body];
}

/** A bit-field that an `int` can hold is passed as one, whatever type it was declared with. */
function typeOfMember({ type: written, bits }: Declared, isLast: boolean, context: TypeContext): CType {
  const type = resolve(written, context);
  // Before C had flexible arrays, a struct ended in an array of one.
  if (type.kind === "array" && isLast && type.length === 1) return { ...type, length: undefined };
  if (bits === undefined || type.kind !== "integer") return type;
  const { value: width } = context.operandOf(bits);
  if (!isWiderRank(type.rank, "int") || (width !== undefined && width <= 32n)) return { ...INT, isLoose: true };
  return SOME_INTEGER;
}

function membersNamed(name: string, body: readonly Token[], context: TypeContext): CType[] {
  const statements = statementsOf(body);
  const types: CType[] = [];
  for (const statement of statements) {
    for (const member of statement) {
      if (member.name === name) types.push(typeOfMember(member, statement === statements.at(-1), context));
      if (member.name !== "") continue;
      const inner = resolve(member.type, context);
      const type = inner.kind === "struct" ? inner.member(name) : undefined;
      if (type !== undefined) types.push(type);
    }
  }
  return types;
}

/** Only a struct that needs no padding has a size that is sure: the compiler's options and attributes decide the rest. */
function bytesOfStruct(body: readonly Token[], isUnion: boolean, context: TypeContext): number | undefined {
  const { arch } = context.kernel;
  const statements = statementsOf(body);
  if (
    statements.some(({ length }) => length === 0) ||
    body.some(({ kind, text }) => kind === "directive" || text.includes("aligned"))
  )
    return undefined;
  const members = statements.flat();
  let [total, widest] = [0, 1];
  for (const member of members) {
    const type = typeOfMember(member, member === members.at(-1), context);
    const bytes = sizeOf(type, arch);
    const unit = type.kind === "array" ? sizeOf(type.target, arch) : bytes;
    if (!bytes || !unit || (!isUnion && total % Math.min(unit, 8) !== 0)) return undefined;
    total = isUnion ? Math.max(total, bytes) : total + bytes;
    widest = Math.max(widest, Math.min(unit, 8));
  }
  return total > 0 && (members.length === 1 || total % widest === 0) ? total : undefined;
}

function structType(written: WrittenType, context: TypeContext): StructType {
  const isUnion = written.base.startsWith("union");
  const inEachBody = <Result>(read: (body: readonly Token[]) => Result[]): Result[] | undefined =>
    context.guarded(() => bodiesOf(written, context).flatMap(read));
  return {
    kind: "struct",
    names: written.base.includes(" ") ? [written.base] : [],
    member(name) {
      const types = inEachBody((body) => membersNamed(name, body, context)) ?? [];
      return types.length === 0 ? undefined : agreedType(types);
    },
    leading: () =>
      inEachBody((body) =>
        statementsOf(body)
          .slice(0, isUnion ? undefined : 1)
          .map(([member]) => (member === undefined ? UNKNOWN : resolve(member.type, context))),
      ) ?? [UNKNOWN],
    bytes() {
      const sizes = new Set(inEachBody((body) => [bytesOfStruct(body, isUnion, context)]));
      return sizes.size === 1 ? [...sizes][0] : undefined;
    },
  };
}

function enumType(written: WrittenType, context: TypeContext): CType {
  const isWide = bodiesOf(written, context).some((body) => body.some(({ text }) => WIDE_VALUE.test(text)));
  return isWide ? SOME_INTEGER : { ...INT, names: [written.base, "int"], isLoose: true };
}

function typedefType(name: string, context: TypeContext): CType {
  const meanings = context.declarationsOf(name).filter(({ role }) => role === "typedef");
  const type = context.guarded(() => agreedType(meanings.map((meaning) => resolve(meaning.type, context))));
  return alsoNamed(name, type ?? UNKNOWN);
}

function baseType(written: WrittenType, context: TypeContext): CType {
  const { base, body = [] } = written;
  if (base === "typeof") return context.operandOf(body).type;
  if (/^(?:struct|union)\b/.test(base)) return structType(written, context);
  if (/^enum\b/.test(base)) return enumType(written, context);
  return builtInType(base, context.kernel) ?? typedefType(base, context);
}

function derive(type: CType, derivation: Derivation, context: TypeContext): CType {
  if (derivation === "*") return pointerTo(type);
  if (derivation === "()") return { kind: "function", names: [], result: type };
  const { value = 0n } = context.operandOf(derivation);
  // An array of none is as flexible as one with no length.
  return {
    kind: "array",
    names: [],
    target: type,
    length: value > 0n && value < LONGEST_ARRAY ? Number(value) : undefined,
  };
}

const MOST_DERIVATIONS = 12;

export function resolve(written: WrittenType, context: TypeContext): CType {
  if (written.derived.length > MOST_DERIVATIONS) return UNKNOWN;
  return written.derived.reduceRight(
    (type: CType, derivation) => derive(type, derivation, context),
    baseType(written, context),
  );
}
