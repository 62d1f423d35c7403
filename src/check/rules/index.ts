/** The rules of `check`. Their names are stable. */

/** An `error` prints something other than was meant; a `warning` prints it in a misleading way; a `note` is taste. */
export type Severity = "error" | "warning" | "note";

interface Rule {
  readonly severity: Severity;
  readonly summary: string;
  /** What the kernel does. */
  readonly effect: string;
  readonly cure: string;
}

function rule(severity: Severity, summary: string, effect: string, cure: string): Rule {
  return { severity, summary, effect, cure };
}

/** Notes are off unless they are asked for. */
// biome-ignore format: a table.
export const RULES = {
  "unsupported-conversion": /* @__PURE__ */ rule("error", "A conversion that the kernel lacks, such as %f or %n",
    "It warns, and prints nothing more.", "Use one of d i u o x X c s p."),
  "bare-percent": /* @__PURE__ */ rule("error", "A percent sign that was meant as text",
    "It reads what follows as a specifier.", "Write %%."),
  "unknown-extension": /* @__PURE__ */ rule("error", "Letters after %p that name no extension",
    "It prints a complaint, or a hashed address.", "Take the letters from kprintf list."),
  "unknown-modifier": /* @__PURE__ */ rule("error", "A sub-flag that the extension does not have",
    "It skips the letter.", "Take the sub-flag from kprintf list."),
  "removed-extension": /* @__PURE__ */ rule("error", "An extension that mainline has dropped",
    "It prints a complaint, or something else.", "Use the extension that replaced it."),
  "not-in-release": /* @__PURE__ */ rule("error", "An extension or sub-flag that is newer than the chosen release",
    "It takes the letters for something else.", "Print the fields one by one."),
  "swallowed-letters": /* @__PURE__ */ rule("error", "Text right after %p, which the kernel skips",
    "The text is lost.", "Put a space before the text."),
  "escaped-error-pointer": /* @__PURE__ */ rule("error", "An error pointer given to %pE instead of %pe",
    "It prints (efault).", "Write %pe."),
  "lowercase-pk": /* @__PURE__ */ rule("error", "%pk for %pK",
    "It prints (einval).", "Write %pK."),
  "par-for-pra": /* @__PURE__ */ rule("error", "%par for %pra",
    "It prints only the start of the range.", "Write %pra."),
  "decimal-after-0x": /* @__PURE__ */ rule("warning", "0x before a decimal number",
    "The number looks like hex, and is not.", "Write %x, or drop the 0x."),
  "double-0x": /* @__PURE__ */ rule("warning", "0x before a specifier that prints its own",
    "It prints 0x0x.", "Drop the 0x."),
  "hex-too-long": /* @__PURE__ */ rule("warning", "%ph of more than 64 bytes",
    "It prints only the first 64.", "Use print_hex_dump()."),
  "bitmap-without-width": /* @__PURE__ */ rule("error", "%pb with no number of bits",
    "It prints nothing.", "Write %*pb, and pass the number of bits."),
  "width-for-precision": /* @__PURE__ */ rule("error", "%*.s for %.*s",
    "It does not cut the string.", "Write %.*s."),
  "sockaddr-overrun": /* @__PURE__ */ rule("error", "A width or precision that overruns the stack buffer of %pIS",
    "It writes past a buffer on its stack.", "Print into a buffer, and pad that with %s."),
  "too-few-arguments": /* @__PURE__ */ rule("error", "A specifier without an argument",
    "It prints whatever lies next in memory.", "Pass the missing argument."),
  "too-many-arguments": /* @__PURE__ */ rule("warning", "An argument without a specifier",
    "It does not print the argument.", "Add a specifier, or drop the argument."),
  "pointer-to-pointer": /* @__PURE__ */ rule("error", "The address of a pointer, where the extension reads what it points to",
    "It takes the pointer's own bytes for the data.", "Drop the &."),
  "missing-address": /* @__PURE__ */ rule("error", "A value, where the extension needs its address",
    "It follows the value as an address.", "Add an &."),
  "wrong-struct": /* @__PURE__ */ rule("error", "A pointer to a struct that is not the extension's",
    "It prints garbage, or crashes.", "Pass the right struct, or use that struct's extension."),
  "short-object": /* @__PURE__ */ rule("error", "An object that is smaller than what the extension reads",
    "It also prints what lies after the object.", "Pass an object of the extension's type."),
  "address-type": /* @__PURE__ */ rule("warning", "dma_addr_t for %pa, or phys_addr_t for %pad",
    "Where the two differ in size, it reads the wrong bytes.", "Write %pad for a dma_addr_t, and %pa for a phys_addr_t."),
  "integer-for-pe": /* @__PURE__ */ rule("error", "An integer for %pe",
    "It may print a hashed address.", "Pass ERR_PTR(error)."),
  "never-fits": /* @__PURE__ */ rule("error", "A print into an array that is always too small",
    "It cuts the text, or writes past the array.", "Make the array larger."),
  "level-twice": /* @__PURE__ */ rule("warning", "A second log level",
    "It ignores the level, or prints it as junk.", "Drop one of the levels."),
  "level-comma": /* @__PURE__ */ rule("error", "A comma after the log level",
    "It prints nothing.", "Remove the comma."),
  "event-pointer": /* @__PURE__ */ rule("error", "TP_printk reading through a pointer that the event only stored",
    "It reads memory that may be freed.", "Copy the data into the event."),
  "scan-set": /* @__PURE__ */ rule("error", "A set in sscanf with no width, or with a range",
    "It stops scanning, or takes the range for three characters.", "Give a width, and list the characters."),
  "scan-width": /* @__PURE__ */ rule("error", "A width in sscanf that leaves no room for the NUL",
    "It writes past the array.", "Make the width one less than the array's size."),
  "scan-targets": /* @__PURE__ */ rule("error", "A wrong number of targets for sscanf",
    "It writes through a stray pointer, or leaves a target unset.", "Pass one pointer for each conversion."),
  "may-overflow": /* @__PURE__ */ rule("note", "sprintf into an array that some arguments would overflow",
    "It may write past the array.", "Use scnprintf."),
  "non-literal-format": /* @__PURE__ */ rule("note", "A format that is not a literal, and has no arguments",
    "It takes any percent sign in the text for a specifier.", "Print the text with %s."),
  "unhashed-pointer": /* @__PURE__ */ rule("note", "%px, which reveals a kernel address",
    "It prints the real address.", "Write %p."),
  "nonstandard-length": /* @__PURE__ */ rule("note", "The length modifiers L and H",
    "It takes them for ll and hh.", "Write ll or hh."),
} as const;

/** The name of a rule. docs/check.md describes each. */
export type RuleName = keyof typeof RULES;
