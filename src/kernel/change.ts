import type { Features } from "../core/config.js";
import type { FlagChanges } from "./flag-history.js";

/** What one release changed. */
export interface Change {
  /** The stable update that a real kernel of this release ran. Absent if none was recorded. */
  readonly recorded?: number;
  /** The features that mainline gained. */
  readonly gains?: readonly (keyof Features)[];
  /** Later features that the recorded update already had. The next release does not inherit them. */
  readonly backports?: readonly (keyof Features)[];
  /** The letters of extensions that mainline dropped later, and the recorded update had already lost. */
  readonly backportedRemovals?: readonly string[];
  readonly flags?: FlagChanges;
  /** What the recorded kernel's configuration adds to the flags. The next release does not inherit it. */
  readonly configured?: FlagChanges;
  /** Error names that are new in the headers. */
  readonly errnos?: readonly string[];
}
