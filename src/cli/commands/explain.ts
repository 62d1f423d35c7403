/** `kprintf explain FORMAT [ARG…]`. */

import { differencesOf, type ReleaseDifference, releasesInWords } from "../../analysis/across-releases.js";
import { boundsInWords, lengthBounds } from "../../analysis/bounds.js";
import { explain, type Piece } from "../../analysis/explain.js";
import { check } from "../../check/check-format.js";
import { decodeUtf8 } from "../../core/bytes.js";
import { silenced } from "../../core/machine.js";
import { print } from "../../core/vsnprintf.js";
import { readArguments, typedCall, withCall } from "../call.js";
import { newCommand, parseCommand } from "../command.js";
import { pointingAt } from "../failure.js";
import { type KernelFlags, kernelOptionsOf, machineFrom, withKernelFlags } from "../kernel-flags.js";
import { write } from "../output.js";
import { printReply, printWithSize } from "../replies.js";
import { json, type Paint, painter, quoted, visible } from "../terminal.js";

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
  if (piece.length !== undefined && piece.arguments.length > 0) facts.push(["length", boundsInWords(piece.length)]);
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

const MOST_DIFFERENCES = 3;
const SHOWN_CHARACTERS = 100;

function describeDifferences(differences: readonly ReleaseDifference[]): string[] {
  const isLong =
    differences.length > MOST_DIFFERENCES || differences.some(({ output = "" }) => output.length > SHOWN_CHARACTERS);
  if (isLong)
    return [`Linux ${releasesInWords(differences.flatMap(({ releases }) => releases))}; kprintf compare shows how`];
  return differences.map(
    ({ releases, output }) =>
      `Linux ${releasesInWords(releases)} ${output === undefined ? "cannot print it" : `prints ${quoted(output)}`}`,
  );
}

export async function run(words: readonly string[]): Promise<number> {
  const command = newCommand("kprintf explain", "Say what each piece of a format means.", [
    "kprintf explain 'link %pM at %#06x\\n'",
    "kprintf explain '%*pbl' 8 0-3,7",
  ]).option("--json", 'print {"pieces":[…],…}, with "out" and "len" if there are arguments');
  withCall(command, "if given, also show the bytes that each piece makes");
  const { options, operands } = parseCommand<KernelFlags & { json?: boolean }>(withKernelFlags(command), words);
  const kernel = kernelOptionsOf(options);
  const machine = machineFrom(kernel);
  const { format, texts } = await typedCall(command, operands, machine, true);
  const args =
    texts.length === 0 ? undefined : pointingAt(machine, format, () => readArguments(machine, { format, texts }));
  const pieces = pointingAt(machine, format, () => explain(silenced(machine), format, args));
  const printed = args && printWithSize(machine, undefined, (sink, each) => print(sink, each, format, args));
  const length = lengthBounds(machine, format);
  const diagnostics = check(machine, typeof format === "string" ? format : decodeUtf8(format));
  const differences = differencesOf(format, args && texts, kernel);
  if (options.json) {
    write(`${json({ pieces, ...(printed && printReply(printed)), length, diagnostics, differences })}\n`);
    return 0;
  }
  const paint = painter();
  const lines = [
    ...pieces.flatMap((piece) => describePiece(piece, printed?.bytes, paint)),
    printed === undefined
      ? `${paint("bold", "length")}: ${boundsInWords(length)}`
      : `${paint("bold", "output")}: ${excerpt(printed.bytes)}, length ${printed.length}`,
    ...describeDifferences(differences).map((text) => `${paint("bold", "differs")}: ${text}`),
    ...diagnostics.map(
      ({ severity, message, fix, rule }) =>
        `${paint("red", severity)}: ${visible(`${message}; ${fix.description}`)} [${rule}]`,
    ),
  ];
  write(lines.map((line) => `${line}\n`).join(""));
  return 0;
}
