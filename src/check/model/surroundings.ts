/** The statements around a call, for the rules that need a little of what came before it. */

import type { Call } from "../../c/calls/call.js";
import { nestingOf, type Token, tokenize } from "../../c/lex/tokens.js";
import type { Family } from "../../c/preprocess/printer.js";

/** This keeps the work for one call constant, however long its function. */
const FARTHEST = 2000;
const ASSIGNMENT = /^(?:[-+*/%&|^]?=|\+\+|--)$/;
const LOGGING: readonly (Family | undefined)[] = ["printk", "pr", "cont", "dev", "netdev"];

export function isLogged({ printer }: Call): boolean {
  return LOGGING.includes(printer.family);
}

/** The text of the call's function or macro before it, from the start of a line. */
export function textBefore({ file, start, within }: Call): string {
  const first = within?.at ?? file.functionAround(start)?.start ?? 0;
  const text = file.source.slice(Math.max(first, start - FARTHEST), start);
  return start - first > FARTHEST ? text.slice(text.indexOf("\n") + 1) : text;
}

export function textAfter({ file, start, end }: Call): string {
  return file.source.slice(end, Math.min(file.functionAround(start)?.end ?? file.source.length, end + FARTHEST));
}

export function tokensBefore(call: Call): Token[] {
  const text = textBefore(call);
  return tokenize(text, call.start - text.length, call.within !== undefined);
}

/** Whether the tokens of a variable, and no member or element of it, stand at an index. */
export function standsAt(tokens: readonly Token[], index: number, variable: readonly Token[]): boolean {
  const isPart =
    /^(?:\.|->)$/.test(tokens[index - 1]?.text ?? "") ||
    /^(?:\.|->|\[)$/.test(tokens[index + variable.length]?.text ?? "");
  return !isPart && variable.every(({ text }, offset) => tokens[index + offset]?.text === text);
}

/** Where a variable is last changed, or has its address taken; -1 if nowhere. */
export function lastChangeOf(variable: readonly Token[], tokens: readonly Token[]): number {
  return tokens.findLastIndex(
    (_, index) =>
      standsAt(tokens, index, variable) &&
      (ASSIGNMENT.test(tokens[index + variable.length]?.text ?? "") ||
        /^(?:&|\+\+|--)$/.test(tokens[index - 1]?.text ?? "")),
  );
}

/** The bracket that opens the one at `close`, or -1. */
function openerOf(tokens: readonly Token[], close: number): number {
  let index = close;
  for (let depth = nestingOf(tokens[close]); depth < 0 && index > 0; ) depth += nestingOf(tokens[--index]);
  return nestingOf(tokens[index]) > 0 ? index : -1;
}

/** The index of the token before the statement or the block that the tokens end in. */
function beforeBranch(tokens: readonly Token[]): number {
  let index = tokens.length - 1;
  if (tokens[index]?.text === "return") index--;
  if (tokens[index]?.text === ")" || tokens[index]?.text === "else") return index;
  // A label lets other paths in.
  for (; index >= 0 && tokens[index].text !== "{" && tokens[index].text !== ":"; index--)
    if (nestingOf(tokens[index]) < 0) index = openerOf(tokens, index);
  return tokens[index]?.text === "{" ? index - 1 : -1;
}

/** The condition of the `if` whose branch the call stands in, without spaces, if a variable has not changed since. */
export function conditionOn(variable: readonly Token[], call: Call): string | undefined {
  const tokens = tokensBefore(call);
  const close = beforeBranch(tokens);
  const open = tokens[close]?.text === ")" ? openerOf(tokens, close) : -1;
  if (tokens[open - 1]?.text !== "if" || lastChangeOf(variable, tokens) > close) return undefined;
  return unspaced(tokens.slice(open + 1, close)).replace(/^(?:un)?likely\((.*)\)$/, "$1");
}

export function unspaced(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => text).join("");
}
