/** Runs the state's call through the library. The views draw what comes out, and nothing else. */
import { type Kernel, type Piece, PrintfError, unescapeFormat } from "kprintf";
import { attempt, kernelOf } from "./kernel.js";
import { pasteOf } from "./paste.js";
import { type Finding, findingsOf, type Note, pasteNotes, refusedPaste } from "./remarks.js";
import { MAX_SIZE, type State } from "./state.js";

/** Enough to fill the largest buffer and to draw what follows it. */
const KEPT_BYTES = MAX_SIZE + 64;

type Format = string | Uint8Array;

export interface Printed {
  readonly args: readonly unknown[];
  /** The would-be length. */
  readonly length: number;
  /** The start of the output. */
  readonly bytes: Uint8Array;
  /** What a buffer of the state's size holds before its NUL. */
  readonly written: Uint8Array;
  /** What the call returns with that buffer. It is negative where BPF prints nothing. */
  readonly returned: number;
}

export interface Call {
  readonly kernel: Kernel;
  readonly format: Format;
  /** The values that are printed. In a pasted call, what the user typed has taken the type of its argument. */
  readonly texts: readonly string[];
  readonly pieces: readonly Piece[];
  /** What the arguments of a pasted call are in C. */
  readonly expressions: readonly string[];
  readonly findings: readonly Finding[];
  readonly notes: readonly Note[];
  readonly printed?: Printed;
  /** Why nothing is printed. */
  readonly failure?: PrintfError;
  /** Set when the pasted text could not be read, so that there is no format. */
  readonly isRefused?: true;
}

function print(kernel: Kernel, format: Format, args: readonly unknown[], { bpf, size }: State): Printed {
  const into = (room: number): [returned: number, length: number, bytes: Uint8Array] => {
    const buffer = new Uint8Array(room);
    const returned = (bpf ? kernel.bpf_snprintf : kernel.vsnprintf)(buffer, room, format, args);
    // BPF counts the NUL. A length of 2 GiB or more comes back from vsnprintf as a negative int.
    const length = bpf ? Math.max(returned - 1, 0) : returned >>> 0;
    return [bpf ? returned : length, length, buffer.subarray(0, Math.max(Math.min(length, room - 1), 0))];
  };
  const [, length, bytes] = into(KEPT_BYTES + 1);
  const [returned, , written] = into(size);
  return { args, length, bytes, written, returned };
}

function piecesOf(kernel: Kernel, format: Format, args: readonly unknown[] | undefined, bpf: boolean): Piece[] {
  const pieces = attempt(() => kernel.explain(format, args, { bpf }));
  return pieces instanceof PrintfError ? kernel.explain(format) : pieces;
}

export function run(state: State): Call {
  const warnings = new Set<string>();
  const { kernel, conflict } = kernelOf(state, (message) => warnings.add(message));
  const [paste, badVariables] = pasteOf(kernel, state);
  if (paste instanceof PrintfError) {
    const findings = [refusedPaste(state.source, paste.message)];
    return { kernel, format: "", texts: [], pieces: [], expressions: [], findings, notes: [], isRefused: true };
  }

  const format = unescapeFormat(state.format);
  const texts = state.args.map((text, index) => paste?.texts[index] ?? text);
  const notes = paste === undefined ? [] : pasteNotes(paste);
  const onNote = (message: string, argumentIndex: number): number => notes.push({ message, argumentIndex });
  // Explaining prints samples, whose warnings are not this call's.
  warnings.clear();
  const outcome =
    conflict ??
    badVariables ??
    attempt(() => print(kernel, format, kernel.parseArguments(format, texts, { onNote }), state));
  for (const warning of warnings) notes.push({ message: `The kernel logs a warning: ${warning}` });
  if (kernel.config.releaseNote !== undefined) notes.push({ message: kernel.config.releaseNote });

  const [printed, failure] = outcome instanceof PrintfError ? [undefined, outcome] : [outcome, undefined];
  const pieces = piecesOf(kernel, format, printed?.args, state.bpf);
  const findings = findingsOf({ kernel, format, pieces }, state, paste);
  return { kernel, format, texts, pieces, expressions: paste?.expressions ?? [], findings, notes, printed, failure };
}
