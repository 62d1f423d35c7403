/** `kprintf check PATH…`. */

import { existsSync } from "node:fs";
import { Option } from "commander";
import { counted } from "../../analysis/words.js";
import type { Printer } from "../../c/preprocess/printer.js";
import { activeRules } from "../../check/check-format.js";
import { RULES, type RuleName } from "../../check/rules/index.js";
import { PrintfError } from "../../core/errors.js";
import { checkedFiles } from "../../node/check-inputs.js";
import { STDIN } from "../../node/input.js";
import { keysOf } from "../../structs/choices.js";
import { commaList, newCommand, ownPrinters, parseCommand } from "../command.js";
import { FAILED, MISUSED, note } from "../failure.js";
import { type KernelFlags, kernelOptionsOf, withKernelFlags } from "../kernel-flags.js";
import { write } from "../output.js";
import { Progress } from "../progress.js";
import { reportAs } from "../reporters/index.js";
import { isTerminal } from "../terminal.js";

interface Flags extends KernelFlags {
  readonly diff?: boolean;
  readonly format: "text" | "json" | "sarif";
  readonly function?: readonly Printer[];
  readonly enable?: readonly string[];
  readonly disable?: readonly RuleName[];
}

function parse(words: readonly string[]): { options: Flags; operands: string[] } {
  const command = newCommand(
    "kprintf check",
    "Find faulty printk formats in C source and in patches, with no compiler.",
    [
      "kprintf check drivers/net",
      "git diff | kprintf check --diff",
      "kprintf check series.mbox",
      "kprintf check --release 5.10 --function my_log:2 --format sarif src",
    ],
  )
    .argument("[paths...]", "C files, folders, patches and mails; standard input by default")
    .option("--diff", "insist that the input is a patch; only the calls that it touches are checked")
    .addOption(new Option("--format <format>", "how to report").choices(["text", "json", "sarif"]).default("text"))
    .option("--function <name[:n]>", "another printk-like function, whose format is argument n", ownPrinters)
    .option("--enable <rule>", 'turn on a rule that is a matter of taste, or "all"', commaList)
    .option("--disable <rule>", "turn off a rule", commaList)
    .addHelpText(
      "after",
      `\nRules:\n${keysOf(RULES)
        .map((name) => `  ${name.padEnd(24)}${RULES[name].summary}`)
        .join("\n")}`,
    );
  const parsed = parseCommand<Flags>(withKernelFlags(command), words);
  if (parsed.operands.length === 0 && isTerminal(0))
    command.error("error: name a file or a folder, or pipe in the source");
  const format = parsed.operands.find((operand) => operand.includes("%") && !existsSync(operand));
  if (format !== undefined)
    command.error(`error: check reads files, and there is no file ${format}; for one format, run kprintf explain`);
  return parsed;
}

export async function run(words: readonly string[]): Promise<number> {
  const { options, operands } = parse(words);
  const enable = options.enable?.includes("all") ? keysOf(RULES) : (options.enable as RuleName[] | undefined);
  const rules = activeRules({ enable, disable: options.disable });
  const { release, arch, patches } = kernelOptionsOf(options);
  const settings = {
    kernel: { release, arch, patches },
    rules,
    printers: options.function ?? [],
    isDiff: options.diff === true,
  };
  const progress = new Progress();
  const report = reportAs(options.format);
  const count = { files: 0, calls: 0, findings: 0, unread: 0 };
  let isIncomplete = false;
  const tell = (message: string, isFailure: boolean): void => {
    progress.clear();
    note(message);
    isIncomplete ||= isFailure;
  };
  const onProgress = (done: number, all: number): void => progress.update(() => `checking file ${done} of ${all}`);
  for await (const { name, calls } of checkedFiles(
    operands.length === 0 ? [STDIN] : operands,
    settings,
    tell,
    onProgress,
  )) {
    count.files++;
    try {
      for (const { findings, wasRead } of calls) {
        count.calls++;
        count.findings += findings.length;
        if (!wasRead) count.unread++;
        if (findings.length > 0) progress.clear();
        for (const finding of findings) write(report.add({ ...finding, file: name }));
      }
    } catch (error) {
      if (!(error instanceof PrintfError)) throw error;
      tell(`${name}: ${error.message}`, true);
    }
  }
  progress.clear();
  write(report.end());
  const totals = `${counted(count.files, "file")}, ${counted(count.calls, "call")}, ${counted(count.findings, "finding")}`;
  if (options.format === "text") note(`${totals}; ${counted(count.unread, "call")} could not be read`);
  return isIncomplete ? MISUSED : count.findings > 0 ? FAILED : 0;
}
