/** Checked access to the fields of a mock struct, which is whatever object the caller passed. */
import { beforeNul, decodeUtf8, isBytes } from "../core/bytes.js";
import { describe, PrintfError, wrongType } from "../core/errors.js";
import { toBigInt } from "../core/values.js";

export type Struct = Readonly<Record<string, unknown>>;

export function isStruct(value: unknown): value is Struct {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

/** The value as a struct, recognised by one field that it must have. */
export function structWith(value: unknown, field: string, expected: string): Struct {
  if (isStruct(value) && value[field] !== undefined) return value;
  throw wrongType(expected, value);
}

export function integerField(struct: Struct, field: string, absent?: bigint): bigint {
  return fieldInteger(struct[field] ?? absent, field);
}

/** For a value that has been taken from its field already. */
export function fieldInteger(value: unknown, field: string): bigint {
  if (Number.isSafeInteger(value)) return BigInt(value as number);
  return typeof value === "bigint" ? value : toBigInt(value, `an integer in the field ${field}`);
}

/** A `char *` field, which ends at its first NUL. */
export function stringField(struct: Struct, field: string): string {
  const value = struct[field];
  if (isBytes(value)) return decodeUtf8(beforeNul(value));
  return cText(checkString(value, `a string in the field ${field}`));
}

export function checkString(value: unknown, expected: string): string {
  if (typeof value !== "string") throw wrongType(expected, value);
  return value;
}

export function checkStrings(value: unknown, expected: string): readonly string[] {
  if (!Array.isArray(value)) throw wrongType(expected, value);
  return Array.from(value, (item) => checkString(item, expected));
}

export function cText(text: string): string {
  const nul = text.indexOf("\0");
  return nul < 0 ? text : text.slice(0, nul);
}

/** Follows `parentOf` until it gives nothing, and returns the chain root first. */
export function ancestry<Link>(leaf: Link, parentOf: (link: Link) => Link | undefined): Link[] {
  const chain = new Set<Link>();
  for (let link: Link | undefined = leaf; link !== undefined; link = parentOf(link)) {
    if (chain.has(link)) throw cycleError(link);
    chain.add(link);
  }
  return [...chain].reverse();
}

function cycleError(link: unknown): PrintfError {
  return new PrintfError("cycle", `${describe(link)} is its own ancestor, so the kernel would never reach the root`);
}

export function pathNames(path: string): string[] {
  return checkString(path, "a path")
    .split("/")
    .filter((name) => name !== "");
}
