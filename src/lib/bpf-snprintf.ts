/** BPF's printf: check the format, copy the arguments into a small binary record, and print that record. */

import { cBytes, decodeUtf8, fromByteString } from "../core/bytes.js";
import type { KernelConfig } from "../core/config.js";
import { writePointer } from "../core/convert/pointer.js";
import { readChar, readString } from "../core/convert/text.js";
import { PrintfError } from "../core/errors.js";
import { NO_FIELD } from "../core/format/field.js";
import { located, locationOf } from "../core/format/location.js";
import { CHAR, type Format, POINTER, STRING, type Step, takesValue } from "../core/format/plan.js";
import { type Machine, planOf } from "../core/machine.js";
import { BoundedBuffer } from "../core/output/bounded-buffer.js";
import type { Sink } from "../core/output/sink.js";
import { StringSink } from "../core/output/string-sink.js";
import { type Args, checkArgs, Pointer, toBigInt } from "../core/values.js";
import { returnValue } from "../core/vsnprintf.js";
import { readAddress } from "../structs/scalars.js";
import { BPF_MAX_ARGUMENTS, BPF_PLAIN_EXTENSIONS, type BpfRefusal, bpfRefusals } from "./bpf-format.js";
import { printRecord } from "./bstr-printf.js";
import { RecordWriter, storedSize } from "./record.js";

/** The room for all the arguments of one call, strings included. */
const RECORD_BYTES = 512;

/** Why a call prints nothing, and the error that it returns. */
export interface BpfFailure extends Pick<BpfRefusal, "span" | "reason"> {
  readonly error: "EINVAL" | "ENOSPC";
}

/** A call that BPF has accepted. */
export interface BpfCall {
  readonly format: Format;
  readonly record: Uint8Array;
  /** As they were copied: strings are cut to fit, and what could not be read is empty or zero. */
  readonly args: Args;
}

function isUnreadable(argument: unknown): boolean {
  return argument === null || argument instanceof Pointer;
}

/** Copies arguments into the record. Each method returns what it copied, or `undefined` if there was no room. */
class Packer {
  readonly record: RecordWriter;
  private readonly machine: Machine;
  private hasOverrun = false;

  constructor(machine: Machine) {
    this.machine = machine;
    this.record = new RecordWriter(machine.config.arch);
  }

  private get room(): number {
    return RECORD_BYTES - this.record.sink.length;
  }

  argument(step: Step, argument: unknown): unknown {
    if (this.hasOverrun) throw overrun();
    const [letters] = BPF_PLAIN_EXTENSIONS.exec(step.pointer?.suffix ?? "") ?? [];
    if (step.kind === STRING || letters?.endsWith("s")) return this.string(step, argument);
    return letters === undefined ? this.scalar(step, argument) : this.extension(letters, argument);
  }

  private string({ kind }: Step, argument: unknown): unknown {
    const bytes = isUnreadable(argument) ? "" : cBytes(readString(argument, this.machine.config));
    if (this.room === 0) return undefined;
    const copied = fromByteString(this.text(bytes));
    return kind === STRING ? copied : decodeUtf8(copied);
  }

  private extension(letters: string, given: unknown): unknown {
    const { extension } = this.machine.extensions.select(letters);
    const spec = { ...NO_FIELD, letters, modifiers: "" };
    const size = extension.argument.size?.(spec, this.machine.config) ?? 0;
    const argument = size > 0 && isUnreadable(given) ? new Uint8Array(size) : given;
    const printed = new StringSink();
    writePointer(printed, this.machine, extension, spec, argument);
    if (this.room < size) return undefined;
    if (this.room === 0) throw overrun();
    // The kernel steps over the whole text, though it stored only what fitted.
    this.hasOverrun = printed.length >= this.room;
    this.text(printed.bytes());
    return argument;
  }

  private scalar(step: Step, argument: unknown): unknown {
    const { config } = this.machine;
    this.record.integer(scalarValue(step, argument, config), storedSize(step, config));
    return this.room < 0 ? undefined : argument;
  }

  private text(bytes: string): string {
    const fitting = bytes.slice(0, this.room - 1);
    this.record.sink.append(`${fitting}\0`, false);
    return fitting;
  }
}

function scalarValue({ kind }: Step, argument: unknown, config: KernelConfig): bigint {
  if (kind === CHAR) return BigInt(readChar(argument));
  return kind === POINTER ? readAddress(argument, config) : toBigInt(argument);
}

function overrun(): PrintfError {
  const reason = `the arguments overrun BPF's ${RECORD_BYTES} bytes here, and the kernel would print stale memory; shorten the strings`;
  return new PrintfError("stack-overrun", reason);
}

function failureAt(format: Format, step: Step, error: BpfFailure["error"], reason: string): BpfFailure {
  const { offset, specifier } = locationOf(format, step);
  return { error, reason, span: { start: offset, end: offset + specifier.length } };
}

/** Does what every printing helper of BPF does first. The first fault in the format's order decides the error. */
export function prepareBpf(machine: Machine, format: Format, args: Args): BpfCall | BpfFailure {
  const refusal = bpfRefusals(machine, format).next().value;
  if (checkArgs(args).length > BPF_MAX_ARGUMENTS) {
    const reason = `BPF takes at most ${BPF_MAX_ARGUMENTS} arguments, and there are ${args.length}; split the call`;
    return { error: "EINVAL", reason, span: { start: 0, end: format.length } };
  }
  const packer = new Packer(machine);
  const copied: unknown[] = [];
  for (const step of planOf(format, machine).steps.filter(takesValue)) {
    if (copied.length === refusal?.argumentsBefore) break;
    if (copied.length === args.length) return failureAt(format, step, "EINVAL", "its argument is missing; add it");
    try {
      copied.push(packer.argument(step, args[step.argument]));
    } catch (thrown) {
      throw located(thrown, format, step, args, step.argument);
    }
    if (copied.at(-1) !== undefined) continue;
    const reason = `the arguments before it have filled BPF's ${RECORD_BYTES} bytes; shorten the strings`;
    return failureAt(format, step, "ENOSPC", reason);
  }
  if (refusal !== undefined) return { error: "EINVAL", span: refusal.span, reason: refusal.reason };
  const record = new Uint8Array(RECORD_BYTES);
  record.set(packer.record.finish());
  return { format, record, args: copied };
}

/** Prints an accepted call. `size` is that of the buffer, which BPF's result depends on. */
export function printBpf(sink: Sink, machine: Machine, { format, record }: BpfCall, size?: number): void {
  printRecord(sink, machine, format, record, size);
}

/** What `bpf_snprintf` returns: the would-be length with its NUL, or a negative error number. */
export function bpfSnprintf(
  machine: Machine,
  buffer: Uint8Array | null,
  size: number,
  format: Format,
  args: Args,
): number {
  const sink = new BoundedBuffer(buffer, size);
  const call = prepareBpf(machine, format, args);
  if ("error" in call) return -machine.config.errnos[call.error];
  printBpf(sink, machine, call, size);
  sink.terminate();
  return returnValue(machine, sink.length) + 1;
}
