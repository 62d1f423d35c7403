/** How time and memory grow. */
import { getHeapSpaceStatistics } from "node:v8";
import { bitmap, parseSymbols, snprintf, sprintf, vsprintf } from "./built.js";
import { median, nanoseconds, table } from "./measure.js";

const buf = new Uint8Array(1024);
const youngBytes = (): number =>
  getHeapSpaceStatistics().filter(({ space_name }) => space_name === "new_space")[0].space_used_size;
function garbage(call: (index: number) => unknown): number {
  for (let index = 0; index < 200_000; index++) call(index);
  const runs = Array.from({ length: 9 }, () => {
    globalThis.gc?.();
    const before = youngBytes();
    for (let index = 0; index < 4000; index++) call(index);
    return (youngBytes() - before) / 4000;
  });
  return median(runs);
}
let kept: unknown[] = [];
function keepArguments(...args: unknown[]): number {
  kept = args;
  return kept.length;
}
table(
  "Garbage, bytes a call",
  ["a rest array of three, alone", "snprintf of `%s %d %08x`", "snprintf of `%-8s %5d %#llx`"],
  [
    [
      garbage((index) => keepArguments("eth0", index, index)),
      garbage((index) => snprintf(buf, 1024, "%s %d %08x", "eth0", index, index)),
      garbage((index) => snprintf(buf, 1024, "%-8s %5d %#llx", "eth0", index, index)),
    ],
  ],
);

const SHAPES: Record<string, (scale: number) => [format: string, args: unknown[]]> = {
  "a long `%s`, from 1,000 bytes": (scale) => ["[%s]", [Buffer.alloc(1000 * scale, "x").toString()]],
  "`%*pb`, from 1,024 bits": (scale) => ["%*pb", [1024 * scale, bitmap(BigInt(`0x${"b".repeat(256 * scale)}`))]],
  "many specifiers, from 100": (scale) => ["%5d ".repeat(100 * scale), Array(100 * scale).fill(42)],
};
table(
  "Growth, µs a call",
  ["output", "1×", "10×", "100×"],
  Object.entries(SHAPES).map(([name, make]) => [
    name,
    ...[1, 10, 100].map(
      (scale) =>
        nanoseconds(
          { run: ([format, args]) => vsprintf(format, args).charCodeAt(0) },
          Array.from({ length: 20 }, () => make(scale)),
        ).run / 1000,
    ),
  ]),
);

const probes = Object.fromEntries(
  ["%8d", "%8388607d"].map((format) => [`\`${format}\``, () => snprintf(null, 0, format, 1)]),
);
table("A length probe, ns a call", Object.keys(probes), [Object.values(nanoseconds(probes, Array(5000).fill(0)))]);

const heap = (): number => {
  globalThis.gc?.();
  return process.memoryUsage().heapUsed / 2 ** 20;
};
const before = heap();
let most = 0;
for (let index = 1; index <= 1e6; index++) {
  sprintf(`format ${index} has %d of %s\n`, index, "them");
  if (index % 25_000 === 0) most = Math.max(most, heap() - before);
}
table("A million distinct formats", ["most heap growth, MiB"], [[most]]);

const lines = Array.from(
  { length: 200_000 },
  (_, index) => `ffffffff${(0x81000000 + 48 * index).toString(16)} t symbol_${index}\n`,
);
const file = Buffer.from(lines.join(""));
table(
  "A symbol file of 200,000 lines",
  ["ms to load"],
  [[nanoseconds({ run: (content) => Number(parseSymbols(content).addressOf("symbol_0")) }, [file]).run / 1e6]],
);
