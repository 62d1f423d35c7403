/** `%pA`, as a kernel built without Rust answers it. */

import type { Extension } from "../core/extension.js";
import { unreadArgument } from "../structs/scalars.js";

export const rustArguments: Extension<string, unknown, unknown> = {
  letters: ["A"],
  summary: "Rust's fmt::Arguments; a kernel without Rust warns and prints (%pA?)",
  argument: unreadArgument("core::fmt::Arguments *"),
  since: "6.1",
  examples: [{ format: "%pA", args: ["NULL"], output: "(%pA?)" }],
  shape: () => ({ min: 6, max: 6, exact: true }),
  write(out) {
    out.warn("%pA is for Rust code only");
    out.text("(%pA?)");
  },
};
