import type { PlacedStep } from "../../analysis/spans.js";
import type { Argument, Call } from "../../c/calls/call.js";
import { INTEGER, SIGNED, starCount } from "../../core/format/plan.js";
import { isNamedError, pointerOfError, wasTestedNegative } from "../model/errors.js";
import { defineRule } from "../model/rule.js";
import { inPlaceOfHex, lengthOf } from "../model/specifiers.js";

const DIGITS_OF_WORD = 8;
const MOST_COMPARED = 64;

function whyNegative(value: Argument, call: Call): string | undefined {
  if (pointerOfError(value) !== undefined || isNamedError(value)) return "is a negative error number";
  const isUnsigned = value.type.kind === "integer" && !value.type.isSigned;
  return !isUnsigned && wasTestedNegative(value, call) ? "was just found to be negative" : undefined;
}

export const unsignedErrno = /* @__PURE__ */ defineRule({
  name: "unsigned-errno",
  severity: "warning",
  summary: "An error number printed unsigned",
  effect: "It prints -22 as 4294967274, or as ffffffea.",
  cure: "Write %d.",
  wrong: 'if (err < 0)\n\tpr_err("cannot wake: %u\\n", err);',
  right: 'if (err < 0)\n\tpr_err("cannot wake: %d\\n", err);',
  grammars: ["printk", "bpf"],
  specifier(site) {
    const { step, text, value, call } = site;
    if (step.kind !== INTEGER || step.flags & SIGNED || value === undefined) return undefined;
    // A whole word in hex is a status from firmware, whose top bit marks a failure.
    if (step.base === 16 && step.width >= DIGITS_OF_WORD) return undefined;
    const reason = whyNegative(value, call);
    // A value that is also printed signed, as in "%d (%#x)", is shown in hex on purpose.
    const isShownSigned = ({ step: other }: PlacedStep): boolean =>
      other.kind === INTEGER && (other.flags & SIGNED) !== 0 && site.within.args[other.argument]?.text === value.text;
    if (reason === undefined || site.within.steps.slice(0, MOST_COMPARED).some(isShownSigned)) return undefined;
    return {
      message: `${value.text} ${reason}, and ${text} prints it unsigned`,
      ...(step.base === 10 ? { replacement: `${text.slice(0, -1)}d` } : inPlaceOfHex(site, `%${lengthOf(text)}d`)),
      samples: starCount(step) > 0 ? undefined : ["-EINVAL"],
      isCertain: step.base === 10,
    };
  },
});
