/** What the index keeps of a call's arguments. */

import type { Argument, Call } from "../../c/calls/call.js";
import { tokensOf, withoutParentheses } from "../../c/expression/parse.js";
import { spelled, type Token } from "../../c/lex/tokens.js";
import { decodeUtf8, fromByteString } from "../../core/bytes.js";
import { isStringField, letterCount, piecesOf, type SiteArgument } from "./site.js";

const LONGEST_EXPRESSION = 200;
/** A site with as many letters of its own is found without the strings that its arguments are. */
export const ENOUGH_LETTERS = 20;
/** An argument that puts a level at the start of a message, where a log does not show it. */
const LEVEL_ARGUMENT = /^(?:KERN_[A-Z]+|(?:log_?|kern_?)?(?:lvl|level))$/;
/** A level, a mark for text that is not known, or the end of a line. */
const NOT_PLAIN = /[\cA-\cC\n]/;
const OWN_NAME = /^__(?:func|FUNCTION)__$/;

/** Without the parentheses that a macro may have put around it. */
export function bareTokensOf(argument: Argument): readonly Token[] {
  return argument.tokens[0].text === "(" ? tokensOf(withoutParentheses(argument.expression)) : argument.tokens;
}

/** Empty if a macro supplied it. */
function labelOf(tokens: readonly Token[]): string {
  const isOwn = tokens.some(({ isExpanded }) => !isExpanded) && tokens.every(({ at }) => at >= 0);
  return isOwn ? spelled(tokens).slice(0, LONGEST_EXPRESSION) : "";
}

function isSpelledOut(tokens: readonly Token[]): boolean {
  return tokens.some(({ kind }) => kind === "string") || OWN_NAME.test(tokens[0]?.text);
}

function stringsOf(argument: Argument): readonly string[] | undefined {
  const { strings } = argument;
  return strings?.every((bytes) => !NOT_PLAIN.test(bytes))
    ? strings.map((bytes) => decodeUtf8(fromByteString(bytes)))
    : undefined;
}

/**
 * A named constant is followed only for a site that `needsText`. Such a constant is often a driver's version, and
 * the log of another version must still fit.
 */
function siteArgumentOf(argument: Argument, isString: boolean, needsText: boolean): SiteArgument {
  const tokens = bareTokensOf(argument);
  const label = labelOf(tokens);
  const isLone = tokens.length === 1;
  if (isLone && tokens[0].kind === "number" && !isString)
    return argument.value === undefined ? [label] : ["", [String(argument.value)]];
  const isWritten = isSpelledOut(tokens);
  const strings = isString && (isWritten || (needsText && isLone)) ? stringsOf(argument) : undefined;
  if (strings === undefined) return [label];
  return [isWritten && strings.length === 1 ? "" : label, strings];
}

export function siteArgumentsOf({ args, placed }: Call, format: string): SiteArgument[] {
  const pieces = piecesOf(format);
  const needsText = letterCount(pieces.map(({ text }) => text).join("")) < ENOUGH_LETTERS;
  return args.slice(0, placed).map((argument, index) => {
    if (index === 0 && /^%s(?!:)/.test(format) && LEVEL_ARGUMENT.test(spelled(bareTokensOf(argument))))
      return ["", [""]];
    const isString = pieces.some((piece) => piece.argument === index && isStringField(piece.field));
    return siteArgumentOf(argument, isString, needsText);
  });
}
