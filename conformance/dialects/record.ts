/** Records what gcc with glibc, and php-cli, print for seeded cases. usage: record.ts [COUNT [SEED]] */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { outField } from "../../src/cli/replies.js";
import { Random } from "../random.js";
import { cCase, type DialectArgument, type DialectCase, phpCase } from "./cases.js";

const [count = 8000, seed = 1] = process.argv.slice(2).map(Number);
const folder = mkdtempSync(join(tmpdir(), "kprintf-dialects-"));

function run(command: string, ...args: string[]): string[] {
  return execFileSync(command, args, { encoding: "utf8", maxBuffer: 1 << 30 }).split("\n");
}

/** Both languages read these escapes. */
function stringLiteral(text: string): string {
  return `"${[...Buffer.from(text)].map((byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("")}"`;
}

function floatLiteral(text: string, infinity: string): string {
  return /\d/.test(text) ? text.replace(/^-?\d+$/, "$&.0") : text.replace("Infinity", infinity).toUpperCase();
}

/** The length modifier and conversion that take each argument, which decide its type in C. */
function conversionsOf({ fmt }: DialectCase): string[] {
  const conversions: string[] = [];
  for (const [, position, conversion] of fmt.matchAll(/%%|%(?:(\d+)\$)?[^a-z%]*((?:hh|ll|[hlLqjzt])?[a-z])/gi)) {
    if (conversion !== undefined) conversions.push(`${position ?? ""}${conversion}`);
  }
  return conversions;
}

function cCall(call: DialectCase): string {
  // A long double is passed differently from a double; every integer type shares a register with long.
  const floats = conversionsOf(call).filter((conversion) => /[aefg]$/i.test(conversion));
  if (/\d\$/.test(call.fmt)) floats.reverse();
  const literal = (argument: DialectArgument): string => {
    if (typeof argument === "string") return stringLiteral(argument);
    if (typeof argument !== "object" || argument === null) return "NULL";
    if ("float" in argument)
      return `(${floats.shift()?.includes("L") ? "long " : ""}double)${floatLiteral(argument.float, "INFINITY")}`;
    return `${BigInt.asUintN(64, BigInt("int" in argument ? argument.int : argument.ptr))}ul`;
  };
  return `show(${[stringLiteral(call.fmt), ...call.args.map(literal)].join(", ")});`;
}

function askC(cases: readonly DialectCase[]): object[] {
  const program = `#include <math.h>
#include <stdarg.h>
#include <stdio.h>
static void show(const char *format, ...) {
  static char text[1 << 16];
  va_list args;
  va_start(args, format);
  int length = vsnprintf(text, sizeof text, format, args);
  va_end(args);
  for (int at = 0; at < length; at++) printf("%02x", (unsigned char)text[at]);
  putchar('\\n');
}
int main(void) {
${cases.map(cCall).join("\n")}
}`;
  writeFileSync(join(folder, "cases.c"), program);
  run("gcc", "-w", "-o", join(folder, "cases"), join(folder, "cases.c"));
  return run(join(folder, "cases")).map((line) => outField(Buffer.from(line, "hex")));
}

function phpLiteral(argument: DialectArgument): string {
  if (typeof argument === "string") return stringLiteral(argument);
  if (typeof argument !== "object" || argument === null) return String(argument);
  return "float" in argument ? floatLiteral(argument.float, "INF") : `(int)"${Object.values(argument)[0]}"`;
}

function askPhp(cases: readonly DialectCase[]): object[] {
  const program = `<?php
error_reporting(0);
function show(...$args) {
  try { echo bin2hex(sprintf(...$args)), "\\n"; } catch (Error $error) { echo "!", bin2hex($error->getMessage()), "\\n"; }
}
${cases.map(({ fmt, args }) => `show(${[fmt, ...args].map(phpLiteral).join(", ")});`).join("\n")}`;
  writeFileSync(join(folder, "cases.php"), program);
  return run("php", "-n", "-d", "memory_limit=-1", join(folder, "cases.php")).map((line) =>
    line.startsWith("!")
      ? { error: Buffer.from(line.slice(1), "hex").toString("latin1") }
      : outField(Buffer.from(line, "hex")),
  );
}

for (const [name, make, ask] of [
  ["c", cCase, askC],
  ["php", phpCase, askPhp],
] as const) {
  const random = new Random(seed);
  const cases = Array.from({ length: count }, () => make(random));
  const answers = ask(cases);
  const lines = cases.map((each, index) => `${JSON.stringify({ ...each, ...answers[index] })}\n`);
  writeFileSync(new URL(`${name}.jsonl.gz`, import.meta.url), gzipSync(lines.join("")));
  console.log(`${name}: recorded ${count} cases with seed ${seed}`);
}
rmSync(folder, { recursive: true });
