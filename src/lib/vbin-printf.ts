/** Packs a format's arguments into a binary record, as trace_printk does. */
import { type ByteString, cBytes } from "../core/bytes.js";
import { writePointer } from "../core/convert/pointer.js";
import { readString, writeString } from "../core/convert/text.js";
import type { Spec } from "../core/extension.js";
import { negatedWidth, starWidth } from "../core/format/field.js";
import { located } from "../core/format/location.js";
import {
  type Format,
  LEFT,
  NONE,
  POINTER,
  type PointerUse,
  STAR_PRECISION,
  STAR_WIDTH,
  STRING,
  type Step,
  starCount,
  stepsOf,
  takesValue,
} from "../core/format/plan.js";
import { planOf } from "../core/format/cache.js";
import type { KernelConfig, Machine } from "../core/machine.js";
import { toBigInt, toInt } from "../core/values.js";
import { readAddress } from "../structs/scalars.js";
import { INT_BYTES, isPrintedEarly, RecordWriter, storedSize } from "./record.js";

/**
 * The spec with which an extension is printed early. The kernel keeps only a `*` that stands right before the `p`,
 * and takes it for the width even when it is the precision. A lost width is 1 and left-aligned; a lost precision is 0.
 */
function earlySpec(step: Step, text: ByteString, lastStar: number, { features }: KernelConfig): Spec {
  const { spec, suffix } = step.pointer as PointerUse;
  const kept = text[step.end - suffix.length - 2] === "*" ? starWidth(lastStar, features) : undefined;
  let { flags, width, precision } = spec;
  if (step.flags & STAR_WIDTH) {
    width = step.flags & STAR_PRECISION ? NONE : (kept ?? NONE);
    if (width < 0) {
      width = negatedWidth(width);
      flags |= LEFT;
    }
  }
  if (step.flags & STAR_PRECISION) {
    width = kept ?? width;
    precision = 0;
  }
  return { ...spec, flags, width, precision };
}

export function vbinPrintf(machine: Machine, format: Format, args: readonly unknown[]): Uint8Array {
  const { config } = machine;
  const steps = stepsOf(planOf(format, machine));
  const text = cBytes(format);
  const record = new RecordWriter(config.arch);
  for (const step of steps) {
    let index = step.argument - starCount(step);
    try {
      let lastStar = 0;
      for (; index < step.argument; index++) {
        lastStar = toInt(args[index]);
        record.integer(BigInt(lastStar), INT_BYTES);
      }
      if (step.warning !== null) machine.onWarn?.(step.warning);
      if (!takesValue(step)) continue;
      const argument = args[index];
      if (isPrintedEarly(step)) {
        const { extension } = step.pointer as PointerUse;
        writePointer(record.sink, machine, extension, earlySpec(step, text, lastStar, config), argument, null);
        record.sink.byte(0);
      } else if (step.kind === STRING) {
        writeString(record.sink, readString(argument, config.arch), 0, NONE, NONE);
        record.sink.byte(0);
      } else {
        record.integer(
          step.kind === POINTER ? readAddress(argument, config) : toBigInt(argument),
          storedSize(step, config),
        );
      }
    } catch (thrown) {
      throw located(thrown, format, step, args, index);
    }
  }
  return record.finish();
}
