/** Loading the rules adds a third to the command's own start-up, so it is spared for a format that none can object to. */

import type { Format } from "../core/format/plan.js";

const PLAIN_SPECIFIER = /%%|(?<!0[xX])%(?:0?[1-9]\d?)?(?:(?:ll?|z)?[diux]|[sc])(?![a-zA-Z])/g;
const SPECIFIER_OR_LEVEL = /[%\cA]/;

/** The test beside this holds it to the rules. */
export function isPlainFormat(format: Format): boolean {
  return typeof format === "string" && !SPECIFIER_OR_LEVEL.test(format.replace(PLAIN_SPECIFIER, " "));
}
