/** Turns whatever a command throws into a message and an exit status. There is never a stack trace. */

import { decodeUtf8 } from "../core/bytes.js";
import { PrintfError } from "../core/errors.js";
import type { Format } from "../core/format/plan.js";
import type { Machine } from "../core/machine.js";
import { advised, withoutJavaScript } from "./advice.js";
import { Exit, writeError } from "./output.js";
import { marked, visible } from "./terminal.js";

export const FAILED = 1;
export const MISUSED = 2;

export function note(message: string): void {
  writeError(`kprintf: ${visible(message)}\n`);
}

export function reportFailure(error: unknown): number {
  if (error instanceof Exit) return error.status;
  note(withoutJavaScript(error instanceof Error ? error.message : String(error)));
  return error instanceof PrintfError && error.code !== "bad-option" ? FAILED : MISUSED;
}

/** Runs `action`; if it fails at a specifier, shows the format with a caret under it. */
export function pointingAt<Result>(machine: Machine, format: Format, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof PrintfError) || error.offset === undefined) throw error;
    const [text, start] =
      typeof format === "string"
        ? [format, error.offset]
        : [decodeUtf8(format), decodeUtf8(format.subarray(0, error.offset)).length];
    note(advised(error, machine));
    for (const line of marked(text, start, start + (error.specifier?.length ?? 1))) writeError(`  ${line}\n`);
    if (/^\s*(?:return\s+)?\w+\s*\(.*".*\)\s*;?\s*$/s.test(text))
      note("this looks like a whole call in C; give it with --call");
    throw new Exit(FAILED);
  }
}
