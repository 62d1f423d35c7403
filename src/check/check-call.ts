/** Applies the rules to one call. */

import { boundsOfPlan } from "../analysis/bounds.js";
import { placeSteps, type Span } from "../analysis/spans.js";
import type { CFile } from "../c/calls/c-file.js";
import type { Call } from "../c/calls/call.js";
import { offsetsOf, wholeText } from "../c/calls/format-text.js";
import { TypeReader } from "../c/calls/types.js";
import { spelled, type Token } from "../c/lex/tokens.js";
import { MODULE_NAME, SOME_TEXT } from "../c/preprocess/macros.js";
import type { Family } from "../c/preprocess/printer.js";
import type { Project } from "../c/preprocess/project.js";
import { parseFormat } from "../core/format/parse.js";
import { takesValue } from "../core/format/plan.js";
import type { Machine } from "../core/machine.js";
import { createMachine, type KernelOptions } from "../kernel/options.js";
import { type Diagnostic, diagnose, type KnownArguments, toDiagnostic, UNKNOWN_ARGUMENTS } from "./check-format.js";
import {
  bufferTooSmall,
  levelBeforeComma,
  levelTwice,
  nonLiteralFormat,
  readsStoredPointer,
} from "./rules/call-rules.js";
import type { PlacedFinding } from "./rules/finding.js";
import type { RuleName } from "./rules/index.js";
import { scanFindings } from "./rules/scan-rules.js";
import type { ValueType } from "./rules/value-type.js";

export interface Checker {
  readonly machine: Machine;
  readonly rules: ReadonlySet<RuleName>;
  readonly project: Project;
}

export function createChecker(kernel: KernelOptions, rules: ReadonlySet<RuleName>, project: Project): Checker {
  return { machine: createMachine(kernel), rules, project };
}

/** What to write in place of a span of the source. */
export interface Edit extends Span {
  readonly text: string;
}

/** A diagnostic, with its extent in the source. */
export interface Placed extends Span {
  readonly diagnostic: Diagnostic;
  /** The fix, where it can be written out. */
  readonly edits?: readonly Edit[];
  /** Whether those edits are surely what the author meant, so that they may be applied unseen. */
  readonly isCertain?: boolean;
}

/** A specifier that the macro after it may complete. */
const UNFINISHED = /^%[-+ #\d.*]*[hlLzt]{0,2}(?:p[Ii]?)?$/;
const ADDS_LEVEL: readonly (Family | undefined)[] = ["pr", "dev", "netdev"];
/** How far before a call its argument's IS_ERR() test, and its event's fields, are looked for. */
const TEST_DISTANCE = 200;
const EVENT_DISTANCE = 1 << 14;

export class CallChecker {
  private readonly file: CFile;
  private readonly checker: Checker;
  private readonly types: TypeReader;

  constructor(file: CFile, checker: Checker) {
    this.file = file;
    this.checker = checker;
    this.types = new TypeReader(file, checker.machine.config);
  }

  check(call: Call): Placed[] {
    const { segments, knownFromStart, knownToEnd } = call.format;
    if (segments.length === 0) return this.nonLiteral(call);
    return segments.flatMap((segment, position) => {
      const endsFormat = knownToEnd && position === segments.length - 1;
      const passed = position === 0 && knownFromStart ? this.argumentsOf(call) : UNKNOWN_ARGUMENTS;
      const known = endsFormat ? passed : { ...passed, atLeast: 0, atMost: Number.POSITIVE_INFINITY };
      const diagnostics = this.diagnose(call, segment.text, known);
      const offsets = diagnostics.length === 0 ? [] : offsetsOf(segment);
      return diagnostics
        .filter(({ span }) => endsFormat || !UNFINISHED.test(segment.text.slice(span.start)))
        .flatMap((diagnostic) => placed(diagnostic, offsets));
    });
  }

  private diagnose(call: Call, format: string, known: KnownArguments): Diagnostic[] {
    const { machine, rules } = this.checker;
    const { family, isPresumed, formatIndex, name } = call.printer;
    const diagnostics = (findings: readonly (PlacedFinding | undefined)[]): Diagnostic[] =>
      findings.flatMap((finding) => (finding && rules.has(finding.rule) ? toDiagnostic(machine, format, finding) : []));
    const isWhole = wholeText(call.format) !== undefined;
    if (family === "scan") return isWhole ? diagnostics(scanFindings(format, known)) : [];
    const comma =
      isWhole && call.args[0]?.tokens[0]?.kind === "string" ? levelBeforeComma(format, call.atLeast) : undefined;
    if (comma !== undefined) return diagnostics([comma]);
    // A function that only looks like a printer may have a language of its own.
    const isFormat = format.includes("%") || (known.atLeast > 0 && !isPresumed);
    const mayHaveOwnConversions =
      isPresumed && (family === "silent" || (formatIndex === undefined && !/print[fk]$/.test(name)));
    const ofFormat = (isFormat ? diagnose(machine, format, known, rules) : []).filter(
      ({ rule }) => !mayHaveOwnConversions || (rule !== "unsupported-conversion" && rule !== "bare-percent"),
    );
    const ofCall = [
      ...(format.includes("\x01") ? levelTwice(format, ADDS_LEVEL.includes(family)) : []),
      ...(isWhole && family === "event" ? this.eventFindings(call, format, known) : []),
      isWhole && (family === "sprintf" || family === "snprintf") ? this.bufferFinding(call, format) : undefined,
    ];
    return [...diagnostics(ofCall), ...ofFormat].sort((a, b) => a.span.start - b.span.start);
  }

  private typeOf(tokens: readonly Token[] | undefined, call: Call): ValueType | undefined {
    // A name in a macro's body may be declared there, or wherever the macro is used.
    const isInSight =
      tokens !== undefined && call.within === undefined && tokens.every(({ kind, at }) => kind !== "name" || at >= 0);
    return isInSight ? this.types.typeOf(tokens, call.start) : undefined;
  }

  private argumentsOf(call: Call): KnownArguments {
    const { atLeast, atMost, format, start } = call;
    const args = call.args.slice(0, call.placed).map(({ tokens }) => tokens);
    const hasPointers = call.printer.family === "scan" || /%[^a-zA-Z%]*[p*]/.test(format.segments[0].text);
    const before = hasPointers ? this.file.source.slice(Math.max(start - TEST_DISTANCE, 0), start).trimEnd() : "";
    // First in the branch of `if (IS_ERR(x))`, `x` is an error pointer, and is spelled so for the rules.
    const asTested = (text: string): string =>
      before.endsWith(`(IS_ERR(${text}))`) || before.endsWith(`(IS_ERR(${text})) {`) ? `ERR_CAST(${text})` : text;
    const texts = hasPointers
      ? args.map((tokens) => (before.includes("IS_ERR") ? asTested(spelled(tokens)) : spelled(tokens)))
      : [];
    return { texts, atLeast, atMost, typeOf: (index) => this.typeOf(args[index], call) };
  }

  /** Most buffers are pointers that the function was given, and this is far quicker than finding their declarations. */
  private mayBeArray(tokens: readonly Token[]): boolean {
    if (tokens.length !== 1) return tokens.every(({ text }) => text !== "+");
    const [{ text, at }] = tokens;
    const { outline, source } = this.file;
    const start = outline.functions.start(outline.functions.rowAt(at));
    return !new RegExp(`\\*\\s*${text.replace(/\W/g, "")}\\s*[,)]`).test(
      source.slice(start, Math.min(at, start + 300)).split("{", 1)[0],
    );
  }

  private bufferFinding(call: Call, format: string): PlacedFinding | undefined {
    const { machine } = this.checker;
    const [buffer, size] = call.before.map(({ tokens }) => tokens);
    const type = this.mayBeArray(buffer ?? []) ? this.typeOf(buffer, call) : undefined;
    if (type?.kind !== "array" || !type.bytes) return undefined;
    const name = spelled(buffer);
    const isWholeArray =
      size === undefined ||
      [`sizeof(${name})`, `sizeof${name}`, `ARRAY_SIZE(${name})`].includes(spelled(size).replaceAll(" ", ""));
    const limit = isWholeArray ? type.bytes : this.types.constant(size);
    if (!limit) return undefined;
    const known = format.replaceAll(SOME_TEXT, "").replaceAll(MODULE_NAME, "");
    const { min, max } = boundsOfPlan(parseFormat(known, machine), machine.config);
    const bounds = { min, max: known === format ? max : Number.POSITIVE_INFINITY };
    return bufferTooSmall(format, bounds, {
      name,
      room: Math.min(limit, type.bytes),
      isBounded: size !== undefined && limit <= type.bytes,
    });
  }

  private eventFindings(call: Call, format: string, known: KnownArguments): (PlacedFinding | undefined)[] {
    const before = this.file.source.slice(Math.max(call.start - EVENT_DISTANCE, 0), call.start);
    const event = before.slice(before.lastIndexOf("TP_STRUCT__entry"));
    // An event that prints another class's fields has none of its own.
    if (event.includes("TP_printk") || known.atLeast > call.placed) return [];
    const pointers = new Set(Array.from(event.matchAll(/\b__field\s*\([^,()]*\*\s*,\s*(\w+)/g), ([, name]) => name));
    const steps = placeSteps(format, parseFormat(format, this.checker.machine)).filter(({ step }) => takesValue(step));
    return steps.map((each) =>
      readsStoredPointer(each, spelled(call.args[each.step.argument]?.tokens ?? []), pointers),
    );
  }

  private nonLiteral({ formatTokens: [first, ...rest], atMost, printer }: Call): Placed[] {
    // A name in capitals is likely a macro for a literal.
    const isVariable =
      first?.at >= 0 &&
      [first, ...rest].every(({ kind, text }) => kind !== "parameter" && !/^[A-Z][A-Z\d_]+$/.test(text));
    if (!isVariable || atMost !== 0 || printer.family === "scan" || !this.checker.rules.has("non-literal-format"))
      return [];
    const expression = spelled([first, ...rest]);
    return [
      {
        diagnostic: toDiagnostic(this.checker.machine, "", nonLiteralFormat(expression)),
        start: first.at,
        end: first.at + expression.length,
      },
    ];
  }
}

/** A fault in the text that a wrapper adds is the wrapper's. Only a wrong count may be the call's. */
function placed(diagnostic: Diagnostic, offsets: readonly number[]): Placed[] {
  const { start, end } = diagnostic.span;
  const own = offsets.slice(start, Math.max(end, start + 1)).filter((offset) => offset >= 0);
  const first =
    own[0] ?? (diagnostic.rule.endsWith("-arguments") ? offsets.findLast((offset) => offset >= 0) : undefined);
  if (first === undefined) return [];
  const span = { start: first, end: Math.max(own.length > 0 ? offsets[end] : 0, (own.at(-1) ?? first) + 1) };
  const { replacement: text } = diagnostic.fix;
  const isVerbatim = own.length === end - start && span.end - span.start === own.length;
  const edits = text !== undefined && isVerbatim ? [{ ...span, text }] : undefined;
  return [{ diagnostic, ...span, edits, isCertain: edits !== undefined && diagnostic.rule === "double-0x" }];
}
