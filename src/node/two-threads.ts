/**
 * Shares a long list of files between this thread and one more. They start at opposite ends, so that each reads
 * its own drivers' headers. A third would need more memory than it is worth.
 */
import { availableParallelism } from "node:os";
import { setFlagsFromString } from "node:v8";
import { Worker } from "node:worker_threads";

/** What the second thread needs to do the same work: a name from helper-thread.ts, and plain data. */
export interface Job<Settings> {
  readonly name: "check" | "index";
  readonly settings: Settings;
  readonly paths: readonly string[];
}

export interface SharedJob<Settings> extends Job<Settings> {
  /** How many files neither thread has taken. */
  readonly left: Int32Array;
}

const FEWEST_SHARED = 3000;
/** Left alone, the heap may grow fourfold between collections, and a whole kernel then takes 1 GB or more. */
const SLOW_HEAP_GROWTH = "--heap-growing-percent=50";
/** A tighter heap is collected sooner, which keeps the two threads within 1 GB. */
const LIMITS = { maxOldGenerationSizeMb: 512 };

export function takeOne({ left }: Pick<SharedJob<unknown>, "left">): boolean {
  return Atomics.sub(left, 0, 1) > 0;
}

/** Resolves when the second thread has ended: to its error, if it had one. Its results come in the order made. */
function outcomeOf<Result>(helper: Worker, results: Result[]): Promise<Error | undefined> {
  let failure: Error | undefined;
  helper.on("message", (result) => results.push(result));
  helper.on("error", (error) => {
    failure = error;
  });
  return new Promise((resolve) => helper.on("exit", () => resolve(failure)));
}

/**
 * Yields each file's index in order, with its result if the other thread made one. The caller does the rest itself,
 * so a failure of that thread loses nothing but time: `warn` is told of it.
 */
export async function* shared<Settings, Result>(
  job: Job<Settings>,
  onProgress: (done: number) => void,
  warn: (message: string) => void = process.emitWarning,
  script = new URL("helper-thread.cjs", import.meta.url),
): AsyncGenerator<[index: number, result?: Result]> {
  const { length } = job.paths;
  const left = new Int32Array(new SharedArrayBuffer(4)).fill(length);
  if (length >= FEWEST_SHARED) setFlagsFromString(SLOW_HEAP_GROWTH);
  const isShared = length >= FEWEST_SHARED && availableParallelism() > 1;
  const helper = isShared ? new Worker(script, { workerData: { ...job, left }, resourceLimits: LIMITS }) : undefined;
  const results: Result[] = [];
  const outcome = helper && outcomeOf(helper, results);
  try {
    let index = 0;
    for (; takeOne({ left }); index++) {
      onProgress(length - left[0]);
      yield [index];
    }
    const failure = await outcome;
    if (failure !== undefined) warn(`the second thread failed, so the first does its work: ${failure.message}`);
    for (; index < length; index++) yield [index, results[length - 1 - index]];
  } finally {
    await helper?.terminate();
  }
}
