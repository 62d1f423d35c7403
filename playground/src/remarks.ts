/** What the page has to say about a call: findings, which are mistakes, and notes, which are not. */
import type { CallDiagnostic, Diagnostic, Kernel, Piece } from "kprintf";
import { listRules } from "kprintf/check";
import { typed, visible } from "./escapes.js";
import type { Paste } from "./paste.js";
import { MAX_FORMAT_LENGTH, MAX_SIZE, type State } from "./state.js";

export interface Finding {
  readonly severity: Diagnostic["severity"];
  readonly message: string;
  readonly rule?: { readonly name: string; readonly summary: string };
  /** The cure, where it takes more than a click. */
  readonly advice?: string;
  readonly fix?: { readonly label: string; readonly changes: Partial<State> };
}

export interface Note {
  readonly message: string;
  /** The argument that it is about. */
  readonly argumentIndex?: number;
}

/** What `findingsOf` needs of a call. */
interface Subject {
  readonly kernel: Kernel;
  readonly format: string | Uint8Array;
  readonly pieces: readonly Piece[];
}

const SUMMARIES = new Map(listRules().map(({ name, summary }) => [name, summary]));

/** With no `changes`, the cure takes more than a click. */
function findingOf({ rule, severity, message, fix }: Diagnostic, label: string, changes?: Partial<State>): Finding {
  const cure = changes === undefined ? { advice: fix.description } : { fix: { label: `Fix: ${label}`, changes } };
  return { severity, message, rule: { name: rule, summary: SUMMARIES.get(rule) ?? "" }, ...cure };
}

function ofFormat(format: string, diagnostic: Diagnostic): Finding {
  const { span, fix } = diagnostic;
  // A replacement is written as in C, escapes and all.
  const fixed = typed(format.slice(0, span.start)) + fix.replacement + typed(format.slice(span.end));
  const isWritten = fix.replacement !== undefined && fixed.length <= MAX_FORMAT_LENGTH;
  const label = fix.replacement === "" ? "remove it" : `write ${fix.replacement}`;
  return findingOf(diagnostic, label, isWritten ? { format: fixed } : undefined);
}

function ofCall(diagnostic: CallDiagnostic): Finding {
  const { fix, fixedSource: source } = diagnostic;
  return findingOf(diagnostic, fix.description.split("; ")[0] || "remove it", source ? { source } : undefined);
}

function bpfFindings(pieces: readonly Piece[]): Finding[] {
  return pieces.flatMap(({ text, refused }) =>
    refused === undefined ? [] : { severity: "error", message: `“${visible(text)}” is refused: ${refused}` },
  );
}

export function findingsOf({ kernel, format, pieces }: Subject, state: State, paste: Paste | undefined): Finding[] {
  // Once its format is edited, or its printer changed, the source no longer says what is printed.
  if (paste?.typedFormat === state.format && paste.bpf === state.bpf) return paste.diagnostics.map(ofCall);
  if (state.bpf || typeof format !== "string") return bpfFindings(pieces);
  const options = paste === undefined ? { values: state.args } : { arguments: paste.expressions };
  return kernel.check(format, options).map((diagnostic) => ofFormat(format, diagnostic));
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

export function pasteNotes({ notes, size = 0 }: Paste): Note[] {
  const cut = `The call's buffer has ${size} bytes, and the page's at most ${MAX_SIZE}`;
  return [
    ...notes.map(({ kind, message, argumentIndex }) => ({
      message: message[0].toUpperCase() + message.slice(1) + (kind === "size" ? ", so set it with the slider" : ""),
      argumentIndex,
    })),
    ...(size > MAX_SIZE ? [{ message: cut }] : []),
  ];
}
