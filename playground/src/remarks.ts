/** What the page has to say about a call: findings, which are mistakes, and notes, which are not. */
import type { Diagnostic, Kernel, Piece } from "kprintf";
import { typed, visible } from "./escapes.js";
import type { Paste } from "./paste.js";
import { MAX_FORMAT_LENGTH, type State } from "./state.js";

export interface Finding {
  readonly severity: Diagnostic["severity"];
  readonly message: string;
  /** The cure, where it takes more than a click. */
  readonly advice?: string;
  readonly fix?: { readonly label: string; readonly changes: Partial<State> };
}

export interface Note {
  readonly message: string;
  /** The argument that it is about. */
  readonly argumentIndex?: number;
}

function fromDiagnostic(format: string, { severity, message, span, fix }: Diagnostic): Finding {
  const { replacement, description } = fix;
  // A replacement is written as in C, escapes and all.
  const fixed = typed(format.slice(0, span.start)) + replacement + typed(format.slice(span.end));
  if (replacement === undefined || fixed.length > MAX_FORMAT_LENGTH) return { severity, message, advice: description };
  const label = replacement === "" ? "Fix: remove it" : `Fix: write ${replacement}`;
  return { severity, message, fix: { label, changes: { format: fixed } } };
}

export function printkFindings(kernel: Kernel, format: string, state: State, paste: Paste | undefined): Finding[] {
  return kernel
    .check(format, { arguments: paste?.expressions ?? state.args })
    .map((diagnostic) => fromDiagnostic(format, diagnostic));
}

export function bpfFindings(pieces: readonly Piece[]): Finding[] {
  return pieces.flatMap(({ text, refused }) =>
    refused === undefined ? [] : { severity: "error", message: `“${visible(text)}” is refused: ${refused}` },
  );
}

/** A refused paste may have been a format all along. */
export function refusedPaste(source: string, reason: string): Finding {
  const asFormat = { label: "Take it as a format", changes: { source: "", format: source.replace(/\r?\n/g, "") } };
  return {
    severity: "error",
    message: `This text cannot be read: ${reason}`,
    fix: source.length <= MAX_FORMAT_LENGTH ? asFormat : undefined,
  };
}

/** Names the fields that still hold the values which the page made up. */
export function sampleNotes({ changes, expressions, sampled }: Paste, { args }: State): Note[] {
  const names = sampled.filter((index) => args[index] === changes.args[index]).map((index) => expressions[index]);
  return names.length === 0
    ? []
    : [{ message: `Samples stand in for what the call does not say: ${names.join(", ")}` }];
}
