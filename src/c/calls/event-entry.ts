/** The record of a trace event, which its `TP_printk` knows as `__entry`. */

import type { Declared } from "../expression/declarations.js";
import { parseDeclaration } from "../preprocess/declared-names.js";

const LONGEST_EVENT = 1 << 14;
const FIELD = /\b__(?:field|field_struct|array)\s*\(([^,()]{1,200}),[\s\\]*(\w+)\s*(?:,([^()]{1,200}))?\)/g;

/** `at` is where the `TP_printk` stands. */
export function eventEntry(source: string, at: number): readonly Declared[] {
  const before = source.slice(Math.max(at - LONGEST_EVENT, 0), at);
  const start = before.lastIndexOf("TP_STRUCT__entry");
  // An event that prints another class's fields has none of its own.
  if (start < 0 || before.includes("TP_printk", start)) return [];
  const members = Array.from(before.slice(start).matchAll(FIELD), ([, type, name, length]) =>
    length === undefined ? `${type} ${name};` : `${type} ${name}[${length}];`,
  );
  return parseDeclaration(`struct { ${members.join("")} ...; } *__entry`).filter(({ name }) => name === "__entry");
}
