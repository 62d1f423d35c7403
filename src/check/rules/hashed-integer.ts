import { specifiersFor } from "../../analysis/type-specifiers.js";
import { tokensOf, withoutCasts, withoutParentheses } from "../../c/expression/parse.js";
import type { CType } from "../../c/expression/type.js";
import { spelled } from "../../c/lex/tokens.js";
import { starCount } from "../../core/format/plan.js";
import { reduced } from "../model/rewrite.js";
import { defineRule } from "../model/rule.js";
import { aType, lastNameIn } from "../model/specifiers.js";

/** A `long` often holds a kernel pointer, which should be hashed. With one of these words in its name, it does not. */
const NO_POINTER =
  /(?:^|_)(?:phys?|physaddr|paddr|pa|dma|bus|pfn|iova|port|io|mmio|len|size|offset|off|flags|id|irq)(?:_|\d*$)/i;
/** Nor does a wider or a narrower integer, unless its name says so. */
const POINTER_NAME =
  /virt|vaddr|(?:^|_)(?:k?va|ip|pc|ptr|pointer|cookie|ctx|context|handle|priv|data|wr_id|token|user\w*|u?addr)(?:_|$)/i;

function isNumber(type: CType, name: string): boolean {
  if (type.kind !== "integer") return false;
  if (type.rank === "phys" || type.rank === "dma" || NO_POINTER.test(name)) return true;
  return type.rank !== "long" && !POINTER_NAME.test(name);
}

export const hashedInteger = /* @__PURE__ */ defineRule({
  name: "hashed-integer",
  severity: "warning",
  summary: "An integer or a physical address, cast to a pointer for %p",
  effect: "It prints a hash, and not the number.",
  cure: "Print the integer itself.",
  given: "u64 base;",
  wrong: 'pr_info("window at %p\\n", (void *)(unsigned long)base);',
  right: 'pr_info("window at %#llx\\n", base);',
  specifier({ step, text, value, machine }) {
    if (step.pointer?.suffix !== "" || value === undefined || !machine.config.features.hashesPointers) return undefined;
    if (withoutParentheses(value.expression).kind !== "cast" || value.type.kind !== "pointer") return undefined;
    const integer = withoutCasts(value.expression);
    const { type, value: constant } = value.evaluate(integer);
    if (constant === 0n || !isNumber(type, lastNameIn(integer) ?? "")) return undefined;
    const row = type.names.map(specifiersFor).find(Boolean);
    const passed = reduced(value, integer, row?.byAddress ? "&" : "");
    const replacement = row?.byAddress ? row.specifiers[0] : row?.specifiers[1]?.replace("%", "%#");
    const isWritable = replacement !== undefined && (!row?.byAddress || lastNameIn(integer) !== undefined);
    return {
      message: `${spelled(tokensOf(integer))} is ${aType(type)}, and ${text} prints only a hash of it`,
      ...(isWritable ? { replacement, pass: [passed] } : { advice: "cast it to u64, and print that with %#llx" }),
      samples: starCount(step) > 0 ? undefined : ["0xfed00000"],
    };
  },
});
