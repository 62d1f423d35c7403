/** The argument types that are not structs: addresses, integers, strings and bytes. */
import { isBytes } from "../core/bytes.js";
import type { Architecture, KernelConfig } from "../core/config.js";
import { badText, PrintfError, wrongType } from "../core/errors.js";
import type { ArgumentType } from "../core/extension.js";
import { type Integer, Pointer, toBigInt, unsigned } from "../core/values.js";
import { checkString, structWith } from "./fields.js";
import { parseHexBytes, parseInteger, tryInteger } from "./literals.js";

/** Memory that an extension reads. */
export type Bytes = Uint8Array | readonly number[];

/** A pointer that is printed and not followed. */
export type Address = Pointer | Integer | null;

/** The positive number of an error name such as `ENOMEM`. */
export function errnoNamed(name: string, kernel: KernelConfig): number | undefined {
  return Object.hasOwn(kernel.errnos, name) ? kernel.errnos[name] : undefined;
}

const AN_ADDRESS = "an address: ptr(), ERR_PTR(), an integer or null";

export function readAddress(argument: unknown, { arch }: KernelConfig): bigint {
  if (argument === null) return 0n;
  return unsigned(argument instanceof Pointer ? argument.address : toBigInt(argument, AN_ADDRESS), arch.wordBytes);
}

export function parseAddress(text: string, kernel: KernelConfig): bigint {
  // Logs print addresses in full and without 0x.
  if (/^(?:[\da-f]{8}){1,2}$/i.test(text) && /[a-f]|^0.{15}/i.test(text)) return BigInt(`0x${text}`);
  const integer = tryInteger(text);
  if (integer !== undefined) return integer;
  const errno = errnoNamed(text.toUpperCase().replace(/^-/, ""), kernel);
  if (errno !== undefined) return BigInt(-errno);
  const [, name = "", offset = "0"] = /^([^+]+)(?:\+([^/]+)(?:\/.*)?)?$/.exec(text) ?? [];
  const start = kernel.symbols?.addressOf(name);
  if (start !== undefined) return start + parseInteger(offset);
  throw badText("an address such as 0xffff888000001000, NULL, -ENOMEM or a name from the symbol table", text);
}

export const addressArgument: ArgumentType<Address, bigint> = {
  cType: "void *",
  jsType: AN_ADDRESS,
  byValue: true,
  read: readAddress,
  parse: parseAddress,
};

/** An unsigned integer that C passes by reference, and JavaScript by value. */
export function integerArgument(
  cType: string,
  size: number | ((arch: Architecture) => number),
): ArgumentType<Integer, bigint> {
  const jsType = "the value itself, as an integer";
  return {
    cType,
    jsType,
    read: (argument, { arch }) => unsigned(toBigInt(argument, jsType), typeof size === "number" ? size : size(arch)),
    parse: (text) => parseInteger(text),
  };
}

export const stringArgument: ArgumentType<string, string> = {
  cType: "const char *",
  jsType: "a string",
  read: (argument) => checkString(argument, "a string"),
  parse: (text) => text,
};

/** For a handler that never looks at its argument. */
export function unreadArgument(cType: string): ArgumentType {
  return { cType, jsType: "anything", byValue: true, read: () => undefined, parse: (text) => text };
}

export const SOME_BYTES = "a Uint8Array or an array of bytes";

/** Checks that there are `count` bytes to read. */
export function readBytes(argument: unknown, count: number, expected: string): Uint8Array {
  const bytes = isBytes(argument) ? argument : bytesOfArray(argument, expected);
  if (bytes.length >= count) return bytes;
  const reason = `the kernel would read ${count} bytes, and there are only ${bytes.length}`;
  throw new PrintfError("short-bytes", reason, { expected: `${count} bytes` });
}

function bytesOfArray(argument: unknown, expected: string): Uint8Array {
  if (!Array.isArray(argument)) throw wrongType(expected, argument);
  for (const byte of argument) {
    // A C array of plain `char` may hold negative values.
    if (!Number.isInteger(byte) || byte < -128 || byte > 255) throw wrongType("a byte in the array", byte);
  }
  return Uint8Array.from(argument);
}

function bytesArgument(cType: string, count: number): ArgumentType<Bytes, Uint8Array> {
  const jsType = `${count} bytes`;
  return { cType, jsType, read: (argument) => readBytes(argument, count, jsType), parse: parseHexBytes };
}

/** Bytes of a fixed count that also have a usual way of being written. */
export function textOrBytesArgument(
  cType: string,
  count: number,
  sample: string,
  parse: (text: string) => Uint8Array,
): ArgumentType<Bytes | string, Uint8Array> {
  const jsType = `${count} bytes, or text such as "${sample}"`;
  return {
    cType,
    jsType,
    read: (argument) => (typeof argument === "string" ? parse(argument) : readBytes(argument, count, jsType)),
    parse,
  };
}

function structArgument<Struct extends object>(
  cType: string,
  fields: readonly (keyof Struct & string)[],
): ArgumentType<Struct, Struct> {
  const jsType = `an object with ${fields.join(", ")}`;
  return {
    cType,
    jsType,
    read(argument) {
      for (const field of fields) structWith(argument, field, jsType);
      return argument;
    },
  };
}

/**
 * Ready-made argument types for your own extensions.
 *
 * @example
 * argumentTypes.address; // the pointer itself, as a bigint
 * argumentTypes.string;
 * argumentTypes.integer("dev_t *", 4); // an unsigned integer of 4 bytes, as a bigint
 * argumentTypes.bytes("const u8 *", 3); // at least 3 bytes
 * argumentTypes.struct<{ x: number; y: number }>("struct point *", ["x", "y"]);
 */
export const argumentTypes: {
  readonly address: typeof addressArgument;
  readonly string: typeof stringArgument;
  readonly integer: typeof integerArgument;
  readonly bytes: typeof bytesArgument;
  readonly struct: typeof structArgument;
} = /* @__PURE__ */ Object.freeze({
  address: addressArgument,
  string: stringArgument,
  integer: integerArgument,
  bytes: bytesArgument,
  struct: structArgument,
});
