/** The one place where pasted C is read. */
import { type EvaluatedCall, type Kernel, PrintfError } from "kprintf";
import { typed } from "./escapes.js";
import { attempt } from "./kernel.js";
import { MAX_FORMAT_LENGTH, type State } from "./state.js";

export interface Paste extends EvaluatedCall {
  /** The format as the page's field holds it. */
  readonly typedFormat: string;
  /** What the fields of the arguments hold until the user types in them. */
  readonly prefilled: readonly string[];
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

function variablesOf(text: string): Record<string, string> {
  const pairs = text.split(";").map((part) => part.split(/=(.*)/s, 2).map((side) => side.trim()));
  // One that is still being typed has no value yet.
  return Object.fromEntries(pairs.filter(([name, value]) => name && value));
}

/** Throws a `PrintfError` with the reason if the page cannot take the text. */
function readPaste(kernel: Kernel, { source, variables: assignments, args }: State): Paste {
  const tooLong = (): PrintfError =>
    new PrintfError("too-large", `the page takes formats of up to ${MAX_FORMAT_LENGTH} characters; use the command`);
  if (source.length > MAX_FORMAT_LENGTH && !isCall(source)) throw tooLong();
  const variables = variablesOf(assignments);
  const untouched = kernel.evaluateCall(source, { variables });
  const typedFormat = typed(untouched.format);
  if (typedFormat.length > MAX_FORMAT_LENGTH) throw tooLong();
  const prefilled = untouched.texts;
  const values = args.map((text, index) => (text === prefilled[index] ? undefined : text));
  const isTouched = values.some((value) => value !== undefined);
  return { ...(isTouched ? kernel.evaluateCall(source, { variables, values }) : untouched), typedFormat, prefilled };
}

/** The state's pasted call, or why it is refused. One that fails only with its variables, as by dividing by 0, is kept. */
export function pasteOf(kernel: Kernel, state: State): [paste?: Paste | PrintfError, badVariables?: PrintfError] {
  if (state.source === "") return [];
  const paste = attempt(() => readPaste(kernel, state));
  if (!(paste instanceof PrintfError) || state.variables === "") return [paste];
  return [attempt(() => readPaste(kernel, { ...state, variables: "" })), paste];
}
