/** `kprintf check PATH…`. */
import { InvalidArgumentError, Option } from "commander";
import { activeRules } from "../analysis/rules/check.js";
import { RULES, type RuleName } from "../analysis/rules/rules.js";
import { decodeFile } from "../input/encoding.js";
import { type Printer, printerFinder } from "../source/printk-family.js";
import { keysOf } from "../structs/choices.js";
import {
  type Checker,
  checkSource,
  isKernelModule,
  isUserSpace,
  type SourceReport,
} from "../tools/check/check-source.js";
import { checkDiff } from "../tools/check/diff.js";
import { type CFile, cFilesUnder, isCFile, isToolPath } from "./c-files.js";
import { commaList, newCommand, parseCommand } from "./command.js";
import { FAILED, MISUSED, note } from "./failure.js";
import { loadFile, STDIN } from "./input.js";
import { type KernelFlags, machineOf, withKernelFlags } from "./kernel-flags.js";
import { write, writeError } from "./output.js";
import { asJson, asSarif, asText, type FileFinding } from "./reports.js";
import { isTerminal, painter } from "./terminal.js";

interface Flags extends KernelFlags {
  readonly diff?: boolean;
  readonly format: "text" | "json" | "sarif";
  readonly function?: readonly [string, Printer][];
  readonly enable?: readonly string[];
  readonly disable?: readonly RuleName[];
}

const PROGRESS_INTERVAL_MS = 250;
const CLEAR_LINE = "\r\x1b[K";

function ownPrinters(text: string, earlier: Flags["function"] = []): Flags["function"] {
  const added = commaList(text).map((item): [string, Printer] => {
    const [, name, position] = /^(\w+)(?::([1-9]\d?))?$/.exec(item) ?? [];
    if (name === undefined) throw new InvalidArgumentError("Give NAME, or NAME:N if the format is argument N, from 1.");
    return [
      name,
      { formatIndex: position === undefined ? undefined : Number(position) - 1, isVariadic: true, isOwn: true },
    ];
  });
  return [...earlier, ...added];
}

function parse(words: readonly string[]): { options: Flags; operands: string[] } {
  const command = newCommand("kprintf check", "Find faulty printk formats in C source, with no compiler.", [
    "kprintf check drivers/net",
    "git diff | kprintf check --diff",
    "kprintf check --release 5.10 --function my_log:2 --format sarif src",
  ])
    .argument("[paths...]", "files and folders; standard input by default")
    .option("--diff", "read patches, and check only the lines that they add")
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
  return parsed;
}

function checkFile(
  { path, isNamed, isAmongTools }: CFile,
  isDiff: boolean,
  checker: Checker,
): (SourceReport & { path: string })[] {
  return loadFile(path, (content) => {
    const source = decodeFile(content);
    if (isDiff) return checkDiff(source, checker, (patched) => isCFile(patched) && !isToolPath(patched));
    if (isAmongTools ? isKernelModule(source) : !isUserSpace(source)) {
      return [{ path: path === STDIN ? "<stdin>" : path, ...checkSource(source, checker) }];
    }
    if (isNamed) note(`${path} includes the C library, whose printf is not the kernel's, so it was not checked`);
    return [];
  });
}

export function run(words: readonly string[]): number {
  const { options, operands } = parse(words);
  const enable = options.enable?.includes("all") ? keysOf(RULES) : (options.enable as RuleName[] | undefined);
  const rules = activeRules({ enable, disable: options.disable });
  const checker = { machine: machineOf(options), rules, findPrinter: printerFinder(new Map(options.function)) };
  const paths = operands.length === 0 ? [STDIN] : operands;
  const files = paths.flatMap((path) =>
    options.diff ? [{ path, isNamed: true, isAmongTools: false }] : cFilesUnder(path),
  );
  const paint = painter();
  const hasProgress = isTerminal(2);
  const clear = (): void => writeError(hasProgress ? CLEAR_LINE : "");
  const all: FileFinding[] = [];
  let calls = 0;
  let isIncomplete = false;
  let shownAt = Date.now();
  files.forEach((file, index) => {
    if (hasProgress && Date.now() - shownAt > PROGRESS_INTERVAL_MS) {
      writeError(`${CLEAR_LINE}checking file ${index + 1} of ${files.length}; ${all.length} found`);
      shownAt = Date.now();
    }
    let reports: ReturnType<typeof checkFile> = [];
    try {
      reports = checkFile(file, options.diff === true, checker);
    } catch (error) {
      clear();
      note((error as Error).message);
      isIncomplete = true;
    }
    for (const report of reports) {
      calls += report.calls;
      for (const finding of report.findings) {
        // A copy, because a slice of a string keeps the whole file in memory.
        all.push(structuredClone({ ...finding, lineText: "", file: report.path }));
        if (options.format !== "text") continue;
        clear();
        write(asText({ ...finding, file: report.path }, paint));
      }
    }
  });
  clear();
  if (options.format !== "text") write(options.format === "json" ? asJson(all) : asSarif(all));
  if (hasProgress) note(`${all.length} found in ${calls} calls in ${files.length} files`);
  return isIncomplete ? MISUSED : all.length > 0 ? FAILED : 0;
}
