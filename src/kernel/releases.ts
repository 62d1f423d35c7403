/** The emulated releases. Which extensions each has follows from the `since` of the extensions. */
import type { Features, FlagTables } from "../core/config.js";
import { errno } from "./errno.js";
import flags5_10 from "./flag-tables/5.10-x86_64.json" with { type: "json" };
import flags6_1 from "./flag-tables/6.1-x86_64.json" with { type: "json" };
import flags6_12i386 from "./flag-tables/6.12-i386.json" with { type: "json" };
import flags6_12 from "./flag-tables/6.12-x86_64.json" with { type: "json" };
import flags7_3i386 from "./flag-tables/7.3-i386.json" with { type: "json" };
import flags7_3s390x from "./flag-tables/7.3-s390x.json" with { type: "json" };
import flags7_3 from "./flag-tables/7.3-x86_64.json" with { type: "json" };

/** A Linux release that can be emulated. */
export type ReleaseName = "7.3" | "6.12" | "6.1" | "5.10";

export interface Release {
  readonly features: Features;
  readonly errnos: Readonly<Record<string, number>>;
  /** `%pG` tables recorded from real kernels, by architecture. Those of x86_64 stand in for the others. */
  readonly flags: Readonly<Record<string, FlagTables>>;
}

const LATEST: Features = {
  clampsFieldSizes: true,
  clampsLength: true,
  capitalH: true,
  integersBySize: true,
  c99Precision: false,
  rawPointers: true,
  guardsTimePointer: true,
  escapesQuote: true,
  pageFlagFields: true,
  scanSaturates: true,
  scanRefusesLoneMinus: true,
};

const LINUX_6: Features = {
  ...LATEST,
  clampsFieldSizes: false,
  clampsLength: false,
  capitalH: false,
  integersBySize: false,
  scanSaturates: false,
};

const LINUX_5: Features = {
  ...LINUX_6,
  rawPointers: false,
  guardsTimePointer: false,
  escapesQuote: false,
  pageFlagFields: false,
  scanRefusesLoneMinus: false,
};

/** A JSON module's arrays are not typed as pairs. */
function recorded(tables: Readonly<Record<string, object>>): Release["flags"] {
  return tables as Release["flags"];
}

/** Newest first. */
export const RELEASES: Readonly<Record<ReleaseName, Release>> = {
  "7.3": {
    features: LATEST,
    errnos: errno,
    flags: recorded({ x86_64: flags7_3, i386: flags7_3i386, s390x: flags7_3s390x }),
  },
  "6.12": { features: LINUX_6, errnos: errno, flags: recorded({ x86_64: flags6_12, i386: flags6_12i386 }) },
  "6.1": { features: LINUX_6, errnos: errno, flags: recorded({ x86_64: flags6_1 }) },
  "5.10": { features: LINUX_5, errnos: errno, flags: recorded({ x86_64: flags5_10 }) },
};
