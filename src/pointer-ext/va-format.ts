/** `%pV`: a format inside a format. */
import type { Extension } from "../core/extension.js";
import { type VaFormat, vaFormatArgument } from "../structs/va-format.js";

export const vaFormat: Extension<string, VaFormat, VaFormat> = {
  letters: ["V"],
  summary: "another format with its own arguments",
  argument: vaFormatArgument,
  since: "2.6.36",
  field: "ignored",
  examples: [{ format: "eth0: %pV", args: ['{"va":{"fmt":"%d Mb/s","args":[100]}}'], output: "eth0: 100 Mb/s" }],
  shape: () => ({ min: 0, max: Number.POSITIVE_INFINITY, asTyped: (output) => output.replaceAll("%", "%%") }),
  write: (out, { fmt, va }) => out.vprintf(fmt, va),
};
