/** Turns the operands of `check` into files. */

import { normalize } from "node:path";
import { excluded, failure, type Outcome } from "../check/outcome.js";
import { cFilesUnder, isFolder } from "./c-files.js";
import type { IsExcluded } from "./exclusions.js";
import { STDIN } from "./input.js";

export interface Inputs {
  readonly paths: string[];
  /** The operands that are folders. */
  readonly folders: string[];
  /** What became of all that is not among the paths. */
  readonly leftOut: Outcome[];
}

function addFolder(operand: string, isExcluded: IsExcluded, { paths, leftOut }: Inputs): void {
  const folder = normalize(operand).replace(/^\.\/$/, ".");
  const earlier = leftOut.length;
  const found = cFilesUnder(folder, {
    onUnreadable(path, error) {
      if (!isExcluded(path, folder)) leftOut.push(failure(error.message));
    },
    onLink(name) {
      leftOut.push({ kind: "skipped", name, cause: "link", reason: "it is a link; name it to have it checked" });
    },
  });
  if (found.length === 0 && leftOut.length === earlier)
    leftOut.push(failure(`${operand} holds no .c or .h file; to check diffs, name each of them`));
  for (const path of found) {
    if (isExcluded(path, folder)) leftOut.push(excluded(path));
    else paths.push(path);
  }
}

export function listInputs(operands: readonly string[], isExcluded: IsExcluded, takesFolders: boolean): Inputs {
  const inputs: Inputs = { paths: [], folders: [], leftOut: [] };
  for (const operand of operands) {
    try {
      if (takesFolders && isFolder(operand)) {
        inputs.folders.push(operand);
        addFolder(operand, isExcluded, inputs);
      } else if (operand !== STDIN && isExcluded(operand)) inputs.leftOut.push(excluded(operand));
      else inputs.paths.push(operand);
    } catch (error) {
      inputs.leftOut.push(failure((error as Error).message));
    }
  }
  return inputs;
}
