import { spawnSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { expect, it } from "vitest";

const CALLS = "src/api/format-types.test-d.ts";

function compile(path) {
  const flags = [
    "--ignoreConfig",
    "--noEmit",
    "--strict",
    "--skipLibCheck",
    "--pretty",
    "false",
    "--target",
    "es2024",
    "--module",
    "nodenext",
  ];
  return spawnSync(process.execPath, ["node_modules/typescript/bin/tsc", ...flags, path], { encoding: "utf8" });
}

it("accepts the right calls and refuses the wrong ones", () => {
  expect(compile(CALLS)).toMatchObject({ stdout: "", status: 0 });
});

it("says why, in words", ({ onTestFinished }) => {
  const unguarded = CALLS.replace("format-types", "unguarded");
  writeFileSync(unguarded, readFileSync(CALLS, "utf8").replaceAll("@ts-expect-error", ""));
  onTestFinished(() => rmSync(unguarded));
  const { stdout } = compile(unguarded);
  for (const words of [
    "parameter of type 'Integer'",
    "Expected 3 arguments, but got 2",
    "the kernel has no %f",
    "write %% for a percent sign",
  ]) {
    expect(stdout).toContain(words);
  }
});
