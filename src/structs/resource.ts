/** `struct resource` and `struct range`. */
import { badText } from "../core/errors.js";
import type { ArgumentType } from "../core/extension.js";
import { type Integer, unsigned } from "../core/values.js";
import { integerField, structWith } from "./fields.js";
import { parseInteger } from "./literals.js";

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

function wordsOf(text: string): string[] {
  return text
    .trim()
    .replace(/^\[(.*)\]$/s, "$1")
    .split(/\s+/)
    .join(" ")
    .replace(/ ?- ?/, "-")
    .trim()
    .split(" ");
}

function parseEnds(text: string, expected: string, radixPrefix = ""): Range<bigint> {
  const ends = text.split("-").map((end) => parseInteger(/^0x/i.test(end) ? end : radixPrefix + end, expected));
  if (ends.length > 2) throw badText(expected, text);
  return { start: ends[0], end: ends[ends.length - 1] };
}

export function parseRange(text: string): Range {
  return parseEnds(
    wordsOf(text)
      .join(" ")
      .replace(/^range /, ""),
    "a range such as 0x1000-0x1fff",
  );
}

/** Reads `0x1000-0x1fff`, and whatever `%pR` or `%pr` prints. */
function parseResource(text: string): Resource {
  const expected = "a resource such as 0x1000-0x1fff, io 0x3f8-0x3ff or mem 0x1000-0x1fff pref";
  const words = wordsOf(text).reverse();
  const kind = Object.hasOwn(RESOURCE_KINDS, words.at(-1) ?? "") ? (words.pop() as string) : "mem";
  let flags = BigInt(RESOURCE_KINDS[kind]);
  const isSize = words.at(-1) === "size";
  if (isSize) words.pop();
  const { start, end } = parseEnds(words.pop() ?? "", expected, kind === "bus" ? "0x" : "");
  for (let word = words.pop(); word !== undefined; word = words.pop()) {
    if (word === "flags") flags = parseInteger(words.pop() ?? "", expected);
    else if (Object.hasOwn(RESOURCE_ATTRIBUTES, word)) flags |= BigInt(RESOURCE_ATTRIBUTES[word]);
    else throw badText(expected, text);
  }
  return isSize ? resource(0, start - 1n, flags | BigInt(IORESOURCE_UNSET)) : resource(start, end, flags);
}

const A_RANGE = "a struct range, such as range(start, end)";
const A_RESOURCE = "a struct resource, such as resource(start, end, flags)";

export const rangeArgument: ArgumentType<Range, Range<bigint>> = {
  cType: "const struct range *",
  jsType: A_RANGE,
  read(argument) {
    const struct = structWith(argument, "start", A_RANGE);
    return { start: unsigned(integerField(struct, "start"), 8), end: unsigned(integerField(struct, "end"), 8) };
  },
  parse: parseRange,
};

export const resourceArgument: ArgumentType<Resource, Resource<bigint>> = {
  cType: "struct resource *",
  jsType: A_RESOURCE,
  read(argument, { arch }) {
    const struct = structWith(argument, "flags", A_RESOURCE);
    return {
      start: unsigned(integerField(struct, "start"), arch.physAddrBytes),
      end: unsigned(integerField(struct, "end"), arch.physAddrBytes),
      flags: unsigned(integerField(struct, "flags"), arch.wordBytes),
    };
  },
  parse: parseResource,
};
