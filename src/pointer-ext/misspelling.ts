/** What the kernel prints for letters that start a family and then go wrong. */

import type { Extension } from "../core/extension.js";
import { unreadArgument } from "../structs/scalars.js";

interface Options {
  /** Whether NULL and error pointers are reported instead of the spelling. */
  readonly testsPointer: boolean;
  readonly since?: string;
}

export function misspelling(letters: string, complaint: string, { testsPointer, since }: Options): Extension {
  return {
    letters: [letters],
    summary: `not a whole extension: the kernel prints ${complaint}`,
    argument: { ...unreadArgument("void *"), byValue: !testsPointer },
    since,
    misspelling: true,
    shape: () => ({ min: complaint.length, max: complaint.length, exact: true }),
    write: (out) => out.text(complaint),
  };
}
