/** The shortcut to a string: joins the pieces of a plain format. Without it, `sprintf` takes 50% longer. */

import { isCleanAscii } from "../bytes.js";
import type { Format } from "../format/plan.js";
import type { Machine } from "../machine.js";
import { vsprintf } from "../vsnprintf.js";
import {
  chainCache,
  DECIMAL,
  HEX,
  hexAlphabet,
  hexDigitCount,
  isPlainInteger,
  type Link,
  MOST_SPREAD,
  TEXT,
} from "./plain.js";

/** Longer strings take the general path, which keeps to the limit on a result's size. */
const LONGEST_TEXT = 200;

/** Whether a string comes back from the kernel as it went in. */
function isPlainText(argument: unknown): argument is string {
  return typeof argument === "string" && argument.length <= LONGEST_TEXT && isCleanAscii(argument);
}

/** Made in one piece. With `toString(16)` and `padStart`, `sprintf` takes 6% to 10% longer. */
function hexText(value: number, link: Link<string>): string {
  const digits = hexAlphabet(link);
  const count = hexDigitCount(value, link);
  const digit = (shift: number): number => digits[(value >>> shift) & 15];
  const all = String.fromCharCode(digit(28), digit(24), digit(20), digit(16), digit(12), digit(8), digit(4), digit(0));
  return count === 8 ? all : all.slice(8 - count);
}

export function quickSprintf(machine: Machine): (format: Format, ...args: unknown[]) => string {
  const chains = chainCache(machine, (text) => text);
  const general = (format: Format, ...args: unknown[]): string => vsprintf(machine, format, args);
  return (format, ...args) => {
    if (args.length > MOST_SPREAD) return vsprintf(machine, format, args);
    const head = chains.get(format);
    if (head === null) return general(format, ...args);
    let text = head.literal;
    for (let link = head.next, index = 0; link !== null; link = link.next) {
      const argument = args[index++];
      const { conversion } = link;
      let piece: string;
      if (conversion === TEXT) {
        if (!isPlainText(argument)) return general(format, ...args);
        piece = argument;
      } else if (!isPlainInteger(argument, link)) return general(format, ...args);
      else if (conversion >= HEX) piece = hexText(argument | 0, link);
      else piece = `${conversion === DECIMAL ? argument | 0 : argument >>> 0}`;
      text = text + piece + link.literal;
    }
    return text;
  };
}
