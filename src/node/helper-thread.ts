/** The second thread of a long job. It works from the end of the list, and posts one result for each file. */

import { parentPort, workerData } from "node:worker_threads";
import { helpToCheck } from "./check-inputs.js";
import { indexer } from "./index-reader.js";
import { type SharedJob, takeOne } from "./two-threads.js";

const job: SharedJob<never> = workerData;
const work = { check: helpToCheck, index: indexer }[job.name](job);
for (let index = job.paths.length - 1; takeOne(job); index--) parentPort?.postMessage(work(job.paths[index]));
