import { cBytes } from "../core/bytes.js";
import { PrintfError } from "../core/errors.js";
import type { Format } from "../core/format/plan.js";

/** An analysis keeps up to a kilobyte for each specifier, where printing keeps a tenth. This many fit a small heap. */
export const MAX_ANALYSED_SPECIFIERS = 1 << 17;

/** It counts without parsing, so that the refusal is quick. */
export function checkAnalysable(format: Format, analysis: string): void {
  const text = cBytes(format, "a format string");
  if (text.length <= MAX_ANALYSED_SPECIFIERS) return;
  let count = 0;
  for (const _ of text.matchAll(/%%?/g)) {
    if (++count <= MAX_ANALYSED_SPECIFIERS) continue;
    const reason = `${analysis} takes at most ${MAX_ANALYSED_SPECIFIERS} specifiers; split the format`;
    throw new PrintfError("too-large", reason);
  }
}
