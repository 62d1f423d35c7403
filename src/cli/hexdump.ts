/** `kprintf hexdump [FILE]`. */

import { readCodeAddress } from "../input/numbers.js";
import { quietly } from "../input/reader.js";
import { type HexDumpOptions, hexDumper } from "../lib/hex-dump.js";
import { oneOf } from "../structs/choices.js";
import { newCommand, parseCommand, wholeNumber } from "./command.js";
import { note } from "./failure.js";
import { chunksOf, STDIN } from "./input.js";
import { type KernelFlags, machineOf, withKernelFlags } from "./kernel-flags.js";
import { write } from "./output.js";

interface Flags extends KernelFlags, Omit<HexDumpOptions, "address"> {
  readonly address?: string;
}

export function run(words: readonly string[]): number {
  const command = newCommand("kprintf hexdump", "Dump a file as the kernel's print_hex_dump does.", [
    "kprintf hexdump --ascii firmware.bin",
    "head -c 64 /dev/urandom | kprintf hexdump --groupsize 4 --prefix 'rx: '",
  ])
    .argument("[file]", "standard input by default")
    .option("--rowsize <bytes>", "16 (default) or 32", wholeNumber)
    .option("--groupsize <bytes>", "1 (default), 2, 4 or 8", wholeNumber)
    .option("--ascii", "show the bytes as text too")
    .option("--prefix <text>", "text at the start of every line")
    .option("--prefix-type <type>", "offset (default), address or none")
    .option("--address <address>", "where the data lies; implies --prefix-type address");
  const { options, operands } = parseCommand<Flags>(withKernelFlags(command), words);
  const machine = machineOf(options);
  // The kernel would quietly fall back to the defaults, which no one who types a size wants.
  const rowsize = oneOf("--rowsize", options.rowsize ?? 16, [16, 32]);
  const dump = hexDumper(machine, {
    rowsize,
    groupsize: oneOf("--groupsize", options.groupsize ?? 1, [1, 2, 4, 8]),
    ascii: options.ascii,
    prefix: options.prefix,
    prefixType: options.prefixType ?? (options.address === undefined ? "offset" : "address"),
    address:
      options.address === undefined
        ? undefined
        : readCodeAddress(options.address, { ...quietly(machine.config), note }),
  });
  let offset = 0;
  let rest: Uint8Array = new Uint8Array(0);
  for (const chunk of chunksOf(operands[0] ?? STDIN)) {
    const data = Buffer.concat([rest, chunk]);
    const whole = data.length - (data.length % rowsize);
    write(dump(data.subarray(0, whole), offset));
    rest = data.subarray(whole);
    offset += whole;
  }
  write(dump(rest, offset));
  return 0;
}
