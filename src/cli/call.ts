/** The format and the arguments of a command: as operands, or as a call in C. */

import type { Command } from "commander";
import { counted } from "../analysis/words.js";
import { PrintfError } from "../core/errors.js";
import { argumentCount, type Format } from "../core/format/plan.js";
import { type Machine, planOf } from "../core/machine.js";
import { parseArguments } from "../input/arguments.js";
import { unescapeFormat } from "../input/literals.js";
import { note } from "./failure.js";

export interface CallFlags {
  readonly call?: string;
}

export interface TypedCall {
  readonly format: Format;
  readonly texts: readonly string[];
}

export function withCall(command: Command, argumentsHelp: string): Command {
  return command
    .usage("[options] <format> [args...]")
    .argument("[format]", "a printk format, with C escapes such as \\n")
    .argument("[args...]", argumentsHelp)
    .option(
      "--call <call>",
      "a call as it stands in C, in place of the format; the operands are the values of its variables",
    );
}

/** With `isOptional`, a call that is given no values at all has no arguments. */
export async function typedCall(
  command: Command,
  operands: readonly string[],
  machine: Machine,
  isOptional = false,
): Promise<TypedCall> {
  const { call: source } = command.opts<CallFlags>();
  if (source === undefined) {
    if (operands.length === 0) command.error("error: missing required argument 'format'");
    return { format: unescapeFormat(operands[0]), texts: operands.slice(1) };
  }
  // The reader of C is loaded only when it is needed, for the sake of start-up.
  const { format, arguments: args } = (await import("../pasted/parse-call.js")).parseCall(machine, source);
  const variables = args.filter(({ text }) => text === undefined);
  if (isOptional && operands.length === 0 && variables.length > 0) return { format, texts: [] };
  if (variables.length > operands.length) {
    const names = variables
      .slice(operands.length)
      .map(({ expression }) => expression)
      .join(", ");
    throw new PrintfError("missing-argument", `there is no value for ${names}; give one operand for each, in order`);
  }
  const taken = argumentCount(planOf(format, machine));
  if (args.length < taken && !isOptional) {
    throw new PrintfError(
      "missing-argument",
      `the format takes ${counted(taken, "argument")}, and the call passes ${args.length}; add the rest to the call`,
    );
  }
  const values = [...operands];
  return { format, texts: [...args.map(({ text }) => text ?? (values.shift() as string)), ...values] };
}

export function readArguments(machine: Machine, { format, texts }: TypedCall): unknown[] {
  return parseArguments(machine, format, texts, {
    onNote: (message, index) => note(`argument ${index + 1}: ${message}`),
  });
}
