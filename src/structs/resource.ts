import type { ArgumentType } from "../core/extension.js";
import { type Integer, unsigned } from "../core/values.js";
import { fieldInteger, integerField, structWith } from "./fields.js";

/** A range of I/O ports. @example resource(0x3f8, 0x3ff, IORESOURCE_IO) */
export const IORESOURCE_IO = 0x100;
/** A range of memory. @example resource(0x1000, 0x1fff, IORESOURCE_MEM) */
export const IORESOURCE_MEM = 0x200;
/** Register offsets; it prints as `io`. @example resource(0, 0xff, IORESOURCE_REG) */
export const IORESOURCE_REG = 0x300;
/** Interrupt lines. @example resource(4, 4, IORESOURCE_IRQ) */
export const IORESOURCE_IRQ = 0x400;
/** DMA channels. @example resource(2, 2, IORESOURCE_DMA) */
export const IORESOURCE_DMA = 0x800;
/** Bus numbers. @example resource(0, 0xff, IORESOURCE_BUS) */
export const IORESOURCE_BUS = 0x1000;
/** Prints as `pref`. @example IORESOURCE_MEM | IORESOURCE_PREFETCH */
export const IORESOURCE_PREFETCH = 0x2000;
/** Prints as `64bit`. @example IORESOURCE_MEM | IORESOURCE_MEM_64 */
export const IORESOURCE_MEM_64 = 0x100000;
/** Prints as `window`. @example IORESOURCE_MEM | IORESOURCE_WINDOW */
export const IORESOURCE_WINDOW = 0x200000;
/** Prints as `disabled`. @example IORESOURCE_IO | IORESOURCE_DISABLED */
export const IORESOURCE_DISABLED = 0x10000000;
/** No address yet, so `%pR` prints the size. @example IORESOURCE_MEM | IORESOURCE_UNSET */
export const IORESOURCE_UNSET = 0x20000000;
/** Claimed by a driver; only `%pr` shows it. @example IORESOURCE_MEM + IORESOURCE_BUSY */
export const IORESOURCE_BUSY = 0x80000000;

/** `struct range`. Both ends are inside it. */
export interface Range<Value = Integer> {
  readonly start: Value;
  readonly end: Value;
}

/** `struct resource`. */
export interface Resource<Value = Integer> extends Range<Value> {
  readonly flags: Value;
}

/**
 * A `struct range`.
 *
 * @example
 * sprintf("%pra", range(0, 0xfff)); // => "[range 0x0000000000000000-0x0000000000000fff]"
 */
export function range(start: Integer, end: Integer): Range {
  return { start, end };
}

/**
 * A `struct resource`; of memory, unless the flags say otherwise.
 *
 * @example
 * sprintf("%pR", resource(0x3f8, 0x3ff, IORESOURCE_IO)); // => "[io  0x03f8-0x03ff]"
 */
export function resource(start: Integer, end: Integer, flags: Integer = IORESOURCE_MEM): Resource {
  return { start, end, flags };
}

/** The kinds, in the order in which the kernel tests their bits. */
export const RESOURCE_KINDS: Readonly<Record<string, number>> = {
  io: IORESOURCE_IO,
  mem: IORESOURCE_MEM,
  irq: IORESOURCE_IRQ,
  dma: IORESOURCE_DMA,
  bus: IORESOURCE_BUS,
};

/** The attributes, in the order in which they print. */
export const RESOURCE_ATTRIBUTES: Readonly<Record<string, number>> = {
  "64bit": IORESOURCE_MEM_64,
  pref: IORESOURCE_PREFETCH,
  window: IORESOURCE_WINDOW,
  disabled: IORESOURCE_DISABLED,
};

const A_RANGE = "a struct range, such as range(start, end)";
const A_RESOURCE = "a struct resource, such as resource(start, end, flags)";

export const rangeArgument: ArgumentType<Range, Range<bigint>> = {
  cType: "const struct range *",
  jsType: A_RANGE,
  read(argument) {
    const struct = structWith(argument, "start", A_RANGE);
    return { start: unsigned(integerField(struct, "start"), 8), end: unsigned(integerField(struct, "end"), 8) };
  },
  notation: "range",
};

export const resourceArgument: ArgumentType<Resource, Resource<bigint>> = {
  cType: "struct resource *",
  jsType: A_RESOURCE,
  read(argument, { arch }) {
    const { start, end, flags } = structWith(argument, "flags", A_RESOURCE);
    return {
      start: unsigned(fieldInteger(start, "start"), arch.physAddrBytes),
      end: unsigned(fieldInteger(end, "end"), arch.physAddrBytes),
      flags: unsigned(fieldInteger(flags, "flags"), arch.wordBytes),
    };
  },
  notation: "resource",
};
