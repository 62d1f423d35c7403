/** The ways to collect what `print` writes: in a bounded buffer, in a new one, or as a string. */

import { asPrintfError, wrongType } from "./errors.js";
import type { Format, Plan } from "./format/plan.js";
import { planOf } from "./format/cache.js";
import { checkResultSize, INT_MAX } from "./limits.js";
import { type Machine, silenced } from "./machine.js";
import { BufferSink } from "./output/bounded-buffer.js";
import { StringSink } from "./output/string-sink.js";
import { printPlan } from "./vsnprintf.js";

type Args = readonly unknown[];

/** One sink is kept between calls so that a call allocates nothing. A call made from a handler finds none, and makes its own. */
let spareSink: BufferSink | null = null;

/** The shortcuts pass their arguments spread, and a long list would not fit on the stack a second time. */
export const MOST_SPREAD = 64;

export function checkArgs(args: Args): Args {
  if (!Array.isArray(args)) throw wrongType("an array of arguments", args);
  return args;
}

/** Returns the true would-be length, which may be past what a C `int` holds. */
export function printToBuffer(
  machine: Machine,
  buffer: Uint8Array | null,
  size: number,
  plan: Plan,
  args: Args,
): number {
  const sink = (spareSink ?? new BufferSink()).open(buffer, size);
  spareSink = null;
  try {
    printPlan(sink, machine, plan, args, null);
    return sink.length;
  } finally {
    sink.close();
    spareSink = sink;
  }
}

/** A would-be length as the kernel's `int` returns it. */
export function returnValue(machine: Machine, length: number): number {
  if (length <= INT_MAX || !machine.config.features.clampsLength) return length | 0;
  try {
    machine.onWarn?.(`the would-be length ${length} is past INT_MAX`);
  } catch (thrown) {
    throw asPrintfError(thrown);
  }
  return INT_MAX;
}

export function kvasprintf(machine: Machine, format: Format, args: Args): Uint8Array {
  const plan = planOf(format, machine);
  const length = printToBuffer(silenced(machine), null, 0, plan, args);
  checkResultSize(length);
  const buffer = new Uint8Array(length + 1);
  printToBuffer(machine, buffer, buffer.length, plan, args);
  return buffer;
}

export function printToString(machine: Machine, plan: Plan, args: Args): string {
  const sink = new StringSink();
  printPlan(sink, machine, plan, args, null);
  return sink.decoded();
}
