/** Writes a printed result as printf(1) would, or as JSON. */
import type { Command } from "commander";
import { wholeNumber } from "./command.js";
import { note } from "./failure.js";
import { write } from "./output.js";
import { type Printed, printReply } from "./replies.js";
import { isTerminal, json } from "./terminal.js";

export interface ResultFlags {
  readonly size?: number;
  readonly json?: boolean;
  readonly bpf?: boolean;
}

export function withResultFlags(command: Command): Command {
  return command
    .option("--size <bytes>", "print into a buffer of this size, and report the would-be length", wholeNumber)
    .option("--json", 'print {"out":…,"len":…}');
}

export function show(printed: Printed, flags: ResultFlags): void {
  const { bytes, length } = printed;
  if (flags.json) {
    write(`${json(printReply(printed))}\n`);
    return;
  }
  if (printed.refused !== undefined) return;
  write(bytes);
  if (bytes.at(-1) !== 0x0a && isTerminal(1)) write("\n");
  if (flags.size !== undefined)
    note(
      `would-be length ${length}${flags.bpf ? " with the NUL" : ""}; ${bytes.length} written into a buffer of ${flags.size}`,
    );
}
