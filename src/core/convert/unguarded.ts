/** NULL and other bad pointers before Linux 5.2, which tested for them in a few places only. */

import type { KernelConfig } from "../config.js";
import type { Extension, Spec } from "../extension.js";
import { NONE } from "../format/field.js";
import type { Sink } from "../output/sink.js";
import { bareAddress, PAGE_SIZE } from "../values.js";
import { writeString } from "./text.js";

/** What `kmalloc(0)` returns. */
const ZERO_SIZE_PTR = 16n;

function addressOf({ argument: type }: Extension, spec: Spec, argument: unknown, kernel: KernelConfig): unknown {
  const isAddress = type.notation === "address" && argument !== undefined;
  return isAddress ? type.read(argument, kernel, spec) : bareAddress(argument, kernel.arch);
}

/** Prints what such a kernel makes of a pointer that it does not follow. Returns whether this was one. */
export function writeUnfollowed(
  sink: Sink,
  kernel: KernelConfig,
  extension: Extension,
  spec: Spec,
  argument: unknown,
): boolean {
  const { letters, width } = spec;
  const address = addressOf(extension, spec, argument, kernel);
  if (typeof address !== "bigint") return false;
  if (address === 0n) {
    if (letters === "K" || (letters === "x" && kernel.features.realNull)) return false;
    writeString(sink, "(null)", width === NONE ? { ...spec, width: 2 * kernel.arch.wordBytes } : spec);
    return true;
  }
  const { field } = extension;
  if ((field === "bytes" && width === 0) || (field === "bits" && width <= 0)) return true;
  const isNearNull = field === "bytes" ? address <= ZERO_SIZE_PTR : letters === "OF" && address < PAGE_SIZE;
  if (isNearNull) writeString(sink, "(null)", spec);
  return isNearNull;
}
