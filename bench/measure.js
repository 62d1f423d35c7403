import { Bench } from "tinybench";

const ROUNDS = 7;

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Nanoseconds for each input, by contestant. They take turns, so that a slow moment of the machine falls on all. */
export function nanoseconds(contestants, inputs) {
  const rounds = Array.from({ length: ROUNDS }, () => {
    const bench = new Bench({ time: 40, iterations: 2, warmupTime: 10, warmupIterations: 1, throws: true });
    for (const [name, run] of Object.entries(contestants)) {
      bench.add(name, () => {
        let sum = 0;
        for (const input of inputs) sum += run(input) | 0;
        globalThis.sum = sum;
      });
    }
    return bench.runSync().map(({ result }) => (1e6 * result.latency.p50) / inputs.length);
  });
  return Object.fromEntries(
    Object.keys(contestants).map((name, index) => [name, median(rounds.map((round) => round[index]))]),
  );
}

/** Prints a Markdown table, with numbers rounded for reading. */
export function table(title, header, rows) {
  const cell = (value) => (typeof value === "number" ? value.toFixed(value < 10 ? 2 : 0) : value);
  const lines = [header, header.map(() => "---"), ...rows].map((row) => `| ${row.map(cell).join(" | ")} |`);
  console.log(`\n### ${title}\n\n${lines.join("\n")}`);
}
