/** How many arguments a call passes, given that any of them may be a macro. */
import { type KnownArguments, UNKNOWN_ARGUMENTS } from "../check.js";
import type { Call, Scan, Token } from "./scanner.js";

const TWO_ARGUMENTS = /^(?:cpumask|nodemask)_pr_args$/;
/** Capitals mark a macro, and these words mark one that stands for a list. */
const MAY_BE_A_LIST = /[A-Z]|(?:^|_)(?:args?|fmt|params?|parms?|print|pr)(?:_|\d*$)/;

/** The name that the argument is, calls, or starts with. */
function mayExpand(tokens: readonly Token[], source: string, { macros }: Scan, call: Call): boolean {
  return tokens.some(({ kind, start, end }, index) => {
    const before = index === 0 ? "" : source[tokens[index - 1].end - 1];
    if (kind !== "name" || before === "." || before === ">") return false;
    const name = source.slice(start, end);
    if (name === "NULL" || name === "ERR_PTR" || name === "PTR_ERR" || name === "__LINE__" || name === "__FILE__")
      return false;
    if (call.within?.parameters?.includes(name) || macros.has(name)) return true;
    return tokens[index + 1]?.kind === "group" ? MAY_BE_A_LIST.test(name) : /[A-Z]/.test(name);
  });
}

export function callArguments(
  args: readonly (readonly Token[])[],
  source: string,
  file: Scan,
  call: Call,
): KnownArguments {
  if (call.hasDirective) return UNKNOWN_ARGUMENTS;
  const rest = call.within?.parameters?.find((name) => name.endsWith("..."))?.replace(/\s*\.\.\.$/, "");
  const texts: string[] = [];
  let atLeast = 0;
  let isExact = true;
  for (const tokens of args) {
    const words = tokens.map(({ start, end }) => source.slice(start, end));
    // These may stand for no argument at all.
    const isOptional = words.some((word) => word === "#" || word === rest || word.startsWith("__VA_"));
    if (isOptional || tokens.length === 0) return { texts, atLeast, atMost: Number.POSITIVE_INFINITY };
    const text = source.slice(tokens[0].start, tokens[tokens.length - 1].end);
    const count = TWO_ARGUMENTS.test(words[0]) ? 2 : 1;
    // The first of a list is still in its place.
    if (isExact) texts.push(...Array<string>(count).fill(text));
    atLeast += count;
    isExact &&= count === 2 || !mayExpand(tokens, source, file, call);
  }
  return { texts, atLeast, atMost: isExact ? atLeast : Number.POSITIVE_INFINITY };
}
