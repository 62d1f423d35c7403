/** What kprintf adds to a user's build: bytes in the bundle, and time in the compiler. */
import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { rolldown } from "rolldown";
import { median, table } from "./measure.js";
import { makeCalls } from "./workload.js";

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const scratch = here("scratch.ts");
const withSprintf = (lines: readonly string[]): void =>
  writeFileSync(scratch, ['import { sprintf } from "../dist/types/index.js";', ...lines].join("\n"));

writeFileSync(scratch, 'export { sprintf } from "../dist/index.js";');
const { output } = await (await rolldown({ input: scratch })).generate({ minify: true });
table("A bundle that imports only sprintf", ["kB, minified and gzipped"], [[gzipSync(output[0].code).length / 1000]]);

function compileSeconds(lines: readonly string[]): number {
  withSprintf(lines);
  const flags = ["--ignoreConfig", "--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext", scratch];
  const times = [1, 2, 3].map(() => {
    const start = performance.now();
    execFileSync(process.execPath, [here("../node_modules/typescript/bin/tsc"), ...flags], { stdio: "inherit" });
    return (performance.now() - start) / 1000;
  });
  return median(times);
}
const calls = makeCalls(1000).map(({ format, args }) => `sprintf(${JSON.stringify([format, ...args]).slice(1, -1)});`);
table(
  "Type-checking 1,000 calls with distinct formats",
  ["seconds added"],
  [[compileSeconds(calls) - compileSeconds([])]],
);
rmSync(scratch);
