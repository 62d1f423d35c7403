/** Each case runs the built library in a process with a small heap. */
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { MAX_SPECIFIERS } from "../core/limits.js";
import { explain, match } from "../index.js";
import { MAX_ANALYSED_SPECIFIERS as MOST } from "./limit.js";

function inSmallHeap(expression) {
  const program = `import * as k from "${pathToFileURL(resolve("dist/index.js"))}"; console.log(${expression});`;
  const flags = ["--max-old-space-size=256", "--input-type=module", "--eval", program];
  return Number(spawnSync(process.execPath, flags, { encoding: "utf8" }).stdout || "aborted");
}

it("refuses a format past the limit, and counts %% once", () => {
  const tooLarge = expect.objectContaining({ code: "too-large" });
  expect(() => explain("%d".repeat(1e6))).toThrow(tooLarge);
  expect(() => explain("%d".repeat(MOST + 1), undefined, { bpf: true })).toThrow(tooLarge);
  expect(() => match("%c".repeat(MOST + 1), "a")).toThrow(tooLarge);
  expect(match("%%".repeat(MOST), "a")).toBeNull();
});

it.each([
  [`k.explain(Array.from({ length: ${MOST} }, (_, n) => " %" + (n + 1) + ".9pM").join("")).length`, 2 * MOST],
  [`k.match(" %pI4".repeat(${MOST}), " 1.2.3.4".repeat(${MOST})).fields.length`, MOST],
  [`k.vsnprintf(null, 0, " %pI4".repeat(${MAX_SPECIFIERS}), Array(${MAX_SPECIFIERS}).fill(null))`, 7 * MAX_SPECIFIERS],
])("fits a heap of 256 MB at the limit: %s", (expression, result) => {
  expect(inSmallHeap(expression)).toBe(result);
});
