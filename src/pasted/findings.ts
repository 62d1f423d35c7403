/** What `check` finds in a pasted call. */

import type { Span } from "../analysis/spans.js";
import type { Call } from "../c/calls/call.js";
import { offsetsOf } from "../c/calls/format-text.js";
import { checkCall, type Judge, type Placed } from "../check/check-call.js";
import type { Diagnostic } from "../check/diagnostic.js";
import type { Edit } from "../check/model/rule.js";
import { decodeUtf8 } from "../core/bytes.js";
import type { Format } from "../core/format/plan.js";

/** A mistake in a pasted call. */
export interface CallDiagnostic extends Diagnostic {
  /** The pasted text with the fix made. Absent if the fix needs a person. */
  readonly fixedSource?: string;
}

/** A log level, or text that only a build knows. The format as it is printed has neither. */
const UNPRINTED_START = /^.*(?:\cA.|[\cB\cC])/s;

/** The rules see each stretch of known text on its own. */
function spanIn(format: string, { start, diagnostic: { span } }: Placed, call: Call): Span {
  const { segments } = call.format;
  const { text = "" } = segments.findLast((segment) => offsetsOf(segment)[0] <= start) ?? segments[0] ?? {};
  const printed = text.replace(UNPRINTED_START, "");
  const shift = Math.max(format.indexOf(printed), 0) - (text.length - printed.length);
  const moved = (index: number): number => Math.min(Math.max(index + shift, 0), format.length);
  return { start: moved(span.start), end: moved(span.end) };
}

function edited(source: string, edits: readonly Edit[]): string {
  return edits
    .toSorted((a, b) => a.start - b.start || a.end - b.end)
    .reduceRight((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), source);
}

export function diagnosticsOf(call: Call, format: Format, judge: Judge): CallDiagnostic[] {
  const text = typeof format === "string" ? format : decodeUtf8(format);
  return checkCall(call, judge).map((placed) => ({
    ...placed.diagnostic,
    span: spanIn(text, placed, call),
    ...(placed.edits && { fixedSource: edited(call.file.source, placed.edits) }),
  }));
}
