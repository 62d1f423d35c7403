/** kprintf beside the npm printf libraries. */
import { writeFileSync } from "node:fs";
import stdlibFormat from "@stdlib/string-format";
import fastPrintf from "fast-printf";
import printj from "printj";
import sprintfJs from "sprintf-js";
import { snprintf, sprintf } from "./built.js";
import { chart } from "./chart.js";
import { nanoseconds, table } from "./measure.js";
import { type Call, makeCalls, shuffled } from "./workload.js";

type Print = (format: string, ...args: unknown[]) => string;

const LENGTH = 35_000;
const buf = new Uint8Array(1024);
const peers = {
  "fast-printf": fastPrintf.printf,
  printj: printj.sprintf,
  "sprintf-js": sprintfJs.sprintf,
  "@stdlib/string-format": stdlibFormat,
} as Record<string, Print>;

// Reading a character makes the engine flatten a string that was only concatenated.
const reading =
  (print: Print) =>
  (call: Call): number =>
    print(call.format, ...call.args).charCodeAt(0);
const ours = {
  "kprintf sprintf": reading(sprintf),
  "kprintf snprintf": (call: Call): number => snprintf(buf, 1024, call.format, ...call.args),
};
const contestants = {
  ...ours,
  ...Object.fromEntries(Object.entries(peers).map(([name, print]) => [name, reading(print)])),
};

const agreed = ({ format, args }: Call): boolean =>
  Object.values(peers).every((print) => print(format, ...args) === sprintf(format, ...args));
const wide = makeCalls(4000).filter(agreed).slice(0, 3500);
const hot = wide.slice(0, 64);
const workloads = {
  "64 formats": shuffled(hot, LENGTH),
  [`${wide.length} formats`]: shuffled(wide, LENGTH),
};
const results = Object.fromEntries(
  Object.entries(workloads).map(([name, calls]) => [name, nanoseconds(contestants, calls)]),
);
table(
  "Beside the npm libraries, in random order, ns a call",
  ["workload", ...Object.keys(contestants), "sprintf gain", "snprintf gain"],
  Object.entries(results).map(([name, times]) => {
    const best = Math.min(...Object.keys(peers).map((peer) => times[peer]));
    return [name, ...Object.values(times), ...Object.keys(ours).map((own) => best / times[own])];
  }),
);
if (process.argv.includes("--chart"))
  writeFileSync(new URL("../docs/performance.svg", import.meta.url), chart(results));

const mixed = nanoseconds(ours, shuffled(makeCalls(64, { withPointers: true }), LENGTH));
table("With %p extensions in the mix, 64 formats in random order, ns a call", Object.keys(mixed), [
  Object.values(mixed),
]);

let serial = 0;
const once =
  (print: Print) =>
  (call: Call): number =>
    print(`${serial++} ${call.format}`, ...call.args).charCodeAt(0);
const unseen = nanoseconds({ kprintf: once(sprintf), "sprintf-js": once(sprintfJs.sprintf) }, wide);
table("A format seen once, ns a call", Object.keys(unseen), [Object.values(unseen)]);
