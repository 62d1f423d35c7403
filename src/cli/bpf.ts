/** Printing by BPF's rules, for `batch` and for the `--bpf` flag. */

import { decodeUtf8 } from "../core/bytes.js";
import type { Format } from "../core/format/plan.js";
import type { Machine } from "../core/machine.js";
import type { Args } from "../core/values.js";
import { type BpfFailure, prepareBpf, printBpf } from "../lib/bpf-snprintf.js";
import { note } from "./failure.js";
import { writeError } from "./output.js";
import { type Printed, printWithSize } from "./replies.js";
import { marked } from "./terminal.js";

/** What `bpf_snprintf` writes and returns. */
export function printBpfWithSize(machine: Machine, size: number | undefined, format: Format, args: Args): Printed {
  const call = prepareBpf(machine, format, args);
  if ("error" in call) return { bytes: new Uint8Array(0), length: -machine.config.errnos[call.error], refused: call };
  const { bytes, length } = printWithSize(machine, size, (sink, kernel) => printBpf(sink, kernel, call, size));
  return { bytes, length: length + 1 };
}

/** Says why BPF prints nothing, and shows the format with a mark under the cause. */
export function showRefusal(format: Format, { error, reason, span }: BpfFailure): void {
  const before = (index: number): string =>
    typeof format === "string" ? format.slice(0, index) : decodeUtf8(format.subarray(0, index));
  note(`nothing is printed, and the call returns -${error}: ${reason}`);
  for (const line of marked(before(format.length), before(span.start).length, before(span.end).length)) {
    writeError(`  ${line}\n`);
  }
}
