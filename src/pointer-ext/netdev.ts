/** `%pNF`: a network device's feature bits. */

import type { Extension } from "../core/extension.js";
import type { Integer } from "../core/values.js";
import { integerArgument } from "../structs/scalars.js";
import { prefixedHex, prefixedHexShape } from "./fields.js";
import { misspelling } from "./misspelling.js";

export const netdevFeatures: Extension<string, Integer, bigint> = {
  letters: ["NF"],
  summary: "a network device's feature bits in hex",
  argument: { ...integerArgument("netdev_features_t *", 8), notation: "bits" },
  since: "3.3",
  field: "ignored",
  examples: [{ format: "%pNF", args: ["0xc000"], output: "0x000000000000c000" }],
  shape: () => prefixedHexShape(16),
  write: (out, features) => out.integer(features, "x", prefixedHex(16)),
};

export const netdevMisspelling: Extension = misspelling("N", "(%pN?)", { testsPointer: true });
