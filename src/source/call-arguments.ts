/** How many arguments a call passes, given that any of them may be a macro. */
import { type KnownArguments, UNKNOWN_ARGUMENTS } from "../analysis/rules/check.js";
import type { Call, Scan, Token } from "./scanner.js";

const TWO_ARGUMENTS = /^(?:cpumask|nodemask)_pr_args$/;
/** Any other call, and any other name with a capital, may be a macro from a header that stands for a list. */
const ONE_VALUE =
  /^(?:NULL|__LINE__|__FILE__|ERR_PTR|PTR_ERR|ARRAY_SIZE|BIT|sizeof|strlen|(?:dev|netdev|pci)_name|(?:min|max)(?:_t)?|[bl]e\d+_to_cpu|ntoh[sl]|atomic_read|str_\w+_\w+)$/;
/** How far before a call its argument's IS_ERR() test is looked for. */
const TEST_DISTANCE = 200;

function mayBeList(tokens: readonly Token[], source: string, { macros }: Scan, call: Call): boolean {
  return tokens.some(({ kind, start, end }, index) => {
    const isMember = index > 0 && /(?:\.|->)$/.test(source.slice(tokens[index - 1].end - 2, tokens[index - 1].end));
    const name = source.slice(start, end);
    if (kind !== "name" || isMember || ONE_VALUE.test(name)) return false;
    const isCalled = tokens[index + 1]?.kind === "group" && source[tokens[index + 1].start] === "(";
    return isCalled || /[A-Z]/.test(name) || macros.has(name) || call.within?.parameters?.includes(name);
  });
}

/** First in the branch of `if (IS_ERR(x))`, `x` is an error pointer, and is spelled so for the rules. */
function spelled(text: string, source: string, call: Call): string {
  if (text.length > TEST_DISTANCE) return text;
  const before = source.slice(Math.max(call.start - TEST_DISTANCE, 0), call.start).trimEnd();
  return before.endsWith(`(IS_ERR(${text}))`) || before.endsWith(`(IS_ERR(${text})) {`) ? `ERR_CAST(${text})` : text;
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
    if (isExact) texts.push(...Array<string>(count).fill(spelled(text, source, call)));
    atLeast += count;
    isExact &&= count === 2 || !mayBeList(tokens, source, file, call);
  }
  return { texts, atLeast, atMost: isExact ? atLeast : Number.POSITIVE_INFINITY };
}
