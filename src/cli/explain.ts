/** `kprintf explain FORMAT [ARG…]`. */

import { explain, type Piece } from "../analysis/explain.js";
import { silenced } from "../core/machine.js";
import { print } from "../core/vsnprintf.js";
import { parseArguments } from "../input/arguments.js";
import { unescapeFormat } from "../input/literals.js";
import { newCommand, parseCommand } from "./command.js";
import { pointingAt } from "./failure.js";
import { type KernelFlags, machineOf, withKernelFlags } from "./kernel-flags.js";
import { write } from "./output.js";
import { printReply, printWithSize } from "./replies.js";
import { json, type Paint, painter, quoted, visible } from "./terminal.js";

const SHOWN_BYTES = 1024;

function excerpt(bytes: Uint8Array): string {
  return quoted(bytes.subarray(0, SHOWN_BYTES)) + (bytes.length > SHOWN_BYTES ? "…" : "");
}

function describePiece(piece: Piece, output: Uint8Array | undefined, paint: Paint): string[] {
  const { kind, text, span, meaning, since, example } = piece;
  const facts = piece.arguments.map(({ role, cType, jsType }) => [
    role === "value" ? "takes" : role,
    `${cType} in C; ${jsType}`,
  ]);
  if (since !== undefined) facts.push(["since", `Linux ${since}`]);
  if (example !== undefined && piece.arguments.length > 0) {
    facts.push(["example", `${piece.arguments.map(({ sample }) => sample).join(", ")} prints ${quoted(example)}`]);
  }
  if (output !== undefined && piece.output !== undefined) {
    const { start, end } = piece.output;
    const place = end - start > 1 ? `bytes ${start} to ${end - 1}` : `byte ${start}`;
    facts.push(["made", start === end ? "nothing" : `${place}: ${excerpt(output.subarray(start, end))}`]);
  }
  const title = kind === "specifier" ? paint("cyan", visible(text)) : quoted(text);
  return [
    `${title} ${paint("dim", `at ${span.start}`)}: ${visible(meaning)}`,
    ...facts.map(([label, fact]) => `    ${paint("dim", label.padEnd(9))} ${visible(fact)}`),
  ];
}

export function run(words: readonly string[]): number {
  const command = newCommand("kprintf explain", "Say what each piece of a format means.", [
    "kprintf explain 'link %pM at %#06x\\n'",
    "kprintf explain '%*pbl' 8 0-3,7",
  ])
    .argument("<format>", "a printk format, with C escapes")
    .argument("[args...]", "if given, also show the bytes that each piece makes")
    .option("--json", 'print {"pieces":[…]}, with "out" and "len" if there are arguments');
  const { options, operands } = parseCommand<KernelFlags & { json?: boolean }>(withKernelFlags(command), words);
  const [typed, ...texts] = operands;
  const format = unescapeFormat(typed);
  const machine = machineOf(options);
  const args = texts.length === 0 ? undefined : pointingAt(format, () => parseArguments(machine, format, texts));
  const pieces = pointingAt(format, () => explain(silenced(machine), format, args));
  const printed = args && printWithSize(machine, undefined, (sink, kernel) => print(sink, kernel, format, args));
  if (options.json) write(`${json({ pieces, ...(printed && printReply(printed)) })}\n`);
  else {
    const paint = painter();
    const lines = pieces.flatMap((piece) => describePiece(piece, printed?.bytes, paint));
    if (printed !== undefined)
      lines.push(`${paint("bold", "output")}: ${excerpt(printed.bytes)}, length ${printed.length}`);
    write(lines.map((line) => `${line}\n`).join(""));
  }
  return 0;
}
