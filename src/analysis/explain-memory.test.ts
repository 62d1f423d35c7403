/** Each case runs the built package in a process with a heap of 256 MB. */
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { MAX_SPECIFIERS as MOST } from "../core/limits.js";

const SLOW = 120_000;

function inSmallHeap(...words) {
  return spawnSync(process.execPath, ["--max-old-space-size=256", ...words], { encoding: "utf8", maxBuffer: 1 << 28 });
}

it.each([
  [`k.explain(", %d".repeat(${MOST}), Array(${MOST}).fill(7)).at(-1).output.end`, 3 * MOST],
  [`k.explain("%pM".repeat(${MOST})).reduce((sum, { length }) => sum + length.max, 0)`, 17 * MOST],
  [`k.explain("%#x".repeat(${MOST}), undefined, { bpf: true }).findLastIndex(({ refused }) => refused)`, MOST - 1],
  [`k.vsnprintf(null, 0, " %pI4".repeat(${MOST}), Array(${MOST}).fill(null))`, 7 * MOST],
])("fits at the limit of specifiers: %s", { timeout: SLOW }, (expression, result) => {
  const program = `import * as k from "${pathToFileURL(resolve("dist/index.js"))}"; console.log(${expression});`;
  expect(inSmallHeap("--input-type=module", "--eval", program).stdout).toBe(`${result}\n`);
});

it("fits the command with as long a format as Linux lets an operand be", { timeout: SLOW }, () => {
  const { stdout } = inSmallHeap("dist/cli.cjs", "explain", "--json", "%d".repeat(65_000));
  expect(JSON.parse(stdout).pieces.length).toBe(65_000);
});
