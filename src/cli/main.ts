#!/usr/bin/env node
/** Picks the command, and loads only that one. */
import { reportFailure } from "./failure.js";
import { splitWords } from "./words.js";

interface CommandModule {
  /** Resolves to the exit status. */
  run(words: readonly string[]): Promise<number> | number;
}

const COMMANDS: Readonly<Record<string, () => Promise<CommandModule>>> = {
  explain: () => import("./explain.js"),
  list: () => import("./list.js"),
  check: () => import("./check.js"),
  compare: () => import("./compare.js"),
  batch: () => import("./batch.js"),
  scan: () => import("./scan.js"),
  decode: () => import("./decode.js"),
  hexdump: () => import("./hexdump.js"),
};

/** Options may come before the command, so those that take no value must be known here. */
const SWITCHES = ["--json", "--ascii", "--diff", "--help", "--version"];

async function main(words: readonly string[]): Promise<number> {
  const { firstOperand } = splitWords(words, (flag) => !SWITCHES.includes(flag));
  const name = words[firstOperand];
  if (!Object.hasOwn(COMMANDS, name)) return (await import("./print.js")).run(words);
  return (await COMMANDS[name]()).run(words.toSpliced(firstOperand, 1));
}

main(process.argv.slice(2)).then(
  (status) => {
    process.exitCode = status;
  },
  (error: unknown) => {
    process.exitCode = reportFailure(error);
  },
);
