/** `kprintf list`. */
import type { Extension } from "../../core/extension.js";
import { newCommand, parseCommand } from "../command.js";
import { type KernelFlags, machineOf, withKernelFlags } from "../kernel-flags.js";
import { write } from "../output.js";
import { json, type Paint, painter } from "../terminal.js";

function describeExtension({ letters, summary, argument, since, modifiers = {} }: Extension, paint: Paint): string {
  const lines = [
    `${paint("cyan", letters.map((spelling) => `%p${spelling}`).join(" "))}: ${summary}`,
    paint("dim", `    takes ${argument.cType}${since === undefined ? "" : `; since Linux ${since}`}`),
    ...Object.entries(modifiers).map(([letter, modifier]) => `    ${paint("cyan", letter)}  ${modifier.summary}`),
  ];
  return `${lines.join("\n")}\n`;
}

function toJson({ letters, summary, argument: { cType, jsType }, since, modifiers }: Extension): object {
  return { letters, summary, cType, jsType, since, modifiers };
}

export function run(words: readonly string[]): number {
  const command = newCommand("kprintf list", "Show every %p extension of a kernel.", [
    "kprintf list",
    "kprintf list --release 5.10 --json",
  ]).option("--json", "print one JSON array");
  const { options } = parseCommand<KernelFlags & { json?: boolean }>(withKernelFlags(command), words);
  const extensions = machineOf(options).extensions.list();
  const paint = painter();
  write(
    options.json
      ? `${json(extensions.map(toJson))}\n`
      : extensions.map((each) => describeExtension(each, paint)).join(""),
  );
  return 0;
}
