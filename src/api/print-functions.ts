/** The eight printing functions of one machine. */
import { checkArgs, kvasprintf, MOST_SPREAD, printToBuffer, printToString, returnValue } from "../core/collect.js";
import type { Format } from "../core/format/plan.js";
import { planOf } from "../core/format/cache.js";
import type { Machine } from "../core/machine.js";
import { snprintfOf } from "../core/shortcuts/plain-buffer.js";
import { sprintfOf } from "../core/shortcuts/plain-string.js";

type Args = readonly unknown[];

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

export function printFunctions(machine: Machine): PrintFunctions {
  const sprintf = sprintfOf(machine);
  const snprintf = snprintfOf(machine);
  const vsnprintf: PrintFunctions["vsnprintf"] = (buffer, size, format, args) =>
    checkArgs(args).length <= MOST_SPREAD
      ? snprintf(buffer, size, format, ...args)
      : returnValue(machine, printToBuffer(machine, buffer, size, planOf(format, machine), args));
  const vscnprintf: PrintFunctions["vscnprintf"] = (buffer, size, format, args) =>
    Math.min(vsnprintf(buffer, size, format, args) >>> 0, Math.max(size - 1, 0));
  return {
    sprintf,
    snprintf,
    scnprintf: (buffer, size, format, ...args) => vscnprintf(buffer, size, format, args),
    kasprintf: (format, ...args) => kvasprintf(machine, format, args),
    vsprintf: (format, args) =>
      checkArgs(args).length <= MOST_SPREAD
        ? sprintf(format, ...args)
        : printToString(machine, planOf(format, machine), args),
    vsnprintf,
    vscnprintf,
    kvasprintf: (format, args) => kvasprintf(machine, format, checkArgs(args)),
  };
}
