/** Takes a call apart as it stands in C source, into a format and the texts that `parseArguments` reads. */

import { type Machine, planOf } from "../core/machine.js";
import { evidentOperand, textOf } from "./constants.js";
import { callIn, pastedFile, refusal } from "./find-call.js";
import { formatOf, unknownFormat } from "./pasted-format.js";
import { wantedBy } from "./slots.js";

/** One argument of a {@link ParsedCall}. */
export interface CallArgument {
  /** As it is written in C. */
  readonly expression: string;
  /** Its value as text for `parseArguments`. Absent unless it is a constant. */
  readonly text?: string;
}

/** What `parseCall` returns. */
export interface ParsedCall {
  /** The function or macro that is called. */
  readonly name: string;
  /** Without the log level. It is bytes only when it is not UTF-8. */
  readonly format: string | Uint8Array;
  /** Those that the format takes. */
  readonly arguments: readonly CallArgument[];
}

/** Its result has no place for a note, so it refuses a format that it would have to guess at. */
export function parseCall(machine: Machine, source: string): ParsedCall {
  const kernel = machine.config;
  const call = callIn(pastedFile(source), { kernel });
  const { format, unknown, isOneOfSeveral } = formatOf(call, kernel);
  if (unknown.length > 0) throw unknownFormat(unknown[0].name);
  if (isOneOfSeveral) throw refusal("the call chooses among several formats; leave one of them in it");
  const wanted = wantedBy(planOf(format, machine));
  const args = call.args.slice(0, wanted.length).map((argument, index) => {
    const text = textOf(evidentOperand(argument, kernel), argument.text, wanted[index], kernel);
    return { expression: argument.text, ...(text !== undefined && { text }) };
  });
  return { name: call.name, format, arguments: args };
}
