/** Runs the state's call through the library. */
import {
  createKernel,
  type Diagnostic,
  type Kernel,
  type KernelOptions,
  type Piece,
  PrintfError,
  parseSymbols,
  unescapeFormat,
} from "kprintf";
import { MAX_SIZE, type State } from "./state.js";

/** Enough to fill the largest buffer and to draw what follows it. */
const KEPT_BYTES = MAX_SIZE + 64;

export interface Printed {
  readonly args: readonly unknown[];
  /** The would-be length. */
  readonly length: number;
  /** The start of the output. */
  readonly bytes: Uint8Array;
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

export function optionsOf({ release, arch, kptrRestrict, pointers, context, patches, symbols }: State): KernelOptions {
  return {
    release,
    arch,
    kptrRestrict,
    pointers,
    context,
    patches,
    symbols: symbols.trim() ? parseSymbols(symbols) : undefined,
  };
}

function print(kernel: Kernel, format: Call["format"], texts: readonly string[]): Printed {
  const args = kernel.parseArguments(format, texts);
  const buffer = new Uint8Array(KEPT_BYTES + 1);
  const length = kernel.vsnprintf(buffer, buffer.length, format, args) >>> 0;
  return { args, length, bytes: buffer.subarray(0, Math.min(length, KEPT_BYTES)) };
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
