/** `%pks` and `%pus`: strings, marked for BPF as kernel or user memory. */
import type { Extension } from "../core/extension.js";
import { stringArgument } from "../structs/scalars.js";
import { misspelling } from "./misspelling.js";

export const probedString: Extension<string, string, string> = {
  letters: ["ks", "us"],
  summary: "a string in kernel (ks) or user (us) memory; outside BPF, the same as %s",
  argument: stringArgument,
  since: "5.7",
  field: "custom",
  examples: [{ format: "%pks", args: ["eth0"], output: "eth0" }],
  write: (out, text, spec) => out.text(text, spec),
};

export const probedStringMisspellings: readonly Extension[] = ["k", "u"].map((letter) =>
  misspelling(letter, "(einval)", { testsPointer: false, since: probedString.since }),
);
