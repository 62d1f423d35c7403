import { describe, expect, it, vi } from "vitest";
import { shared } from "./two-threads.js";

vi.mock("node:os", () => ({ availableParallelism: () => 2 }));

const PATHS = Array.from({ length: 3000 }, (_, index) => `${index}.c`);
const WORK = `
  import { parentPort, workerData as job } from "node:worker_threads";
  const next = (index) => Atomics.sub(job.left, 0, 1) > 0 && !parentPort.postMessage(job.paths[index]);`;

/** This thread waits at its first file until the other has taken `taken` files. */
async function turnsWith(code, taken = 0) {
  const [turns, warnings] = [[], []];
  const script = new URL(`data:text/javascript,${encodeURIComponent(`${WORK}\n${code}`)}`);
  const job = { name: "check", settings: {}, paths: PATHS } as const;
  let done = 0;
  const onProgress = (count) => {
    done = count;
  };
  for await (const turn of shared(job, onProgress, (message) => warnings.push(message), script)) {
    turns.push(turn);
    if (done - turns.length < taken) await new Promise((resolve) => setTimeout(resolve, 20));
  }
  expect(turns.map(([index]) => index)).toEqual([...PATHS.keys()]);
  return { results: turns.filter(([, result]) => result !== undefined), warnings };
}

it("gives each file its own result from the other thread", async () => {
  const { results, warnings } = await turnsWith("for (let index = 2999; index > 2996; index--) next(index);", 3);
  expect([results, warnings]).toEqual([[2997, 2998, 2999].map((index) => [index, `${index}.c`]), []]);
});

describe("says why the other thread failed, and loses no file", () => {
  it("at its start", async () =>
    expect(await turnsWith('throw new Error("no start");')).toEqual({
      results: [],
      warnings: [expect.stringContaining("no start")],
    }));

  it("with a file in hand", async () =>
    expect(await turnsWith('next(2999); Atomics.sub(job.left, 0, 1); throw new Error("midway");', 2)).toEqual({
      results: [[2999, "2999.c"]],
      warnings: [expect.stringContaining("midway")],
    }));
});
