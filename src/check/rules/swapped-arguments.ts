import type { Span } from "../../analysis/spans.js";
import type { Argument } from "../../c/calls/call.js";
import { quote } from "../../core/errors.js";
import { takesValue } from "../../core/format/plan.js";
import { replacedBy } from "../model/rewrite.js";
import { defineRule, type InFormat } from "../model/rule.js";
import { lastNameIn } from "../model/specifiers.js";

interface Labelled {
  readonly span: Span;
  readonly argument: Argument;
  /** In lower case, as those below are. */
  readonly label: string;
  readonly name: string;
  /** All the words since the specifier before. */
  readonly words: readonly string[];
}

/** The word before a specifier, as in `size=%d`, `size: 0x%x` and `size(%d)`. In `%u GB (%x)` it is a unit. */
const LABEL = /([A-Za-z]\w*)(?:(?: ?[=:] ?)?[(<]| ?[=:] ?| )?['"]?(?:0x)?$/;
const LONGEST_LABEL = 60;
/** Each is compared with each. */
const MOST_LABELLED = 64;

function labelledIn({ steps, args }: InFormat): Labelled[] {
  return steps.slice(0, MOST_LABELLED).flatMap(({ step, span }) => {
    const argument = takesValue(step) ? args[step.argument] : undefined;
    const last = argument?.tokens.at(-1);
    const text = last?.kind === "name" ? step.literal.slice(-LONGEST_LABEL).toLowerCase() : "";
    const label = LABEL.exec(text)?.[1];
    if (argument === undefined || last === undefined || label === undefined) return [];
    return { span, argument, label, name: last.text.toLowerCase(), words: text.split(/\W+/) };
  });
}

/** As `img_width` has `width`. */
function hasWord(name: string, label: string): boolean {
  return name === label || name.endsWith(`_${label}`) || name.startsWith(`${label}_`);
}

function isNamedAs(one: Labelled, other: Labelled): boolean {
  if (!hasWord(one.name, other.label) || one.name.includes(one.label)) return false;
  // "RAM size" is a fair label for `ram_depth`.
  return !one.name.split("_").some((word) => word !== other.label && one.words.includes(word));
}

export const swappedArguments = /* @__PURE__ */ defineRule({
  name: "swapped-arguments",
  severity: "warning",
  summary: "Two arguments, each named as the other's label",
  effect: "It prints each value under the wrong label.",
  cure: "Exchange the arguments.",
  wrong: 'pr_info("width=%d height=%d\\n", mode->height, mode->width);',
  right: 'pr_info("width=%d height=%d\\n", mode->width, mode->height);',
  grammars: ["printk", "bpf"],
  format(format) {
    if (format.args.length < 2) return undefined;
    const labelled = labelledIn(format);
    return labelled.flatMap((first, index) => {
      const second = labelled.find((other, at) => at > index && isNamedAs(first, other) && isNamedAs(other, first));
      if (second === undefined || lastNameIn(first.argument.expression) === undefined) return [];
      const [a, b] = [first.argument, second.argument];
      return {
        message: `${a.text} is printed as ${quote(first.label)}, and ${b.text} as ${quote(second.label)}`,
        span: first.span,
        pass: [replacedBy(a, b.text), replacedBy(b, a.text)],
        isUndefined: true,
      };
    });
  },
});
