/** `kprintf FORMAT [ARG…]`. */
import manifest from "../../package.json" with { type: "json" };
import { argumentCount } from "../core/format/plan.js";
import { planOf } from "../core/machine.js";
import { print } from "../core/vsnprintf.js";
import { parseArguments } from "../input/arguments.js";
import { unescapeFormat } from "../input/literals.js";
import { newCommand, parseCommand } from "./command.js";
import { note, pointingAt } from "./failure.js";
import { type KernelFlags, machineOf, withKernelFlags } from "./kernel-flags.js";
import { printWithSize } from "./replies.js";
import { type ResultFlags, show, withResultFlags } from "./show.js";

const COMMANDS = `
Commands, each with its own --help:
  explain FORMAT [ARG…]   say what each piece of a format means
  list                    show every %p extension
  check PATH…             find faulty formats in C source or in a patch
  compare FORMAT [ARG…]   print a format on each kernel, in C and in PHP
  batch [FILE]            answer JSON lines
  scan FORMAT INPUT       the kernel's sscanf
  decode FORMAT HEX       print a binary record, as bstr_printf does
  hexdump [FILE]          the kernel's print_hex_dump`;

export function run(words: readonly string[]): number {
  const command = newCommand("kprintf", "Print a format exactly as the Linux kernel would.", [
    "kprintf '%pISpc %pe %*pbl' '[fe80::1]:80' -ENOMEM 8 0-3,7",
    "kprintf '%pR\\n' 'mem 0x1000-0x1fff pref'",
    "kprintf --size 8 '%pM' 2d:48:d6:fc:7a:05",
    "kprintf --release 5.10 --arch i386 '%p' 0xc1000000",
  ])
    .argument("<format>", "a printk format, with C escapes such as \\n")
    .argument("[args...]", "one for each specifier, read as that specifier needs")
    .addHelpText("after", COMMANDS)
    .version(manifest.version);
  const { options, operands } = parseCommand<KernelFlags & ResultFlags>(
    withKernelFlags(withResultFlags(command)),
    words,
  );
  const [typed, ...texts] = operands;
  const format = unescapeFormat(typed);
  const machine = machineOf(options);
  const printed = pointingAt(format, () => {
    const args = parseArguments(machine, format, texts);
    return printWithSize(machine, options.size, (sink, kernel) => print(sink, kernel, format, args));
  });
  show(printed, options);
  const taken = argumentCount(planOf(format, machine));
  if (texts.length > taken)
    note(`warning: the format takes ${taken} of the ${texts.length} arguments; the kernel ignores the rest`);
  return 0;
}
