import { counted } from "../../analysis/words.js";
import type { Argument, Call } from "../../c/calls/call.js";
import { calleeOf, type Expression, tokensOf, withoutCasts } from "../../c/expression/parse.js";
import { nestingOf, splitAt, type Token } from "../../c/lex/tokens.js";
import { NONE } from "../../core/format/field.js";
import { STAR_PRECISION, STRING } from "../../core/format/plan.js";
import { boundsOfSpecifier, literalLength } from "../model/buffers.js";
import { defineRule, type InFormat } from "../model/rule.js";
import { lastChangeOf, textBefore, tokensBefore, unspaced } from "../model/surroundings.js";

/** A number of bytes: the lengths of some strings, and a constant. */
interface Size {
  readonly strings: readonly string[];
  readonly constant: number;
}

const MOST_TERMS = 16;

/** Which argument of each is the size. */
const ALLOCATORS: Readonly<Record<string, number>> = {
  kmalloc: 0,
  kzalloc: 0,
  kvmalloc: 0,
  kvzalloc: 0,
  vmalloc: 0,
  vzalloc: 0,
  devm_kmalloc: 1,
  devm_kzalloc: 1,
};

/** What a variable was last given, and the tokens before that. */
function lastAssignment(
  variable: readonly Token[],
  tokens: readonly Token[],
  argument: Argument,
): [Expression, Token[]] | undefined {
  const at = lastChangeOf(variable, tokens);
  // In a branch of its own, it may be only one of several.
  if (at < 0 || tokens[at + variable.length]?.text !== "=" || /^(?:else|\))$/.test(tokens[at - 1]?.text ?? ""))
    return undefined;
  const after = tokens.slice(at + variable.length + 1);
  const depthAfter = after.reduce((depth, token) => (depth < 0 ? depth : depth + nestingOf(token)), 0);
  const [value] = splitAt(splitAt(after, ";")[0], ",");
  return depthAfter < 0 ? undefined : [withoutCasts(argument.parse(value)), tokens.slice(0, at)];
}

function sizeIn(expression: Expression, before: readonly Token[], argument: Argument, depth = 0): Size | undefined {
  const bare = withoutCasts(expression);
  const { value } = argument.evaluate(bare);
  if (value !== undefined) return { strings: [], constant: Number(value) };
  if (depth > MOST_TERMS) return undefined;
  if (bare.kind === "call" && calleeOf(bare) === "strlen" && bare.args.length === 1) {
    const [text, other] = argument.evaluate(argument.parse(bare.args[0])).strings ?? [];
    return text !== undefined && other === undefined
      ? { strings: [], constant: text.length }
      : { strings: [unspaced(bare.args[0])], constant: 0 };
  }
  if (bare.kind === "name") {
    const assignment = lastAssignment(tokensOf(bare), before, argument);
    return assignment && sizeIn(...assignment, argument, depth + MOST_TERMS / 4);
  }
  if (bare.kind !== "binary" || bare.operator !== "+") return undefined;
  const [left, right] = [bare.left, bare.right].map((term) => sizeIn(term, before, argument, depth + 1));
  return left && right && { strings: [...left.strings, ...right.strings], constant: left.constant + right.constant };
}

function allocatedFor(buffer: Argument, call: Call): Size | undefined {
  if (!/alloc\s*\(/.test(textBefore(call))) return undefined;
  const [source, before] = lastAssignment(buffer.tokens, tokensBefore(call), buffer) ?? [];
  const allocator = source && calleeOf(source);
  if (source?.kind !== "call" || allocator === undefined || !Object.hasOwn(ALLOCATORS, allocator)) return undefined;
  return sizeIn(buffer.parse(source.args[ALLOCATORS[allocator]] ?? []), before ?? [], buffer);
}

/** The least that is needed besides the strings that were measured. Nothing if one of those is not printed whole. */
function neededBesides(strings: readonly string[], format: InFormat): number | undefined {
  const unprinted = [...strings];
  let needed = literalLength(format) + "\0".length;
  for (const placed of format.steps) {
    const { kind, precision, flags, argument } = placed.step;
    const isWhole = kind === STRING && precision === NONE && !(flags & STAR_PRECISION);
    const index = isWhole ? unprinted.indexOf(unspaced(format.args[argument]?.tokens ?? [])) : -1;
    if (index >= 0) unprinted.splice(index, 1);
    else needed += boundsOfSpecifier(placed, format).min;
  }
  return unprinted.length === 0 ? needed : undefined;
}

export const shortAllocation = /* @__PURE__ */ defineRule({
  name: "short-allocation",
  severity: "error",
  summary: "sprintf into a buffer that was just allocated too small for it",
  effect: "It writes past the allocation.",
  cure: "Use kasprintf.",
  wrong: 'path = kmalloc(strlen(dir) + strlen(name) + 1, GFP_KERNEL);\nsprintf(path, "%s/%s", dir, name);',
  right: 'path = kasprintf(GFP_KERNEL, "%s/%s", dir, name);',
  format(format) {
    const { call, isWhole } = format;
    const { buffer } = call;
    const size = call.printer.family === "sprintf" && isWhole && buffer ? allocatedFor(buffer, call) : undefined;
    const needed = size && neededBesides(size.strings, format);
    if (size === undefined || needed === undefined || needed <= size.constant) return undefined;
    return {
      message: `${buffer?.text} was allocated at least ${counted(needed - size.constant, "byte")} short of this text and its NUL, so the kernel writes past its end`,
      advice: "use kasprintf, which measures the text and allocates for it",
      isUndefined: true,
    };
  },
});
