/** C's integer types as the kernel spells them, and the named constants that depend on them. */
import type { Architecture, KernelConfig } from "../core/config.js";

export interface IntegerType {
  readonly bits: number;
  readonly isSigned: boolean;
}

export interface CValue extends IntegerType {
  readonly value: bigint;
}

export const INT: IntegerType = { bits: 32, isSigned: true };

export function converted(value: bigint, { bits, isSigned }: IntegerType): CValue {
  if (bits === 1) return { bits, isSigned, value: value === 0n ? 0n : 1n };
  return { bits, isSigned, value: isSigned ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value) };
}

const KEYWORDS = /^(?:(?:unsigned|signed|char|short|int|long)(?: |$))+$/;
const SIZED = /^(?:(?:__)?([su]|[lb]e)(8|16|32|64)|(u_?)?int(8|16|32|64)_t)$/;
const TYPEDEFS: Readonly<Record<string, string>> = {
  size_t: "ulong",
  uintptr_t: "ulong",
  ulong: "unsigned long",
  u_long: "ulong",
  ssize_t: "long",
  intptr_t: "long",
  ptrdiff_t: "long",
  uint: "u32",
  u_int: "u32",
  ushort: "u16",
  u_short: "u16",
  u_char: "u8",
  gfp_t: "u32",
  dev_t: "u32",
  pid_t: "int",
  loff_t: "s64",
  time64_t: "s64",
  ktime_t: "s64",
  sector_t: "u64",
  netdev_features_t: "u64",
  resource_size_t: "phys_addr_t",
};

/** `name` has single spaces and no qualifiers. */
export function integerType(name: string, arch: Architecture): IntegerType | undefined {
  if (Object.hasOwn(TYPEDEFS, name)) return integerType(TYPEDEFS[name], arch);
  if (name === "bool" || name === "_Bool") return { bits: 1, isSigned: false };
  if (name === "phys_addr_t") return { bits: 8 * arch.physAddrBytes, isSigned: false };
  if (name === "dma_addr_t") return { bits: 8 * arch.dmaAddrBytes, isSigned: false };
  const sized = SIZED.exec(name);
  if (sized !== null) return { bits: Number(sized[2] ?? sized[4]), isSigned: sized[2] ? sized[1] === "s" : !sized[3] };
  if (name.length > 40 || !KEYWORDS.test(name)) return undefined;
  const longs = name.split("long").length - 1;
  const bits = name.includes("char")
    ? 8
    : name.includes("short")
      ? 16
      : [32, 8 * arch.wordBytes, 64][Math.min(longs, 2)];
  // The kernel is built with an unsigned plain char.
  return { bits, isSigned: name !== "char" && !name.includes("unsigned") };
}

const LIMIT_TYPES: Readonly<Record<string, string>> = {
  SCHAR: "s8",
  UCHAR: "u8",
  SHRT: "s16",
  USHRT: "u16",
  LLONG: "s64",
  ULLONG: "u64",
};

function limit(name: string, arch: Architecture): CValue | undefined {
  const [, of, end] = /^([A-Z\d_]+)_(MIN|MAX)$/.exec(name) ?? [];
  if (of === undefined) return undefined;
  const spelled = LIMIT_TYPES[of] ?? of.toLowerCase();
  // PID_MAX and its like are not the limits of a type.
  const hasSuffix = /^(?:s?size|phys_addr|resource_size|time64|u?intptr|u?int\d+)$/.test(spelled);
  const type = integerType(hasSuffix ? `${spelled}_t` : spelled, arch);
  if (type === undefined) return undefined;
  const max = (1n << BigInt(type.bits - (type.isSigned ? 1 : 0))) - 1n;
  return { ...type, value: end === "MAX" ? max : type.isSigned ? -max - 1n : 0n };
}

/** The headers write sizes in hex, so `SZ_2G` is unsigned, and the larger ones have 64 bits. */
function size(name: string): CValue | undefined {
  const [, count, unit] = /^SZ_([1-9]\d{0,2})([KMGT]?)$/.exec(name) ?? [];
  if (count === undefined) return undefined;
  const value = BigInt(count) << BigInt(unit === "" ? 0 : 10 * ("KMGT".indexOf(unit) + 1));
  return { value, bits: value >> 32n === 0n ? 32 : 64, isSigned: value >> 31n === 0n };
}

export function errnoNamed(name: string, kernel: KernelConfig): number | undefined {
  return Object.hasOwn(kernel.errnos, name) ? kernel.errnos[name] : undefined;
}

export function namedConstant(name: string, kernel: KernelConfig): CValue | undefined {
  const ints = new Map([
    ["true", 1],
    ["false", 0],
    ["MAX_ERRNO", 4095],
    ["BITS_PER_BYTE", 8],
    ["BITS_PER_LONG", 8 * kernel.arch.wordBytes],
  ]);
  const int = errnoNamed(name, kernel) ?? ints.get(name);
  return int === undefined ? (size(name) ?? limit(name, kernel.arch)) : { ...INT, value: BigInt(int) };
}
