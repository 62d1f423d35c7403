/** Takes a call apart as it stands in C source, into a format and the texts that `parseArguments` reads. */

import { countsInput } from "../analysis/bounds.js";
import { CFile } from "../c/calls/c-file.js";
import { literalBytes } from "../c/calls/format-text.js";
import { spelled, type Token } from "../c/lex/tokens.js";
import { Budget, Expander, LEADING_LEVELS, TooLarge } from "../c/preprocess/macros.js";
import { type ByteString, beforeNul, fromByteString, toHex, tryUtf8 } from "../core/bytes.js";
import type { KernelConfig } from "../core/config.js";
import { attempt, PrintfError, quote } from "../core/errors.js";
import { argumentCount, CHAR, POINTER, STRING, type Step, takesValue } from "../core/format/plan.js";
import { type Machine, planOf } from "../core/machine.js";
import { stringFromText } from "../input/arguments.js";
import { tryConstant } from "../input/c-constant.js";
import { checkString } from "../structs/fields.js";

/** One argument of a {@link ParsedCall}. */
export interface CallArgument {
  /** As it is written in C. */
  readonly expression: string;
  /** Its value as text for `parseArguments`. Absent unless it is a constant. */
  readonly text?: string;
}

/** What `parseCall` returns. */
export interface ParsedCall {
  /** The function or macro that is called. */
  readonly name: string;
  /** Without the log level. It is bytes only when it is not UTF-8. */
  readonly format: string | Uint8Array;
  /** Those that the format takes. */
  readonly arguments: readonly CallArgument[];
}

const MAX_CALL_LENGTH = 1 << 16;

function refusal(reason: string): PrintfError {
  return new PrintfError("bad-input", reason);
}

function stringText(bytes: ByteString, step: Step): string {
  const text = tryUtf8(fromByteString(bytes));
  const isTyped =
    step.kind === STRING ? stringFromText(text ?? "NULL") === text : !countsInput(step) && !/[^ -~]/.test(bytes);
  return isTyped && !bytes.includes("\0") ? (text as string) : `{"bytes":"${toHex(fromByteString(`${bytes}\0`))}"}`;
}

/** `step` is absent for the argument of a `*`. */
function constantText(tokens: readonly Token[], step: Step | undefined, kernel: KernelConfig): string | undefined {
  const expression = spelled(tokens);
  const bytes = literalBytes(tokens);
  const isPointer = step !== undefined && (step.kind === STRING || step.kind === POINTER);
  if (bytes !== undefined) return isPointer && !/[\cB\cC]/.test(bytes) ? stringText(bytes, step) : undefined;
  if (expression === "NULL") return isPointer ? "NULL" : "0";
  const [, error] = /^ERR_PTR ?\((.*)\)$/.exec(expression) ?? [];
  const value = attempt(() => tryConstant(error ?? expression, kernel));
  if (value instanceof PrintfError) throw new PrintfError(value.code, `in ${quote(expression)}: ${value.reason}`);
  if (value === undefined) return undefined;
  const hex = `${value < 0n ? "-" : ""}0x${(value < 0n ? -value : value).toString(16)}`;
  if (!isPointer)
    return /^-E\w+$/.test(expression) ? expression : step?.base === 16 || step?.kind === CHAR ? hex : String(value);
  if (step.kind === STRING) return `{"ptr":"${hex}"}`;
  return error === undefined ? hex : expression;
}

/** Text from a patch or a mail has a mark before each line. */
function withoutMarks(source: string): string {
  return /^\s*[+>]/.test(source) ? source.replace(/^(?:> ?)*[+ ]?/gm, "") : source;
}

export function parseCall(machine: Machine, source: string): ParsedCall {
  if (checkString(source, "a call in C").length > MAX_CALL_LENGTH)
    throw new PrintfError("too-large", "the call is longer than 64 KiB; paste one call");
  const file = new CFile(withoutMarks(source));
  const calls = [...file.calls()].filter(({ within }) => within === undefined);
  const call = calls[0];
  if (call === undefined)
    throw refusal('there is no call of a known printer here; write one such as pr_info("%d\\n", 5)');
  if (calls.some(({ start }) => start >= call.end))
    throw refusal("there is more than one call here; give one at a time");
  if (call.printer.family === "scan")
    throw refusal(`${call.name} reads and does not print; use kprintf's own sscanf or scan`);
  if (call.isCut) throw refusal(`the call of ${call.name} is not closed; paste all of its lines`);
  const unknown = call.formatTokens.find(({ kind, text }) => kind !== "string" || /[\cB\cC]/.test(text));
  if (unknown !== undefined || call.formatTokens.length === 0) {
    const name = /^\w+/.exec(file.source.slice(unknown?.at ?? 0))?.[0] ?? unknown?.text ?? "";
    throw refusal(
      `the format needs ${quote(name)}, which is not known; put its text in its place, or its #define before the call`,
    );
  }
  const bytes = beforeNul(fromByteString((literalBytes(call.formatTokens) as ByteString).replace(LEADING_LEVELS, "")));
  const format = tryUtf8(bytes) ?? bytes;
  const plan = planOf(format, machine);
  const steps = new Map(plan.steps.filter(takesValue).map((step) => [step.argument, step]));
  const expander = new Expander(file.scope, call.start, new Budget(source.length));
  const args = call.args.slice(0, argumentCount(plan)).map(({ tokens }, index) => {
    const text = constantText(expandedOr(tokens, expander), steps.get(index), machine.config);
    return { expression: spelled(tokens), ...(text !== undefined && { text }) };
  });
  return { name: call.name, format, arguments: args };
}

function expandedOr(tokens: readonly Token[], expander: Expander): readonly Token[] {
  try {
    return expander.expand(tokens);
  } catch (error) {
    if (error instanceof TooLarge) return tokens;
    throw error;
  }
}
