/** Runs the state's call through the library. */
import {
  createKernel,
  type Diagnostic,
  type Kernel,
  type KernelOptions,
  type Piece,
  PrintfError,
  parseSymbols,
  type SymbolTable,
  unescapeFormat,
} from "kprintf";
import { typed } from "./escapes.js";
import { MAX_FORMAT_LENGTH, MAX_SIZE, type State } from "./state.js";

/** Enough to fill the largest buffer and to draw what follows it. */
const KEPT_BYTES = MAX_SIZE + 64;

export interface Printed {
  readonly args: readonly unknown[];
  /** The would-be length. */
  readonly length: number;
  /** The start of the output. */
  readonly bytes: Uint8Array;
  /** How ambiguous text was read, by the argument's index. */
  readonly notes: ReadonlyMap<number, string>;
}

export interface Call {
  readonly kernel: Kernel;
  readonly format: string | Uint8Array;
  readonly pieces: readonly Piece[];
  readonly diagnostics: readonly Diagnostic[];
  readonly printed?: Printed;
  readonly failure?: PrintfError;
}

export function attempt<Result>(action: () => Result): Result | PrintfError {
  try {
    return action();
  } catch (error) {
    if (error instanceof PrintfError) return error;
    throw error;
  }
}

let parsed: { readonly text: string; readonly table: SymbolTable | PrintfError } | undefined;

/** Every keystroke asks several times, and the text seldom changes. */
function symbolsOf(text: string): SymbolTable | undefined {
  if (text.trim() === "") return undefined;
  if (parsed?.text !== text) parsed = { text, table: attempt(() => parseSymbols(text)) };
  if (parsed.table instanceof PrintfError) throw parsed.table;
  return parsed.table;
}

export function optionsOf({ release, arch, kptrRestrict, pointers, context, patches, symbols }: State): KernelOptions {
  return {
    release,
    arch,
    kptrRestrict,
    pointers,
    context,
    patches,
    symbols: symbolsOf(symbols),
  };
}

function print(kernel: Kernel, format: Call["format"], texts: readonly string[]): Printed {
  const notes = new Map<number, string>();
  const args = kernel.parseArguments(format, texts, { onNote: (message, index) => notes.set(index, message) });
  const buffer = new Uint8Array(KEPT_BYTES + 1);
  const length = kernel.vsnprintf(buffer, buffer.length, format, args) >>> 0;
  return { args, notes, length, bytes: buffer.subarray(0, Math.min(length, KEPT_BYTES)) };
}

export function run(state: State): Call {
  const format = unescapeFormat(state.format);
  const chosen = attempt(() => createKernel(optionsOf(state)) as Kernel);
  // Settings that do not go together still leave the format to explain.
  const kernel = chosen instanceof PrintfError ? createKernel() : chosen;
  const printed = chosen instanceof PrintfError ? chosen : attempt(() => print(kernel, format, state.args));
  const diagnostics = typeof format === "string" ? kernel.check(format, { arguments: state.args }) : [];
  // The page makes a field for every argument, so their number is always right.
  const call = { kernel, format, diagnostics: diagnostics.filter(({ rule }) => !rule.endsWith("-arguments")) };
  if (printed instanceof PrintfError) return { ...call, pieces: kernel.explain(format), failure: printed };
  return { ...call, pieces: kernel.explain(format, printed.args), printed };
}

/** The arguments for a changed format: what was typed, wherever it still serves, and otherwise the samples. */
export function refitArguments(before: State, after: State): string[] {
  const earlier = run({ ...before, args: [] }).pieces.flatMap((piece) => piece.arguments);
  const { kernel, pieces } = run({ ...after, args: [] });
  return pieces.flatMap(({ text, arguments: slots }) => {
    const samples = slots.map(({ sample }) => sample);
    const kept = slots.map(({ index, sample }) =>
      before.args[index] === earlier[index]?.sample ? sample : (before.args[index] ?? sample),
    );
    const isSameKind = slots.every(({ index, cType }) => earlier[index]?.cType === cType);
    return isSameKind || !(attempt(() => print(kernel, text, kept)) instanceof PrintfError) ? kept : samples;
  });
}

/** Whether text in the format's field is a whole call in C. */
export function isCall(text: string): boolean {
  return /^[\s+>]*(?:#define\b|(?:return\s+)?\w+\s*\(.*")/s.test(text) && /\)\s*;?\s*$/.test(text);
}

/** The state for a call in C, with samples for its variables, and the expression of each argument. */
export function fromCall(source: string, state: State): { changes: Partial<State>; expressions: string[] } {
  const { kernel } = run({ ...state, args: [] });
  const call = kernel.parseCall(source);
  const format = typed(call.format);
  if (format.length > MAX_FORMAT_LENGTH)
    throw new PrintfError("too-large", `its format has more than ${MAX_FORMAT_LENGTH} characters`);
  const slots = kernel.explain(call.format).flatMap((piece) => piece.arguments);
  const args = slots.map(({ index, sample }) => call.arguments[index]?.text ?? sample);
  return { changes: { format, args }, expressions: call.arguments.map(({ expression }) => expression) };
}
