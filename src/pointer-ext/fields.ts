/** The fixed number formats that handlers share. */
import { FieldFlag } from "../core/extension.js";
import type { Field } from "../core/format/field.js";

export function zeroPadded(width: number): Field {
  return { flags: FieldFlag.ZEROPAD, width, precision: -1 };
}

/** `0x` and at least this many digits. */
export function prefixedHex(digits: number): Field {
  return { flags: FieldFlag.SPECIAL | FieldFlag.ZEROPAD, width: 2 + digits, precision: -1 };
}
