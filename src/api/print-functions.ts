/** The eight printing functions of one machine. */

import type { Format } from "../core/format/plan.js";
import type { Machine } from "../core/machine.js";
import { MOST_SPREAD } from "../core/shortcuts/plain.js";
import { quickSnprintf } from "../core/shortcuts/snprintf.js";
import { quickSprintf } from "../core/shortcuts/sprintf.js";
import { type Args, checkArgs } from "../core/values.js";
import { kvasprintf, vsnprintf, vsprintf } from "../core/vsnprintf.js";

export interface PrintFunctions {
  sprintf(format: Format, ...args: Args): string;
  snprintf(buffer: Uint8Array | null, size: number, format: Format, ...args: Args): number;
  scnprintf(buffer: Uint8Array | null, size: number, format: Format, ...args: Args): number;
  kasprintf(format: Format, ...args: Args): Uint8Array;
  vsprintf(format: Format, args: Args): string;
  vsnprintf(buffer: Uint8Array | null, size: number, format: Format, args: Args): number;
  vscnprintf(buffer: Uint8Array | null, size: number, format: Format, args: Args): number;
  kvasprintf(format: Format, args: Args): Uint8Array;
}

/** A shortcut takes its arguments spread, and a long list would not fit on the stack. */
function canSpread(args: Args): boolean {
  return checkArgs(args).length <= MOST_SPREAD;
}

export function printFunctions(machine: Machine): PrintFunctions {
  const sprintf = quickSprintf(machine);
  const snprintf = quickSnprintf(machine);
  const intoBuffer: PrintFunctions["vsnprintf"] = (buffer, size, format, args) =>
    canSpread(args) ? snprintf(buffer, size, format, ...args) : vsnprintf(machine, buffer, size, format, args);
  const vscnprintf: PrintFunctions["vscnprintf"] = (buffer, size, format, args) =>
    Math.min(intoBuffer(buffer, size, format, args) >>> 0, Math.max(size - 1, 0));
  return {
    sprintf,
    snprintf,
    scnprintf: (buffer, size, format, ...args) => vscnprintf(buffer, size, format, args),
    kasprintf: (format, ...args) => kvasprintf(machine, format, args),
    vsprintf: (format, args) => (canSpread(args) ? sprintf(format, ...args) : vsprintf(machine, format, args)),
    vsnprintf: intoBuffer,
    vscnprintf,
    kvasprintf: (format, args) => kvasprintf(machine, format, checkArgs(args)),
  };
}
