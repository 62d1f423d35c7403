import type { Argument } from "../../c/calls/call.js";
import { calleeOf, type Expression, tokensOf, withoutCasts } from "../../c/expression/parse.js";
import { STRING } from "../../core/format/plan.js";
import { defineRule } from "../model/rule.js";
import { lastNameIn } from "../model/specifiers.js";
import { unspaced } from "../model/surroundings.js";

const LENGTH = /(?:len|length|size|sz|bytes)$/i;
/** Beside a buffer in its struct, these count its bytes too. */
const FILL = /(?:^|_)(?:used|count|cnt|n|nr|num)$/i;
const PADDING = /max|long|wid|pad|indent|align|col|field|fmt|space|depth|level|prefix/i;

function holderOf(expression: Expression): string | undefined {
  const bare = withoutCasts(expression);
  return bare.kind === "member" ? unspaced(tokensOf(bare.operand)) : undefined;
}

/** As in `le16_to_cpu(entry->length)`. */
function withoutByteOrder(argument: Argument): Expression {
  const bare = withoutCasts(argument.expression);
  const isSwap = bare.kind === "call" && /_to_cpu$|^ntoh[sl]$/.test(calleeOf(bare) ?? "") && bare.args.length === 1;
  return isSwap ? argument.parse(bare.args[0]) : bare;
}

function isLengthOf(string: Argument, width: Argument): boolean {
  const length = withoutByteOrder(width);
  const name = lastNameIn(length);
  if (name === undefined || PADDING.test(name) || width.value !== undefined) return false;
  const holder = holderOf(length);
  if (holder !== holderOf(string.expression)) return false;
  if (holder !== undefined) return LENGTH.test(name) || (FILL.test(name) && string.type.kind === "array");
  // Either it is a bare `len`, or it is named after the string.
  const stem = name.replace(LENGTH, "").replace(/_$/, "");
  return LENGTH.test(name) && (lastNameIn(string.expression) ?? "").includes(stem) && string.expression.kind !== "call";
}

export const lengthAsWidth = /* @__PURE__ */ defineRule({
  name: "length-as-width",
  severity: "error",
  summary: "%*s where the argument is the string's length, and %.*s was meant",
  effect: "It pads the string, and reads on to a NUL that may not be there.",
  cure: "Write %.*s.",
  wrong: 'pr_info("ssid %*s\\n", bss->ssid_len, bss->ssid);',
  right: 'pr_info("ssid %.*s\\n", bss->ssid_len, bss->ssid);',
  specifier({ step, text, value, width }) {
    if (text !== "%*s" || step.kind !== STRING || value === undefined || width === undefined) return undefined;
    if (value.strings !== undefined || !isLengthOf(value, width)) return undefined;
    return {
      message: `in %*s, ${width.text} is a width and not a limit, so the kernel reads ${value.text} on to a NUL`,
      replacement: "%.*s",
      samples: ["3", "abcdef"],
    };
  },
});
