/** One specifier: takes its `*` arguments, and hands its value to the conversion. */

import {
  FIELD_FLAGS,
  type Field,
  precisionWarning,
  starPrecision,
  starWidth,
  widthWarning,
  withSignedWidth,
} from "../format/field.js";
import { located } from "../format/location.js";
import {
  CHAR,
  type Format,
  INTEGER,
  SIGN_EXTENDS,
  STAR_PRECISION,
  STAR_WIDTH,
  STRING,
  type Step,
  starCount,
  UNSUPPORTED,
} from "../format/plan.js";
import type { Nesting } from "../limits.js";
import type { Machine } from "../machine.js";
import type { Sink } from "../output/sink.js";
import { type Args, toInt } from "../values.js";
import { writeInteger } from "./integer.js";
// biome-ignore lint/suspicious/noImportCycles: %pV prints a format inside a format.
import { writePointer } from "./pointer.js";
import { readChar, readString, writeChar, writeString } from "./text.js";

export function convert(sink: Sink, machine: Machine, format: Format, step: Step, args: Args, nesting?: Nesting): void {
  let index = step.argument - starCount(step);
  try {
    if (step.warning !== null) machine.onWarn?.(step.warning);
    if (step.kind === UNSUPPORTED) return;
    let field: Field = step;
    if (step.flags & STAR_WIDTH) {
      field = withStarWidth(field, toInt(args[index]), machine);
      index++;
    }
    if (step.flags & STAR_PRECISION) {
      field = withStarPrecision(field, toInt(args[index]), machine);
      index++;
    }
    convertValue(sink, machine, step, field, args[index], nesting);
  } catch (thrown) {
    throw located(thrown, format, step, args, index);
  }
}

/** `field` is the step itself, unless a `*` has changed it. */
export function convertValue(
  sink: Sink,
  machine: Machine,
  step: Step,
  field: Field,
  argument: unknown,
  nesting?: Nesting,
): void {
  if (step.flags & SIGN_EXTENDS && step.kind === INTEGER) writeInteger(sink, toInt(argument), 8, step.base, field);
  else if (step.kind === INTEGER) writeInteger(sink, argument, step.size, step.base, field);
  else if (step.kind === STRING) writeString(sink, readString(argument, machine.config), field);
  else if (step.kind === CHAR) writeChar(sink, readChar(argument), field);
  else if (step.pointer === null) sink.append("%", true);
  else {
    const { extension, spec } = step.pointer;
    const resolved = field === step ? spec : { ...spec, ...field, flags: field.flags & FIELD_FLAGS };
    writePointer(sink, machine, extension, resolved, argument, nesting);
  }
}

function withStarWidth(field: Field, given: number, machine: Machine): Field {
  const width = starWidth(given, machine.config.features);
  if (width !== given) machine.onWarn?.(widthWarning(given));
  return withSignedWidth(field, width);
}

function withStarPrecision({ flags, width }: Field, given: number, machine: Machine): Field {
  const precision = starPrecision(given, machine.config.features);
  if (precision < given) machine.onWarn?.(precisionWarning(given));
  return { flags, width, precision };
}
