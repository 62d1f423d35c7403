/** The one place where pasted C is read. */
import { type Kernel, PrintfError } from "kprintf";
import { typed } from "./escapes.js";
import { MAX_FORMAT_LENGTH, type State } from "./state.js";

export interface Paste {
  /** What the call says of the page, with its buffer's `size` if it has one. */
  readonly changes: Pick<State, "format" | "args"> & Partial<State>;
  /** Each argument as it is written in C. */
  readonly expressions: readonly string[];
  /** The indexes of the arguments whose values the call does not give. */
  readonly sampled: readonly number[];
}

const STARTS_AS_CALL = /^[\s+>]*(?:#define\b|(?:return\s+)?\w+!?\s*\()/;
const STARTS_AS_TRACE_EVENT = /^\s*print fmt:/;
const END_OF_STATEMENT = /\)\s*;/;

/** Whether text in the format's field is C. A format may well hold `open("%s")`, but seldom ends it as C does. */
export function isCall(text: string): boolean {
  const firstQuote = text.indexOf('"');
  if (firstQuote < 0) return false;
  if (END_OF_STATEMENT.test(text.slice(firstQuote)) || STARTS_AS_TRACE_EVENT.test(text)) return true;
  return STARTS_AS_CALL.test(text) && /[),;]$/.test(text.trimEnd());
}

/** Throws a `PrintfError` with the reason if the page cannot take the text. */
export function readPaste(kernel: Kernel, source: string): Paste {
  const tooLong = (): PrintfError =>
    new PrintfError("too-large", `the page takes formats of up to ${MAX_FORMAT_LENGTH} characters; use the command`);
  if (source.length > MAX_FORMAT_LENGTH && !isCall(source)) throw tooLong();
  const call = kernel.parseCall(source);
  const format = typed(call.format);
  if (format.length > MAX_FORMAT_LENGTH) throw tooLong();
  const slots = kernel.explain(call.format).flatMap((piece) => piece.arguments);
  return {
    changes: { format, args: slots.map(({ index, sample }) => call.arguments[index]?.text ?? sample) },
    expressions: call.arguments.map(({ expression }) => expression),
    sampled: call.arguments.flatMap(({ text }, index) => (text === undefined ? index : [])),
  };
}
