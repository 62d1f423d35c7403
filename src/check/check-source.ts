/** Checks every printk-like call in a C file. */

import { CFile } from "../c/calls/c-file.js";
import { wholeText } from "../c/calls/format-text.js";
import { LineCursor } from "../c/lex/lines.js";
import { CallChecker, type Checker } from "./check-call.js";
import type { Diagnostic } from "./check-format.js";

/** Lines and columns count from 1, and columns count characters. */
export interface SourceFinding {
  readonly diagnostic: Diagnostic;
  readonly line: number;
  readonly column: number;
  readonly endColumn: number;
  readonly callLine: number;
  readonly lineText: string;
}

export interface CheckedCall {
  readonly findings: readonly SourceFinding[];
  /** Whether its whole format was known, and the call was not cut off. */
  readonly wasRead: boolean;
}

/** `isWanted` chooses among the calls by their first and last lines. */
export function* checkSource(
  text: string,
  path: string,
  checker: Checker,
  isWanted?: (first: number, last: number) => boolean,
): Generator<CheckedCall> {
  const file = new CFile(text, path, checker.project);
  const calls = new CallChecker(file, checker);
  const lines = new LineCursor(file.source);
  for (const call of file.calls()) {
    if (isWanted?.(lines.moveTo(call.start).line, lines.moveTo(call.end - 1).line) === false) continue;
    const findings = calls.check(call).map(({ diagnostic, start, end }) => {
      const callLine = lines.moveTo(call.start).line;
      const { line, start: lineStart, end: lineEnd } = lines.moveTo(start);
      const columns = { column: start - lineStart + 1, endColumn: Math.min(end, lineEnd) - lineStart + 1 };
      return { diagnostic, line, ...columns, callLine, lineText: file.source.slice(lineStart, lineEnd) };
    });
    // A wrapper's definition hands a format on, and its uses are the calls.
    const isWhole = wholeText(call.format) !== undefined;
    const handsOn = call.within !== undefined && !isWhole;
    if (!handsOn || findings.length > 0) yield { findings, wasRead: handsOn || (isWhole && !call.isCut) };
  }
}
