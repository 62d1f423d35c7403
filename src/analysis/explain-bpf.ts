/** Takes a format apart as BPF reads it. */

import { badOption } from "../core/errors.js";
import type { Extension, Shape, Spec } from "../core/extension.js";
import { ExtensionTable } from "../core/extension-table.js";
import { NO_FIELD } from "../core/format/field.js";
import type { Format } from "../core/format/plan.js";
import { type Machine, machineWith } from "../core/machine.js";
import type { Args } from "../core/values.js";
import { BPF_PLAIN_EXTENSIONS, bpfRefusals } from "../lib/bpf-format.js";
import { prepareBpf } from "../lib/bpf-snprintf.js";
import { optionsObject } from "../structs/choices.js";
import { explain, type Piece } from "./explain.js";
import { checkAnalysable } from "./limit.js";

/** Options of `explain`. */
export interface ExplainOptions {
  /** Reads the format as `bpf_snprintf` and `bpf_printk` do. */
  readonly bpf?: boolean;
}

function withoutFieldOrModifiers(extension: Extension): Extension {
  const plain = (letters: string): Spec => ({ ...NO_FIELD, letters, modifiers: "" });
  return {
    ...extension,
    field: "ignored",
    modifiers: {},
    shape: extension.shape && (({ letters }, kernel) => extension.shape?.(plain(letters), kernel) as Shape),
    write: (out, value, { letters }, kernel) => extension.write(out, value, plain(letters), kernel),
  };
}

/** A machine that prints what BPF prints, given a format that BPF takes and the arguments as it copied them. */
export function bpfMachine({ config, extensions, onWarn }: Machine): Machine {
  const own = extensions.list();
  const plain = own.filter(({ letters }) => BPF_PLAIN_EXTENSIONS.test(letters[0])).map(withoutFieldOrModifiers);
  return machineWith(config, new ExtensionTable([own, plain], config.release), onWarn);
}

export function explainBpf(machine: Machine, format: Format, args?: Args): Piece[] {
  checkAnalysable(format, "explain");
  const call = args && prepareBpf(machine, format, args);
  const pieces = explain(bpfMachine(machine), format, call && "args" in call ? call.args : undefined);
  const faults = [...bpfRefusals(machine, format), ...(call && "error" in call ? [call] : [])];
  if (pieces.length === 0) return pieces;
  let index = 0;
  for (const { span, reason } of faults.sort((first, second) => first.span.start - second.span.start)) {
    while (index < pieces.length - 1 && pieces[index].span.end <= span.start) index++;
    const { example, length, refused = reason, ...piece } = pieces[index];
    pieces[index] = { ...piece, refused };
  }
  return pieces;
}

export function explainWith(machine: Machine, format: Format, args?: Args, options: ExplainOptions = {}): Piece[] {
  const { bpf = false } = optionsObject("explain", options, ["bpf"]);
  if (typeof bpf !== "boolean") throw badOption("bpf", "true or false", bpf);
  return (bpf ? explainBpf : explain)(machine, format, args);
}
