/** Takes a format apart, for people. */

import { convert } from "../core/convert/specifier.js";
import {
  END,
  type Format,
  STAR_PRECISION,
  STAR_WIDTH,
  type Step,
  starCount,
  takesValue,
  UNSUPPORTED,
} from "../core/format/plan.js";
import { type Machine, planOf } from "../core/machine.js";
import { BoundedBuffer } from "../core/output/bounded-buffer.js";
import { AN_INTEGER, checkArgs } from "../core/values.js";
import { boundsOfStep, type LengthBounds } from "./bounds.js";
import { checkAnalysable } from "./limit.js";
import { meaningOf, sinceOf, typesOf } from "./meaning.js";
import { sampleOutput, sampleTexts } from "./samples.js";
import { placeSteps, type Span, textOf } from "./spans.js";

/** An argument that a specifier takes. */
export interface PieceArgument {
  /** Counted from 0 after the format. */
  readonly index: number;
  readonly role: "width" | "precision" | "value";
  readonly cType: string;
  readonly jsType: string;
  /** A sensible value, as text for `parseArguments`. */
  readonly sample: string;
}

/** A run of literal text, a specifier, or the rest of a format that the kernel never reaches. */
export interface Piece {
  readonly kind: "literal" | "specifier" | "unreached";
  /** Where it is in the format. */
  readonly span: Span;
  readonly text: string;
  readonly meaning: string;
  readonly arguments: readonly PieceArgument[];
  /** The release that brought the extension. */
  readonly since?: string;
  /** The first release that no longer has it. */
  readonly removedIn?: string;
  /** What a specifier prints with the sample arguments; absent if the kernel would not survive it. */
  readonly example?: string;
  /** The least and the most bytes that a specifier prints. */
  readonly length?: LengthBounds;
  /** With real arguments: the bytes of the output that this piece made. */
  readonly output?: Span;
  /** With the `bpf` option: why BPF prints nothing of the whole format because of this piece. */
  readonly refused?: string;
}

const MOST_REMEMBERED = 1024;

/** What holds of a specifier wherever it stands. */
type Facts = Pick<Piece, "text" | "meaning" | "since" | "example" | "length"> & {
  readonly slots: readonly Omit<PieceArgument, "index">[];
};

const NO_ARGUMENTS: readonly PieceArgument[] = Object.freeze([]);

function slotsOf(step: Step, text: string): Facts["slots"] {
  const star = { cType: "int", jsType: AN_INTEGER };
  const slots = [
    ...(step.flags & STAR_WIDTH ? [{ role: "width" as const, ...star }] : []),
    ...(step.flags & STAR_PRECISION ? [{ role: "precision" as const, ...star }] : []),
    ...(takesValue(step) ? [{ role: "value" as const, ...typesOf(step, text) }] : []),
  ];
  const samples = sampleTexts(step);
  return slots.map((slot, at) => ({ ...slot, sample: samples[at] }));
}

function factsOf(machine: Machine, step: Step, written: Format, text: string): Facts {
  return {
    text,
    meaning: meaningOf(step),
    since: step.pointer === null || step.pointer.extension.misspelling ? undefined : sinceOf(step.pointer),
    example: sampleOutput(machine, written),
    length: boundsOfStep(step, machine.config),
    slots: slotsOf(step, text),
  };
}

function specifierPiece(step: Step, span: Span, { text, meaning, since, example, length, slots }: Facts): Piece {
  const first = step.argument - starCount(step);
  const taken = slots.map(({ role, cType, jsType, sample }, at) => ({
    index: first + at,
    role,
    cType,
    jsType,
    sample,
  }));
  const piece: Piece = { kind: "specifier", span, meaning, arguments: taken, since, example, length, text };
  const { removedIn, misspelling } = step.pointer?.extension ?? {};
  return removedIn === undefined || misspelling ? piece : { ...piece, removedIn };
}

function textPiece(kind: "literal" | "unreached", format: Format, span: Span): Piece {
  const meaning = kind === "literal" ? "printed as it is" : "never printed, because the kernel has stopped";
  return { kind, span, meaning, arguments: NO_ARGUMENTS, text: textOf(format, span) };
}

export function explain(machine: Machine, format: Format, args?: readonly unknown[]): Piece[] {
  checkAnalysable(format, "explain");
  const pieces: Piece[] = [];
  const known = new Map<string, Facts>();
  const probe = new BoundedBuffer(null, 0);
  const add = (piece: Piece, write?: (given: readonly unknown[]) => void): void => {
    const start = probe.length;
    if (args !== undefined) write?.(checkArgs(args));
    pieces.push(args === undefined ? piece : Object.assign(piece, { output: { start, end: probe.length } }));
  };
  let at = 0;
  for (const { step, span } of placeSteps(format, planOf(format, machine))) {
    if (step.literal !== "")
      add(textPiece("literal", format, { start: at, end: span.start }), () => probe.append(step.literal));
    at = span.end;
    if (step.kind === END) break;
    const written = format.slice(span.start, span.end);
    const facts = known.get(String(written)) ?? factsOf(machine, step, written, textOf(format, span));
    if (known.size < MOST_REMEMBERED) known.set(String(written), facts);
    add(specifierPiece(step, span, facts), (given) => convert(probe, machine, format, step, given));
    if (step.kind === UNSUPPORTED) break;
  }
  if (at < format.length) add(textPiece("unreached", format, { start: at, end: format.length }));
  return pieces;
}
