/** The rules about conversions, fields and the text before them. */

import { sampleOutput } from "../../analysis/samples.js";
import { quote } from "../../core/errors.js";
import { NONE, SPECIAL } from "../../core/format/field.js";
import { INTEGER, STAR_PRECISION, STAR_WIDTH, STRING, UNSUPPORTED } from "../../core/format/plan.js";
import type { Site, SiteRule } from "./finding.js";

const FLOATING_POINT = "print the integer and the fraction apart, as in %d.%03d";
const ADVICE: Readonly<Record<string, string>> = {
  ...Object.fromEntries([..."aAeEfFgG"].map((letter) => [letter, FLOATING_POINT])),
  n: "use the return value of scnprintf",
  m: "use %pe with ERR_PTR(error)",
  $: "pass the arguments in order; the kernel has no positions",
};
const OTHER_SPELLINGS: Readonly<Record<string, string>> = {
  Z: "z",
  q: "ll",
  j: "ll",
  H: "hh",
  D: "d",
  U: "u",
  S: "s",
  P: "p",
  C: "c",
};

/** In "50% done" and "5%.", the percent sign is prose, whatever the kernel makes of what follows. */
export const barePercent: SiteRule = ({ step, text, format, span, countIsRight, machine }) => {
  const startsWord = /^% +[a-z]/i.test(text) && /[a-z]{2}/i.test(format.slice(span.end - 1, span.end + 1));
  const isBare = step.kind === UNSUPPORTED ? startsWord || !/[a-z$]$/i.test(text) : startsWord && !countIsRight;
  if (!isBare) return undefined;
  const effect = step.kind === UNSUPPORTED ? "printing stops at it" : `the kernel reads ${quote(text)} as a specifier`;
  return {
    rule: "bare-percent",
    message: `this percent sign is not doubled, so ${effect}`,
    span: { start: span.start, end: span.start + 1 },
    replacement: "%%",
    prints: sampleOutput(machine, text),
  };
};

/** A length modifier with no conversion after it. `%t` is a key away from `\t`. */
export const loneLength: SiteRule = ({ step, text, span }) => {
  const [, specifier] = (step.kind === UNSUPPORTED && /^(%[-+#\d.*]*(?:hh|ll|[hlLzt]))[^a-z]?$/i.exec(text)) || [];
  if (specifier === undefined || !/[hlLzt]$/.test(specifier)) return undefined;
  return {
    rule: "unsupported-conversion",
    message: `${specifier} is a length modifier with no conversion, so printing stops at it`,
    span: { start: span.start, end: span.start + specifier.length },
    ...(specifier === "%t"
      ? { replacement: "\\t", advice: "or %td for a ptrdiff_t", isUndefined: true }
      : { replacement: `${specifier}d`, advice: `or ${specifier}u or ${specifier}x` }),
  };
};

export const unsupportedConversion: SiteRule = ({ step, text }) => {
  if (step.kind !== UNSUPPORTED) return undefined;
  const letter = text.slice(-1);
  const cure = Object.hasOwn(OTHER_SPELLINGS, letter)
    ? { replacement: text.slice(0, -1) + OTHER_SPELLINGS[letter] }
    : { advice: ADVICE[letter] ?? "use one of d i u o x X c s p, or write %% for a percent sign" };
  return { rule: "unsupported-conversion", message: `the kernel has no ${text}, so printing stops at it`, ...cure };
};

function printsOwnPrefix({ step, machine }: Site): boolean {
  const letters = step.pointer?.spec.letters;
  if (letters === "a" || letters === "NF" || (letters === "Gp" && machine.config.features.pageFlagValue)) return true;
  const isHex = step.kind === INTEGER ? step.base === 16 : letters === "" || letters === "x" || letters === "K";
  return isHex && (step.flags & SPECIAL) !== 0;
}

export const hexPrefix: SiteRule = (site) => {
  const { step, text, format } = site;
  // In "1920x%d" the 0 ends a number.
  if (!/(?<!\d)0x$/i.test(step.literal.slice(-3))) return undefined;
  const span = { start: site.span.start - 2, end: site.span.end };
  if (printsOwnPrefix(site)) {
    return { rule: "double-0x", message: `${text} prints its own 0x, so there are two`, span, replacement: text };
  }
  if (step.kind !== INTEGER || step.base !== 10) return undefined;
  const replacement = `${format.slice(span.start, span.end - 1).replace("#", "")}x`;
  return {
    rule: "decimal-after-0x",
    message: `${text} prints decimal digits after 0x`,
    span,
    replacement,
    samples: step.flags & (STAR_WIDTH | STAR_PRECISION) ? undefined : ["16"],
  };
};

export const widthForPrecision: SiteRule = ({ step, text, valueText }) => {
  // With a literal string, the width is the point: it indents.
  if (step.kind !== STRING || !text.endsWith("*.s") || step.precision !== NONE || valueText?.startsWith('"'))
    return undefined;
  const message = `in ${text} the argument is a width and the dot does nothing, so the string is not cut`;
  return { rule: "width-for-precision", message, replacement: text.replace("*.s", ".*s"), samples: ["3", "abcdef"] };
};

export const nonstandardLength: SiteRule = ({ step, text }) => {
  if (step.kind !== INTEGER || !/[LH]/.test(text)) return undefined;
  const replacement = text.replace("L", "ll").replace("H", "hh");
  return { rule: "nonstandard-length", message: `${text} is not standard C`, replacement };
};
