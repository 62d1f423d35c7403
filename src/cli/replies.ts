/** The JSON replies that `batch` and the `--json` flags share. */

import type { Match } from "../analysis/match.js";
import { toHex, tryUtf8 } from "../core/bytes.js";
import { type Plan, takesValue } from "../core/format/plan.js";
import { checkResultSize } from "../core/limits.js";
import { type Machine, silenced } from "../core/machine.js";
import { BoundedBuffer } from "../core/output/bounded-buffer.js";
import type { Sink } from "../core/output/sink.js";
import { returnValue } from "../core/vsnprintf.js";
import { argumentToJson } from "../input/to-json.js";
import type { BpfFailure } from "../lib/bpf-snprintf.js";
import type { ScanResult } from "../lib/sscanf.js";

export interface Printed {
  /** What was written, without the final NUL. */
  readonly bytes: Uint8Array;
  /** The return value. */
  readonly length: number;
  /** Why BPF printed nothing. */
  readonly refused?: BpfFailure;
}

/** Prints into a buffer of `size` bytes, or of whatever size is needed. Only the bytes that get written are allocated. */
export function printWithSize(
  machine: Machine,
  size: number | undefined,
  printTo: (sink: Sink, machine: Machine) => void,
): Printed {
  const probe = new BoundedBuffer(null, 0);
  printTo(probe, silenced(machine));
  const written = Math.max(Math.min(probe.length, (size ?? Number.POSITIVE_INFINITY) - 1), 0);
  checkResultSize(written);
  const buffer = new Uint8Array(written + 1);
  const sink = new BoundedBuffer(buffer, buffer.length);
  printTo(sink, machine);
  return { bytes: buffer.subarray(0, written), length: returnValue(machine, sink.length) };
}

export function outField(bytes: Uint8Array): { out: string } | { outHex: string } {
  const out = tryUtf8(bytes);
  return out === undefined ? { outHex: toHex(bytes) } : { out };
}

export function printReply({ bytes, length, refused }: Printed): object {
  return { ...outField(bytes), len: length, ...(refused && { refused }) };
}

export function matchReply(result: Match | null, plan: Plan): object {
  if (result === null) return { fields: null };
  const steps = plan.steps.filter(takesValue);
  const pointers = new Set(steps.flatMap(({ pointer, argument }) => (pointer === null ? [] : argument)));
  return {
    fields: result.fields.map((field, index) => ({
      ...field,
      value: argumentToJson(field.value, steps[index].pointer !== null),
    })),
    args: result.args?.map((value, index) => argumentToJson(value, pointers.has(index))),
  };
}

export function scanReply({ count, values }: ScanResult): object {
  const toJson = (value: ScanResult["values"][number]): unknown =>
    typeof value === "string" ? value : typeof value === "object" ? { bytes: toHex(value) } : { int: String(value) };
  return { count, values: values.map(toJson) };
}
