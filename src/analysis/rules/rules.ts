/** The rules of `check`. Their names are stable. */

/** An `error` prints something other than was meant; a `warning` prints it in a misleading way; a `note` is taste. */
export type Severity = "error" | "warning" | "note";

interface Rule {
  readonly severity: Severity;
  readonly summary: string;
}

/** Notes are off unless they are asked for. */
export const RULES = {
  "unsupported-conversion": { severity: "error", summary: "A conversion that the kernel lacks, such as %f or %n" },
  "bare-percent": { severity: "error", summary: "A percent sign that was meant as text" },
  "unknown-extension": { severity: "error", summary: "Letters after %p that name no extension" },
  "unknown-modifier": { severity: "error", summary: "A sub-flag that the extension does not have" },
  "removed-extension": { severity: "error", summary: "An extension that mainline has dropped" },
  "not-in-release": { severity: "error", summary: "An extension or sub-flag that is newer than the chosen release" },
  "swallowed-letters": { severity: "error", summary: "Text right after %p, which the kernel skips" },
  "escaped-error-pointer": { severity: "error", summary: "An error pointer given to %pE instead of %pe" },
  "lowercase-pk": { severity: "error", summary: "%pk for %pK" },
  "par-for-pra": { severity: "error", summary: "%par for %pra" },
  "decimal-after-0x": { severity: "warning", summary: "0x before a decimal number" },
  "double-0x": { severity: "warning", summary: "0x before a specifier that prints its own" },
  "hex-too-long": { severity: "warning", summary: "%ph of more than 64 bytes" },
  "bitmap-without-width": { severity: "error", summary: "%pb with no number of bits" },
  "width-for-precision": { severity: "error", summary: "%*.s for %.*s" },
  "sockaddr-overrun": { severity: "error", summary: "A width or precision that overruns the stack buffer of %pIS" },
  "too-few-arguments": { severity: "error", summary: "A specifier without an argument" },
  "too-many-arguments": { severity: "warning", summary: "An argument without a specifier" },
  "unhashed-pointer": { severity: "note", summary: "%px, which reveals a kernel address" },
  "nonstandard-length": { severity: "note", summary: "The length modifiers L and H" },
} as const satisfies Record<string, Rule>;

/** The name of a rule. docs/check.md describes each. */
export type RuleName = keyof typeof RULES;
