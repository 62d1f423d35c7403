/** Tells the arguments that are error numbers or error pointers. */

import type { Argument, Call } from "../../c/calls/call.js";
import { calleeOf, withoutCasts } from "../../c/expression/parse.js";
import type { Token } from "../../c/lex/tokens.js";
import { conditionOn, textBefore, unspaced } from "./surroundings.js";

/** As in `-ENOMEM`. */
export function isNamedError(argument: Argument): boolean {
  const bare = withoutCasts(argument.expression);
  return (
    bare.kind === "unary" &&
    bare.operator === "-" &&
    bare.operand.kind === "name" &&
    /^E[A-Z\d]+(?:_\w+)?$/.test(bare.operand.text)
  );
}

/** `pointer`, if the argument is `PTR_ERR(pointer)`. */
export function pointerOfError({ expression }: Argument): readonly Token[] | undefined {
  const bare = withoutCasts(expression);
  return bare.kind === "call" && /^PTR_ERR(?:_OR_ZERO)?$/.test(calleeOf(bare) ?? "") ? bare.args[0] : undefined;
}

export function isErrorPointer(argument: Argument, call: Call): boolean {
  if (/^ERR_(?:PTR|CAST)$/.test(calleeOf(withoutCasts(argument.expression)) ?? "")) return true;
  return conditionOn(argument.tokens, call) === `IS_ERR(${unspaced(argument.tokens)})`;
}

/** Whether the call stands in the branch of `if (argument < 0)`. */
export function wasTestedNegative({ tokens }: Argument, call: Call): boolean {
  const last = tokens[tokens.length - 1];
  // Most have no such test anywhere near, which is far quicker to see.
  if (last?.kind !== "name" || !/<\s*0\s*[)&]/.test(textBefore(call))) return false;
  const name = unspaced(tokens);
  const condition = conditionOn(tokens, call) ?? "";
  const isTest = (test: string): boolean =>
    test === `${name}<0` || (test.startsWith(`(${name}=`) && test.endsWith(")<0"));
  return !condition.includes("||") && condition.split("&&").some(isTest);
}
