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
  /** What a specifier prints with the sample arguments; absent if the kernel would not survive it. */
  readonly example?: string;
  /** The least and the most bytes that a specifier prints. */
  readonly length?: LengthBounds;
  /** With real arguments: the bytes of the output that this piece made. */
  readonly output?: Span;
}

function argumentsOf(step: Step, text: string): PieceArgument[] {
  const star = { cType: "int", jsType: AN_INTEGER };
  const slots = [
    ...(step.flags & STAR_WIDTH ? [{ role: "width" as const, ...star }] : []),
    ...(step.flags & STAR_PRECISION ? [{ role: "precision" as const, ...star }] : []),
    ...(takesValue(step) ? [{ role: "value" as const, ...typesOf(step, text) }] : []),
  ];
  const samples = sampleTexts(step);
  return slots.map((slot, at) => ({ index: step.argument - starCount(step) + at, ...slot, sample: samples[at] }));
}

export function explain(machine: Machine, format: Format, args?: readonly unknown[]): Piece[] {
  const pieces: Piece[] = [];
  const probe = new BoundedBuffer(null, 0);
  const add = (piece: Omit<Piece, "text" | "output">, write: (given: readonly unknown[]) => void): void => {
    const start = probe.length;
    if (args !== undefined) write(checkArgs(args));
    pieces.push({ ...piece, text: textOf(format, piece.span), ...(args && { output: { start, end: probe.length } }) });
  };
  let at = 0;
  for (const { step, span } of placeSteps(format, planOf(format, machine))) {
    if (step.literal !== "") {
      const literal = { start: at, end: span.start };
      add({ kind: "literal", span: literal, meaning: "printed as it is", arguments: [] }, () =>
        probe.append(step.literal),
      );
      at = span.start;
    }
    if (step.kind === END) break;
    const text = textOf(format, span);
    const since = step.pointer === null ? undefined : sinceOf(step.pointer);
    const example = sampleOutput(machine, format.slice(span.start, span.end));
    const details = {
      meaning: meaningOf(step),
      arguments: argumentsOf(step, text),
      since,
      example,
      length: boundsOfStep(step, machine.config),
    };
    add({ kind: "specifier", span, ...details }, (given) => convert(probe, machine, format, step, given));
    at = span.end;
    if (step.kind === UNSUPPORTED) break;
  }
  if (at < format.length) {
    const meaning = "never printed, because the kernel has stopped";
    add({ kind: "unreached", span: { start: at, end: format.length }, meaning, arguments: [] }, () => {});
  }
  return pieces;
}
