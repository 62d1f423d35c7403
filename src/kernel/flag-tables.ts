/** Checks a user's `%pG` tables, and copies them so that nothing can change them later. */

import type { FlagNames, FlagTables } from "../core/config.js";
import { badOption } from "../core/errors.js";
import { isStruct } from "../structs/fields.js";

function isMask(mask: unknown): mask is string | number {
  if (typeof mask === "string") return /^(?:0x[\da-f]{1,16}|\d{1,20})$/i.test(mask);
  return Number.isSafeInteger(mask) && (mask as number) >= 0;
}

/** The kernel's names are C identifiers. Anything else is more likely a file in the wrong encoding. */
function identifier(name: unknown): string {
  if (typeof name === "string" && /^\w+$/.test(name)) return name;
  throw badOption("each name in flags", "ASCII letters, digits and underscores", name);
}

function frozenList<Item>(name: string, list: unknown, copy: (item: unknown) => Item): readonly Item[] {
  if (!Array.isArray(list)) throw badOption(`flags.${name}`, "a list", list);
  return Object.freeze(Array.from(list, (item) => Object.freeze(copy(item))));
}

function names(table: string, list: unknown): FlagNames {
  return frozenList(table, list, (entry) => {
    if (Array.isArray(entry) && isMask(entry[1])) return [identifier(entry[0]), entry[1]] as const;
    const culprit: unknown = Array.isArray(entry) ? entry[1] : entry;
    throw badOption(`each entry of flags.${table}`, 'a name and a mask, such as ["read", "0x1"]', culprit);
  });
}

function bitCount(name: string, value: unknown): number {
  if (Number.isInteger(value) && (value as number) >= 0 && (value as number) <= 64) return value as number;
  throw badOption(`flags.${name}`, "a number of bits from 0 to 64", value);
}

function pageField(field: unknown): FlagTables["pageFields"][number] {
  if (!isStruct(field))
    throw badOption("each entry of flags.pageFields", "an object with name, width and shift", field);
  const { name, width, shift } = field;
  return {
    name: identifier(name),
    width: bitCount("pageFields.width", width),
    shift: bitCount("pageFields.shift", shift),
  };
}

/** Fields that do not lie within a word cannot exist on that machine, and are left out. */
export function resolveFlagTables(tables: unknown, wordBytes: number): FlagTables {
  if (!isStruct(tables)) throw badOption("flags", "an object with page, vma, gfp, pageFlagBits and pageFields", tables);
  const fields = frozenList("pageFields", tables.pageFields, pageField);
  return Object.freeze({
    page: names("page", tables.page),
    vma: names("vma", tables.vma),
    gfp: names("gfp", tables.gfp),
    pageFlagBits: bitCount("pageFlagBits", tables.pageFlagBits),
    pageFields: Object.freeze(fields.filter(({ width, shift }) => width > 0 && width + shift <= 8 * wordBytes)),
  });
}
