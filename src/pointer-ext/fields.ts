/** The fixed number formats that handlers share. */
import { FieldFlag, type Shape } from "../core/extension.js";
import type { Field } from "../core/format/field.js";

export function zeroPadded(width: number): Field {
  return { flags: FieldFlag.ZEROPAD, width, precision: -1 };
}

/** `0x` and at least this many digits. */
export function prefixedHex(digits: number): Field {
  return { flags: FieldFlag.SPECIAL | FieldFlag.ZEROPAD, width: 2 + digits, precision: -1 };
}

/** What `prefixedHex` prints of a value that needs no more digits. */
export function prefixedHexShape(digits: number): Shape {
  return { min: 2 + digits, max: 2 + digits, pattern: /0x[\da-f]+/ };
}
