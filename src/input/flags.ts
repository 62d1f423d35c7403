/** Page, VMA and allocation flags: a number, names, or what the kernel printed. */

import { badText } from "../core/errors.js";
import type { OwnNames } from "./c-constant.js";
import { parseInteger } from "./literals.js";
import { asHex, tryNumber } from "./numbers.js";
import { plainText, type Reading } from "./reader.js";

/** As in `gfp_mask=0xcc0(GFP_KERNEL)`. The number has every bit; the names depend on the kernel. */
const NUMBER_AND_NAMES = /^(?:\w+[:=] ?)?((?:0x)?[\da-f]+) ?\([\w|=]*\),?$/i;

export function readFlags(given: string, table: "page" | "vma" | "gfp", reading: Reading): bigint {
  const text = plainText(given);
  const [, number] = NUMBER_AND_NAMES.exec(text) ?? [];
  if (number !== undefined) return asHex(number);
  if (text === "") return 0n;
  const { flags } = reading.kernel;
  const maskOf: OwnNames = (name) => {
    const printed = table === "vma" && name.startsWith("VM_") ? name.slice(3).toLowerCase() : name;
    const mask = flags[table].find(([known]) => known === printed)?.[1];
    return mask === undefined ? undefined : BigInt(mask);
  };
  const partOf = (part: string): bigint => {
    const [, name, digits] = /^\s*(\w+)=(\w+)\s*$/.exec(part) ?? [];
    const field = table === "page" ? flags.pageFields.find((known) => known.name === name) : undefined;
    const value = field ? parseInteger(digits) << BigInt(field.shift) : tryNumber(part, "flags", reading, maskOf);
    if (value === undefined) throw badText(`an integer, or names joined by | such as ${flags[table][0]?.[0]}`, part);
    return value;
  };
  // Between bars, a number may be bare hex, which it cannot be in C.
  const expression = /[()?]/.test(text) ? tryNumber(text, "flags", reading, maskOf) : undefined;
  return expression ?? text.split("|").reduce((value, part) => value | partOf(part), 0n);
}
