/** A specifier in plain words. */

import { A_CHARACTER, A_STRING } from "../core/convert/text.js";
import { hasArrived } from "../core/extension-table.js";
import { LEFT, NONE, PLUS, SPACE, SPECIAL, ZEROPAD } from "../core/format/field.js";
import {
  CHAR,
  INTEGER,
  PERCENT,
  type PointerUse,
  SIGNED,
  STAR_PRECISION,
  STAR_WIDTH,
  STRING,
  type Step,
  UNSUPPORTED,
  UPPER,
} from "../core/format/plan.js";
import { AN_INTEGER } from "../core/values.js";
import { effectiveModifiers } from "./modifiers.js";

/** Signed, then unsigned. */
const C_INTEGERS: Readonly<Record<string, readonly [string, string]>> = {
  "": ["int", "unsigned int"],
  hh: ["signed char", "unsigned char"],
  H: ["signed char", "unsigned char"],
  h: ["short", "unsigned short"],
  l: ["long", "unsigned long"],
  ll: ["long long", "unsigned long long"],
  L: ["long long", "unsigned long long"],
  z: ["ssize_t", "size_t"],
  Z: ["ssize_t", "size_t"],
  t: ["ptrdiff_t", "ptrdiff_t"],
};

export function typesOf(step: Step, text: string): { cType: string; jsType: string } {
  if (step.pointer !== null)
    return { cType: step.pointer.extension.argument.cType, jsType: step.pointer.extension.argument.jsType };
  if (step.kind === STRING) return { cType: "const char *", jsType: A_STRING };
  if (step.kind === CHAR) return { cType: "char", jsType: A_CHARACTER };
  return {
    cType: C_INTEGERS[text.slice(0, -1).replace(/^[^a-z]*/i, "")][step.flags & SIGNED ? 0 : 1],
    jsType: AN_INTEGER,
  };
}

/** The newest of the releases that brought the extension and its modifiers. */
export function sinceOf({ extension, spec }: PointerUse): string | undefined {
  const releases = [...effectiveModifiers(extension, spec.modifiers)].map(
    (letter) => extension.modifiers?.[letter]?.since,
  );
  return releases.reduce(
    (newest, since) => (newest === undefined || !hasArrived(since, newest) ? since : newest),
    extension.since,
  );
}

/** `unit` is plural. `undefined` when the specifier has no such size. */
function amount(value: number, isStar: number, unit: string): string | undefined {
  if (isStar) return `as many ${unit} as an argument says`;
  return value === NONE ? undefined : `${value} ${value === 1 ? unit.slice(0, -1) : unit}`;
}

function padding({ flags, width }: Step, isNumber: boolean): string | undefined {
  const size = amount(width, flags & STAR_WIDTH, "bytes");
  if (size === undefined) return undefined;
  if (flags & LEFT) return `left-aligned in ${size}`;
  return isNumber && flags & ZEROPAD ? `padded with zeros to ${size}` : `right-aligned in ${size}`;
}

function cut({ flags, precision }: Step): string | undefined {
  const size = amount(precision, flags & STAR_PRECISION, "bytes");
  return size && `cut to ${size}`;
}

function integerClauses(step: Step): (string | false | undefined)[] {
  const { base, flags, size, precision } = step;
  const radix = base === 10 ? "decimal" : base === 8 ? "octal" : `${flags & UPPER ? "upper" : "lower"}-case hex`;
  const digits = amount(precision, flags & STAR_PRECISION, "digits");
  return [
    `${flags & SIGNED ? "a signed" : "an unsigned"} ${8 * size}-bit integer in ${radix}`,
    (flags & SIGNED) !== 0 &&
      (flags & PLUS ? "always with a sign" : (flags & SPACE) !== 0 && "with a space where a minus would be"),
    (flags & SPECIAL) !== 0 &&
      base !== 10 &&
      (base === 8 ? "with a leading 0" : `after ${flags & UPPER ? "0X" : "0x"}, even for zero`),
    digits && `at least ${digits}`,
    padding(step, true),
  ];
}

function pointerClauses(step: Step, { extension, spec, suffix }: PointerUse): (string | false | undefined)[] {
  const { field = "text", modifiers = {} } = extension;
  const effective = effectiveModifiers(extension, spec.modifiers);
  const skipped = suffix.slice(spec.letters.length + effective.length);
  const hasField = step.width !== NONE || step.precision !== NONE || (step.flags & (STAR_WIDTH | STAR_PRECISION)) !== 0;
  const fieldClauses = {
    text: [cut(step), padding(step, false)],
    padded: [padding(step, false)],
    custom: [padding(step, extension.argument.byValue === true)],
    bytes: [`reads ${amount(step.width, step.flags & STAR_WIDTH, "bytes") ?? "1 byte"}`],
    bits: [`reads ${amount(step.width, step.flags & STAR_WIDTH, "bits") ?? "no bits"}`],
    ignored: [hasField && "the width and precision have no effect"],
  };
  return [
    extension.summary,
    ...[...new Set(effective)].map((letter) => modifiers[letter] && `${letter}: ${modifiers[letter].summary}`),
    ...fieldClauses[field],
    skipped !== "" &&
      (/^\w+$/.test(skipped) ? `"${skipped}" is swallowed, not printed` : "what follows is swallowed in part"),
  ];
}

export function meaningOf(step: Step): string {
  if (step.kind === PERCENT) return "a percent sign";
  if (step.kind === UNSUPPORTED) return "not a conversion that the kernel has: it warns, and printing stops here";
  let clauses: (string | false | undefined)[];
  if (step.pointer !== null) clauses = pointerClauses(step, step.pointer);
  else if (step.kind === INTEGER) clauses = integerClauses(step);
  else
    clauses =
      step.kind === CHAR
        ? ["one byte, as a character", padding(step, false)]
        : ["a string", cut(step), padding(step, false)];
  return clauses.filter(Boolean).join("; ");
}
