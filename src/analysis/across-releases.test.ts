import { expect, it } from "vitest";
import { differencesOf, releasesInWords } from "./across-releases.js";

it("shows what an extension printed in the releases that had it", () => {
  const [{ releases, output }] = differencesOf("%pGt", undefined, {}).filter((row) => row.releases.includes("6.6"));
  expect([releasesInWords(releases), output]).toEqual(["6.4 to 6.10", "0xffffff7f(buddy)"]);
});
