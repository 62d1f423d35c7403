/** Checks every printk-like call in a C file. */

import { type Diagnostic, diagnose, type KnownArguments, UNKNOWN_ARGUMENTS } from "../../analysis/rules/check.js";
import type { RuleName } from "../../analysis/rules/rules.js";
import type { Machine } from "../../core/machine.js";
import { callArguments } from "../../source/call-arguments.js";
import { formatText } from "../../source/format-text.js";
import type { Printer } from "../../source/printk-family.js";
import { type Call, type Scan, scan } from "../../source/scanner.js";

export interface Checker {
  readonly machine: Machine;
  readonly rules: ReadonlySet<RuleName>;
  readonly findPrinter: (name: string) => Printer | undefined;
}

/** Lines and columns count from 1, and columns count characters. */
export interface SourceFinding {
  readonly diagnostic: Diagnostic;
  readonly line: number;
  readonly column: number;
  readonly endColumn: number;
  readonly callLine: number;
  readonly lineText: string;
}

export interface SourceReport {
  readonly findings: readonly SourceFinding[];
  readonly calls: number;
}

interface Placed {
  readonly diagnostic: Diagnostic;
  readonly start: number;
  readonly end: number;
  readonly call: Call;
}

/** A specifier that the macro after it may complete. */
const UNFINISHED = /^%[-+ #\d.*]*[hlLzt]{0,2}(?:p[Ii]?)?$/;

function formatIndexOf(call: Call, printer: Printer, source: string): number {
  if (printer.formatIndex !== undefined) return printer.formatIndex;
  const first = call.args.findIndex((tokens) => tokens.some(({ kind }) => kind === "string"));
  const hasPercent = call.args[first]?.some(
    ({ kind, start, end }) => kind === "string" && source.slice(start, end).includes("%"),
  );
  return hasPercent || printer.isVariadic ? first : -1;
}

function checkCall(
  call: Call,
  source: string,
  file: Scan,
  { machine, rules, findPrinter }: Checker,
): Placed[] | undefined {
  const usual = findPrinter(call.name) as Printer;
  // A file that defines the name itself may have given it other parameters.
  const printer =
    file.macros.has(call.name) && !usual.isOwn ? { ...usual, formatIndex: undefined, isVariadic: false } : usual;
  const index = formatIndexOf(call, printer, source);
  const { segments, knownFromStart, knownToEnd } = formatText(call.args[index] ?? [], source, file, call);
  if (segments.length === 0) return undefined;
  const passed =
    printer.formatIndex !== undefined && !printer.isVariadic
      ? UNKNOWN_ARGUMENTS
      : callArguments(call.args.slice(index + 1), source, file, call);
  return segments.flatMap(({ text, offsets }, position) => {
    const endsFormat = knownToEnd && position === segments.length - 1;
    let known: KnownArguments = position === 0 && knownFromStart ? passed : UNKNOWN_ARGUMENTS;
    if (!endsFormat || !printer.isVariadic) known = { ...UNKNOWN_ARGUMENTS, texts: known.texts };
    return diagnose(machine, text, known, rules)
      .filter(({ span }) => endsFormat || !UNFINISHED.test(text.slice(span.start)))
      .filter(
        ({ rule }) => !printer.mayHaveOwnConversions || (rule !== "unsupported-conversion" && rule !== "bare-percent"),
      )
      .map((diagnostic) => {
        const { start, end } = diagnostic.span;
        return { diagnostic, call, start: offsets[start], end: Math.max(offsets[end], offsets[start] + 1) };
      });
  });
}

function lineFinder(source: string): (offset: number) => { line: number; start: number; end: number } {
  const starts = [0];
  for (let at = source.indexOf("\n"); at >= 0; at = source.indexOf("\n", at + 1)) starts.push(at + 1);
  return (offset) => {
    let line = 1;
    for (let high = starts.length; line < high; ) {
      const middle = (line + high) >> 1;
      if (starts[middle] <= offset) line = middle + 1;
      else high = middle;
    }
    return { line, start: starts[line - 1], end: (starts[line] ?? source.length + 1) - 1 };
  };
}

export function checkSource(text: string, checker: Checker): SourceReport {
  const source = text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
  const file = scan(source, (name) => checker.findPrinter(name) !== undefined);
  const checked = file.calls
    .map((call) => checkCall(call, source, file, checker))
    .filter((placed) => placed !== undefined);
  const placed = checked.flat().sort((a, b) => a.start - b.start);
  if (placed.length === 0) return { findings: [], calls: checked.length };
  const lineAt = lineFinder(source);
  const findings = placed.map(({ diagnostic, start, end, call }) => {
    const line = lineAt(start);
    return {
      diagnostic,
      line: line.line,
      column: start - line.start + 1,
      endColumn: Math.min(end, line.end) - line.start + 1,
      callLine: lineAt(call.start).line,
      lineText: source.slice(line.start, line.end),
    };
  });
  return { findings, calls: checked.length };
}

const C_LIBRARY_HEADER =
  /^[ \t]*#[ \t]*include[ \t]*<(?:stdio|stdlib|string|unistd|errno|inttypes|assert|fcntl|sys\/\w+)\.h>/m;

/** Code that includes the C library has its printf, which is not the kernel's. */
export function isUserSpace(source: string): boolean {
  return C_LIBRARY_HEADER.test(source) && !isKernelModule(source) && !source.includes("__KERNEL__");
}

export function isKernelModule(source: string): boolean {
  return /^#include <linux\/module\.h>/m.test(source);
}
