/** `kprintf locate [LOG]`. */

import { PrintfError } from "../../core/errors.js";
import { silenced } from "../../core/machine.js";
import { resolveArchitecture } from "../../kernel/architectures.js";
import { type LocatedSite, Locator } from "../../logs/locate/locator.js";
import { withoutNoise } from "../../logs/log-line.js";
import { isFolder } from "../../node/c-files.js";
import { indexOf } from "../../node/index-tree.js";
import { chunksOf, STDIN } from "../../node/input.js";
import { newCommand, parseCommand } from "../command.js";
import { type KernelFlags, machineOf, withKernelFlags } from "../kernel-flags.js";
import { linesOf } from "../lines.js";
import { write } from "../output.js";
import { isTerminal, json, type Paint, painter, visible } from "../terminal.js";

interface Flags extends KernelFlags {
  readonly source: string;
  readonly json?: boolean;
}

/** A tab is harmless, and part of many messages. */
function shown(text: string): string {
  return text.split("\t").map(visible).join("\t");
}

function asText(line: string, sites: readonly LocatedSite[], paint: Paint): string {
  const lines = sites.flatMap(({ file, line: number, function: name, values }, index) => {
    const place = `${index > 0 ? "or " : ""}${paint("cyan", `${visible(file)}:${number}`)}${name === null ? "" : ` in ${visible(name)}()`}`;
    // Which of two fixed words was printed is plain to see in the line.
    const pairs = values
      .filter(({ isChoice }) => !isChoice)
      .map(({ expression, text, error }) => `${expression} = ${text}${error ? ` (${error})` : ""}`);
    return pairs.length === 0 ? [place] : [place, visible(pairs.join(", "))];
  });
  const answer =
    sites.length > 0 || line.trim() === "" ? lines : [paint("dim", "no call in the source fits this line")];
  return [shown(withoutNoise(line)), ...answer.map((text) => `    ${text}`), ""].join("\n");
}

function asJson(line: number, text: string, sites: readonly LocatedSite[]): string {
  const plain = sites.map((site) => ({ ...site, values: site.values.map(({ isChoice, ...value }) => value) }));
  return `${json({ line, text: text.replace(/\r+$/, ""), sites: plain })}\n`;
}

export async function run(words: readonly string[]): Promise<number> {
  const command = newCommand(
    "kprintf locate",
    "Find the call that printed each line of a kernel log, and its values.",
    ["dmesg | kprintf locate --source ~/linux", "kprintf locate --json --arch arm64 serial.log"],
  )
    .argument("[log]", "from dmesg, the journal, syslog, a serial line or a mail; standard input by default")
    .option("--source <folder>", "the source of the kernel or of a driver", ".")
    .option("--json", "print one JSON object for each line of the log");
  const { options, operands } = parseCommand<Flags>(withKernelFlags(command), words);
  const [path = STDIN] = operands;
  if (operands.length === 0 && isTerminal(0)) command.error("error: name a log, or pipe one in");
  if (isFolder(path))
    command.error(`error: ${path} is a folder; give the source with --source, and a log as the operand`);
  const machine = silenced(machineOf(options));
  const { named } = resolveArchitecture(options.arch ?? "x86_64");
  const locator = new Locator(await indexOf(options.source), machine, named?.family);
  const paint = painter();
  let count = 0;
  for (const chunk of linesOf(chunksOf(path), true)) {
    const lines = chunk.map((line, index) => {
      if (typeof line === "string") return line;
      throw new PrintfError("bad-option", `line ${count + index + 1}: ${line.message}; is this a log?`);
    });
    const answers = locator
      .locate(lines)
      .map((sites, index) =>
        options.json ? asJson(count + index + 1, lines[index], sites) : asText(lines[index], sites, paint),
      );
    write(answers.join(""));
    count += lines.length;
  }
  return 0;
}
