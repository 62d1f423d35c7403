/** Finds the mistakes in one format. */

import { sampleOutput } from "../analysis/samples.js";
import { type PlacedStep, placeSteps, type Span } from "../analysis/spans.js";
import { counted } from "../analysis/words.js";
import { badOption } from "../core/errors.js";
import { parseFormat } from "../core/format/parse.js";
import { END, INTEGER, STAR_WIDTH, STRING, starCount, takesValue, UNSUPPORTED } from "../core/format/plan.js";
import type { Machine } from "../core/machine.js";
import { keysOf, oneOf, optionsObject } from "../structs/choices.js";
import { checkString, checkStrings } from "../structs/fields.js";
import { argumentType } from "./rules/argument-rules.js";
import {
  barePercent,
  hexPrefix,
  loneLength,
  nonstandardLength,
  unsupportedConversion,
  widthForPrecision,
} from "./rules/conversion-rules.js";
import type { Finding, PlacedFinding, SiteRule } from "./rules/finding.js";
import { RULES, type RuleName, type Severity } from "./rules/index.js";
import {
  bitmapWithoutWidth,
  escapedErrorPointer,
  hexTooLong,
  sockaddrOverrun,
  unhashedPointer,
} from "./rules/pointer-rules.js";
import { spelling } from "./rules/spelling-rules.js";
import type { ValueType } from "./rules/value-type.js";

/** A mistake in a format. Outputs are shown with sample arguments. */
export interface Diagnostic {
  readonly rule: RuleName;
  readonly severity: Severity;
  /** Where it is in the format. */
  readonly span: Span;
  readonly message: string;
  /** What the kernel prints for the span; absent where that is undefined. */
  readonly prints?: string;
  readonly fix: {
    readonly description: string;
    /** What to write in place of the span, if the fix is that simple. */
    readonly replacement?: string;
    /** What the kernel prints for the replacement. */
    readonly prints?: string;
  };
}

/** Options of `check`. */
export interface CheckOptions {
  /** The source text of each argument, such as `"ERR_PTR(err)"`. Rules about arguments need it. */
  readonly arguments?: readonly string[];
  /** Rules to turn on. Those of severity `note` are off by default. */
  readonly enable?: readonly RuleName[];
  /** Rules to turn off. */
  readonly disable?: readonly RuleName[];
}

/** What is known of a call's arguments: the first few, and bounds on their number. */
export interface KnownArguments {
  readonly texts: readonly string[];
  readonly atLeast: number;
  readonly atMost: number;
  typeOf?(index: number): ValueType | undefined;
}

export const UNKNOWN_ARGUMENTS: KnownArguments = { texts: [], atLeast: 0, atMost: Number.POSITIVE_INFINITY };

/** The first of these that applies says what the specifier really is; the others then have nothing to add. */
const READING_RULES: readonly SiteRule[] = [loneLength, barePercent, unsupportedConversion, spelling];
const USAGE_RULES: readonly SiteRule[] = [
  hexPrefix,
  widthForPrecision,
  escapedErrorPointer,
  hexTooLong,
  bitmapWithoutWidth,
  sockaddrOverrun,
  unhashedPointer,
  nonstandardLength,
  argumentType,
];

export function activeRules({ enable = [], disable = [] }: CheckOptions): ReadonlySet<RuleName> {
  const names = keysOf(RULES);
  const [on, off] = [enable, disable].map((list) => {
    if (!Array.isArray(list)) throw badOption("enable and disable", "lists of rule names", list);
    return list.map((name) => oneOf("a rule", name, names));
  });
  return new Set(names.filter((name) => (RULES[name].severity !== "note" || on.includes(name)) && !off.includes(name)));
}

function countFinding(steps: readonly PlacedStep[], { atLeast, atMost }: KnownArguments): PlacedFinding | undefined {
  const { step: last, span: end } = steps[steps.length - 1];
  const starved = steps.find(({ step }) => step.argument + (takesValue(step) ? 1 : 0) > atMost);
  const takes = `the format takes ${counted(last.argument, "argument")}, and the call passes`;
  if (starved !== undefined) {
    const message = `${takes} ${atMost}, so the kernel prints whatever lies next in memory`;
    return { rule: "too-few-arguments", message, span: starved.span, advice: "pass the missing argument", samples: [] };
  }
  if (atLeast <= last.argument) return undefined;
  const advice = "add a specifier, or drop the argument";
  return { rule: "too-many-arguments", message: `${takes} ${atLeast}, so the rest are not printed`, span: end, advice };
}

export function toDiagnostic(machine: Machine, format: string, finding: PlacedFinding): Diagnostic {
  const { rule, span, message, replacement, advice, samples, isUndefined } = finding;
  const description = [replacement && `write ${replacement}`, advice].filter(Boolean).join("; ");
  return {
    rule,
    severity: RULES[rule].severity,
    span,
    message,
    prints: isUndefined
      ? undefined
      : (finding.prints ?? sampleOutput(machine, format.slice(span.start, span.end), samples)),
    fix: {
      description,
      replacement,
      prints: replacement && !isUndefined ? sampleOutput(machine, replacement, samples) : undefined,
    },
  };
}

export function diagnose(
  machine: Machine,
  format: string,
  known: KnownArguments,
  rules: ReadonlySet<RuleName>,
): Diagnostic[] {
  // Most formats are checked once, so they stay out of the plan cache.
  const steps = placeSteps(format, parseFormat(format, machine));
  const taken = steps[steps.length - 1].step.argument;
  const countIsRight = known.atLeast === taken && known.atMost === taken;
  const findings: PlacedFinding[] = [];
  for (const { step, span } of steps) {
    if (step.kind === END) break;
    // No rule has anything against a bare %d or %s, and most specifiers are those.
    if (
      step.end - step.start === 2 &&
      (step.kind === INTEGER || step.kind === STRING) &&
      !/x$/i.test(step.literal.slice(-1))
    )
      continue;
    const widthText = step.flags & STAR_WIDTH ? known.texts[step.argument - starCount(step)] : undefined;
    const text = format.slice(span.start, span.end);
    // Where the number of arguments is wrong, any of them may be out of its place.
    const valueType = (): ValueType | undefined =>
      known.atLeast > taken || known.atMost < taken ? undefined : known.typeOf?.(step.argument);
    const site = {
      machine,
      format,
      step,
      span,
      text,
      valueText: known.texts[step.argument],
      valueType,
      widthText,
      countIsRight,
    };
    const reading = READING_RULES.reduce<Finding | undefined>((found, rule) => found ?? rule(site), undefined);
    for (const finding of reading === undefined ? USAGE_RULES.map((rule) => rule(site)) : [reading]) {
      if (finding !== undefined) findings.push({ span, ...finding });
    }
  }
  // These faults already explain why the numbers would not match.
  const upsetsCount = ({ rule }: Finding): boolean => rule === "bare-percent" || rule === "bitmap-without-width";
  if (!findings.some(upsetsCount) && !steps.some(({ step }) => step.kind === UNSUPPORTED)) {
    const count = countFinding(steps, known);
    if (count !== undefined) findings.push(count);
  }
  return findings
    .filter(({ rule }) => rules.has(rule))
    .sort((a, b) => a.span.start - b.span.start)
    .map((finding) => toDiagnostic(machine, format, finding));
}

export function check(machine: Machine, format: string, options: CheckOptions = {}): Diagnostic[] {
  optionsObject("check", options, ["arguments", "enable", "disable"]);
  const texts =
    options.arguments && checkStrings(options.arguments, "the source text of each argument").map((text) => text.trim());
  const known = texts === undefined ? UNKNOWN_ARGUMENTS : { texts, atLeast: texts.length, atMost: texts.length };
  return diagnose(machine, checkString(format, "a format string"), known, activeRules(options));
}
