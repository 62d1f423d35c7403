/** How each thing that a user does changes the state. */
import { type Piece, PrintfError, unescapeFormat } from "kprintf";
import { run } from "./call.js";
import { attempt, kernelOf } from "./kernel.js";
import { type Paste, pasteOf } from "./paste.js";
import { MAX_SIZE, MAX_SOURCE_LENGTH, type Settings, type State } from "./state.js";

/** Room for the NUL, and for trying longer values. */
const SPARE_BYTES = 8;

function piecesOf(state: State): Piece[] {
  return kernelOf(state).kernel.explain(unescapeFormat(state.format));
}

function slotsOf(state: State): Piece["arguments"] {
  return piecesOf(state).flatMap((piece) => piece.arguments);
}

/** The arguments for a changed format: what was typed, wherever it still serves, and otherwise the samples. */
function refittedArguments(before: State, after: State): string[] {
  const earlier = slotsOf(before);
  const { kernel } = kernelOf(after);
  return piecesOf(after).flatMap(({ text, arguments: slots }) => {
    const kept = slots.map(({ index, sample }) =>
      before.args[index] === earlier[index]?.sample ? sample : (before.args[index] ?? sample),
    );
    const isSameKind = slots.every(({ index, cType }) => earlier[index]?.cType === cType);
    const serves = (): boolean =>
      !(attempt(() => kernel.vsnprintf(null, 0, text, kernel.parseArguments(text, kept))) instanceof PrintfError);
    return isSameKind || serves() ? kept : slots.map(({ sample }) => sample);
  });
}

/** Gives each argument of the format a text, for a link that has too few. */
export function withAllArguments(state: State): State {
  return { ...state, args: slotsOf(state).map(({ index, sample }) => state.args[index] ?? sample) };
}

/** For a change that may alter which arguments the format takes. */
export function withChanges(state: State, changes: Partial<State>): State {
  const changed = { ...state, ...changes };
  const args = changes.args ?? refittedArguments(state, changed);
  const isSameCall = args.length === state.args.length || changes.source !== undefined;
  return { ...changed, args, source: isSameCall ? changed.source : "" };
}

/** A pasted call's expressions still hold after a keystroke, but not after the whole format is replaced. */
export function withFormat(state: State, format: string): State {
  const isKeystroke = state.format !== "" && Math.abs(format.length - state.format.length) <= 1;
  return withChanges(state, isKeystroke ? { format } : { format, source: "" });
}

/** For a call that has no buffer of its own, and so must not seem to be truncated. */
function ampleSize(state: State): number {
  const needed = (run(state).printed?.length ?? 0) + SPARE_BYTES;
  return Math.min(Math.max(needed, state.size), MAX_SIZE);
}

function tryPaste(state: State): Paste | undefined {
  const [paste] = pasteOf(kernelOf(state).kernel, { ...state, args: [] });
  return paste instanceof PrintfError ? undefined : paste;
}

/** A paste that is refused stays as the source, with no format. */
export function withPaste(state: State, text: string): State {
  const fresh = { ...state, source: text.slice(0, MAX_SOURCE_LENGTH), variables: "", format: "", args: [] };
  const paste = tryPaste(fresh);
  if (paste === undefined) return fresh;
  const pasted = withAllArguments({ ...fresh, format: paste.typedFormat, args: paste.prefilled, bpf: paste.bpf });
  return { ...pasted, size: paste.size === undefined ? ampleSize(pasted) : Math.min(paste.size, MAX_SIZE) };
}

/**
 * For a change to a pasted call, to its variables or to the kernel that evaluates it. What the call gave to the page
 * follows it, and what the user has changed since stays.
 */
export function withCallChanges(state: State, changes: Partial<State>): State {
  const changed = { ...state, ...changes };
  const [before, after] = [state, changed].map(tryPaste);
  if (before === undefined || after === undefined || state.format !== before.typedFormat)
    return withChanges(state, changes);
  const isSameList = after.prefilled.length === before.prefilled.length;
  const args = after.prefilled.map((text, index) =>
    isSameList && state.args[index] !== before.prefilled[index] ? state.args[index] : text,
  );
  const size = after.size === undefined || after.size === before.size ? changed.size : Math.min(after.size, MAX_SIZE);
  return withAllArguments({ ...changed, format: after.typedFormat, args, size });
}

/** Ends the lesson, if one is open, and goes back to the settings that the user had before it. */
export function withoutLesson(state: State, own: Settings): State {
  if (state.lesson === "") return state;
  const { format, args, source, variables } = state;
  return withAllArguments({ ...own, format, args, source, variables, lesson: "" });
}
