/** The vsnprintf loop: walks a plan, and hands each argument to its conversion. */

import { writeInteger } from "./convert/integer.js";
import { type Nesting, writePointer } from "./convert/pointer.js";
import { readString, writeChar, writeString, writeText } from "./convert/text.js";
import { negatedWidth, precisionWarning, starPrecision, starWidth, widthWarning } from "./format/field.js";
import { located } from "./format/location.js";
import {
  CHAR,
  END,
  FIELD_FLAGS,
  type Format,
  INTEGER,
  LEFT,
  PERCENT,
  type Plan,
  type PointerUse,
  SIGN_EXTENDS,
  STAR_PRECISION,
  STAR_WIDTH,
  STRING,
  type Step,
  starCount,
  UNSUPPORTED,
  WARNS,
} from "./format/plan.js";
import { planOf } from "./format/cache.js";
import type { Machine } from "./machine.js";
import type { Sink } from "./output/sink.js";
import { toInt } from "./values.js";

export function print(
  sink: Sink,
  machine: Machine,
  format: Format,
  args: readonly unknown[],
  nesting: Nesting | null,
): void {
  printPlan(sink, machine, planOf(format, machine), args, nesting);
}

export function printPlan(
  sink: Sink,
  machine: Machine,
  plan: Plan,
  args: readonly unknown[],
  nesting: Nesting | null,
): void {
  for (let step = plan.first; ; step = step.next as Step) {
    if (step.literalLength !== 0) sink.literal(step);
    if (step.kind === END) return;
    convert(sink, machine, plan.format, step, args, nesting);
  }
}

/** Prints one specifier. */
export function convert(
  sink: Sink,
  machine: Machine,
  format: Format,
  step: Step,
  args: readonly unknown[],
  nesting: Nesting | null,
): void {
  let { flags, width, precision, size, argument: index } = step;
  try {
    if (flags & WARNS) machine.onWarn?.(step.warning as string);
    if (step.kind === UNSUPPORTED) return;
    if (flags & (STAR_WIDTH | STAR_PRECISION)) index -= starCount(step);
    if (flags & STAR_WIDTH) {
      const given = toInt(args[index]);
      width = starWidth(given, machine.config.features);
      if (width !== given) machine.onWarn?.(widthWarning(given));
      if (width < 0) {
        width = negatedWidth(width);
        flags |= LEFT;
      }
      index++;
    }
    if (flags & STAR_PRECISION) {
      const given = toInt(args[index]);
      precision = starPrecision(given, machine.config.features);
      if (precision < given) machine.onWarn?.(precisionWarning(given));
      index++;
    }
    if (step.kind === PERCENT) {
      sink.byte(0x25);
      return;
    }
    let argument = args[index];
    if (step.kind === INTEGER) {
      if (flags & SIGN_EXTENDS) {
        argument = toInt(argument);
        size = 8;
      }
      writeInteger(sink, argument, size, step.base, flags, width, precision);
    } else if (step.kind === STRING) {
      if (typeof argument === "string") writeText(sink, argument, flags, width, precision);
      else writeString(sink, readString(argument, machine.config.arch), flags, width, precision);
    } else if (step.kind === CHAR) writeChar(sink, argument, flags, width);
    else {
      const { extension, spec } = step.pointer as PointerUse;
      const resolved = starCount(step) === 0 ? spec : { ...spec, flags: flags & FIELD_FLAGS, width, precision };
      writePointer(sink, machine, extension, resolved, argument, nesting);
    }
  } catch (thrown) {
    throw located(thrown, format, step, args, index);
  }
}
