/** The `%pG` tables of real kernels, each as what differs from the one before. */
import type { FlagNames, FlagTables } from "../core/config.js";

/**
 * Edits to the three lists of names. `name=hex` sets a mask, and `-name` removes a name.
 * A new name goes after the one that was mentioned last, so a bare `name` only marks a place.
 */
export interface FlagChanges {
  readonly page?: string;
  readonly vma?: string;
  readonly gfp?: string;
  /** As `name=width@shift`, in place of all earlier fields. */
  readonly pageFields?: string;
}

function editNames(before: FlagNames, edits = ""): FlagNames {
  const names = [...before];
  let place = -1;
  for (const [, removes, name, mask] of edits.matchAll(/(-?)(\w+)(?:=(\w+))?/g)) {
    const index = names.findIndex(([known]) => known === name);
    place = index < 0 ? place + 1 : index;
    if (removes) names.splice(place--, index < 0 ? 0 : 1);
    else if (mask) names.splice(place, index < 0 ? 0 : 1, Object.freeze([name, `0x${mask}`] as const));
  }
  return Object.freeze(names);
}

/** Applies each set of changes in turn, from nothing. */
export function flagTablesOf(history: readonly (FlagChanges | undefined)[]): FlagTables {
  const changes = history.filter((change) => change !== undefined);
  const [page, vma, gfp] = (["page", "vma", "gfp"] as const).map((table) =>
    changes.reduce<FlagNames>((names, change) => editNames(names, change[table]), []),
  );
  const fields = changes.findLast(({ pageFields }) => pageFields)?.pageFields ?? "";
  const pageFields = Array.from(fields.matchAll(/(\w+)=(\d+)@(\d+)/g), ([, name, width, shift]) =>
    Object.freeze({ name, width: Number(width), shift: Number(shift) }),
  );
  const pageFlagBits = 32 - Math.clz32(page.reduce((all, [, mask]) => all | Number(mask), 0));
  return Object.freeze({ page, vma, gfp, pageFlagBits, pageFields: Object.freeze(pageFields) });
}
