/** `struct va_format`: a format and its arguments, to be printed inside another. */
import { wrongType } from "../core/errors.js";
import type { ArgumentType } from "../core/extension.js";
import { checkString, structWith } from "./fields.js";

/** `struct va_format`. */
export interface VaFormat {
  readonly fmt: string;
  readonly va: readonly unknown[];
}

/**
 * A format with its arguments, for `%pV`.
 *
 * @example
 * sprintf("eth0: %pV", vaFormat("%d Mb/s", 100)); // => "eth0: 100 Mb/s"
 */
export function vaFormat(fmt: string, ...args: unknown[]): VaFormat {
  return { fmt, va: args };
}

const A_VA_FORMAT = "a struct va_format, such as vaFormat(fmt, ...args)";

export const vaFormatArgument: ArgumentType<VaFormat, VaFormat> = {
  cType: "struct va_format *",
  jsType: A_VA_FORMAT,
  read(argument) {
    const { fmt, va = [] } = structWith(argument, "fmt", A_VA_FORMAT);
    if (!Array.isArray(va)) throw wrongType("an array in the field va", va);
    return { fmt: checkString(fmt, "a string in the field fmt"), va };
  },
  notation: "vaFormat",
};
