/** The machines that a call may be built for, and on which of them an integer fits its conversion. */

import type { Span } from "../../analysis/spans.js";
import type { SourceFile } from "../../c/calls/source-file.js";
import { bytesOfRank, type Rank } from "../../c/expression/type.js";
import type { Architecture } from "../../core/config.js";
import { ARCHITECTURES } from "../../kernel/architectures.js";
import { partitionPoint } from "../../structs/sorted.js";
import type { InCall } from "./rule.js";

export interface Target extends Architecture {
  /** For a message. */
  readonly name: string;
}

function target(name: string, wordBytes: 4 | 8, physAddrBytes: 4 | 8, dmaAddrBytes: 4 | 8): Target {
  return { name, wordBytes, physAddrBytes, dmaAddrBytes, byteOrder: "little" };
}

/** One for each way in which the kernel's machines size their integers. */
const TARGETS: readonly Target[] = [
  /* @__PURE__ */ target("x86_64", 8, 8, 8),
  /* @__PURE__ */ target("i386", 4, 4, 4),
  /* @__PURE__ */ target("i386 with PAE", 4, 8, 8),
  /* @__PURE__ */ target("32-bit arm with Xen", 4, 4, 8),
];

/** The folders under `arch` that the emulator has no machine of, by the bits of their words. */
const OTHER_FAMILIES: Readonly<Record<number, RegExp>> = {
  32: /^(?:arc|csky|h8300|hexagon|m68k|microblaze|nds32|nios2|openrisc|parisc|sh|um|xtensa)$/,
  64: /^(?:alpha|ia64|parisc|um)$/,
};

const CONDITIONAL = /^[ \t]*#[ \t]*(if|el|endif)((?:.*\\\n)*.*)/gm;
const TESTS_WIDTH = /64|32|BITS_PER_LONG|PAE|SIZEOF_LONG|CONFIG_(?:X86|ARM|PPC|S390|SPARC|MIPS|RISCV|ALPHA|M68K)/;

const guardedSpans = /* @__PURE__ */ new WeakMap<SourceFile, readonly Span[]>();

function findGuardedSpans(source: string): Span[] {
  const spans: Span[] = [];
  let depth = 0;
  let guard: { start: number; depth: number } | undefined;
  for (const { 1: keyword, 2: condition, index } of source.matchAll(CONDITIONAL)) {
    if (keyword === "if") depth++;
    // A header's own guard, as in `#ifndef _FOO_64_H`, tests nothing.
    if (keyword !== "endif" && TESTS_WIDTH.test(condition) && !/_H_*\s*$/.test(condition))
      guard ??= { start: index, depth };
    if (keyword !== "endif" || depth-- !== guard?.depth) continue;
    spans.push({ start: guard.start, end: index });
    guard = undefined;
  }
  return spans;
}

/** Whether it stands under an `#if` that only some machines take. */
function isGuarded(file: SourceFile, at: number): boolean {
  const spans = guardedSpans.get(file) ?? findGuardedSpans(file.source);
  guardedSpans.set(file, spans);
  return spans[partitionPoint(spans.length, (index) => spans[index].end < at)]?.start < at;
}

function targetsOfFamily(path: string): Target[] {
  const [, family = ""] = /^.*(?:^|\/)arch\/(\w+)\//.exec(path) ?? [];
  const layouts = Object.values(ARCHITECTURES).flatMap((each) => (each.family === family ? each.layout : []));
  const has = (bits: number): boolean =>
    layouts.some((layout) => layout.startsWith(String(bits))) || OTHER_FAMILIES[bits].test(family);
  const all = TARGETS.filter(({ wordBytes }) => has(8 * wordBytes)).map((each) => ({ ...each, name: family }));
  const named = all.filter(({ wordBytes }) => path.slice(0, -".c".length).endsWith(`_${8 * wordBytes}`));
  return named.length > 0 ? named : all;
}

/**
 * A machine that the call is built for, on which something breaks. Where it is built for some of several, as under
 * `arch/x86` or an `#ifdef CONFIG_64BIT`, it is not known which, so it must break on all of them.
 */
export function machineWhere(context: InCall, breaks: (arch: Architecture) => boolean): Target | undefined {
  const { call, machine, isArchChosen } = context;
  if (!TARGETS.some(breaks)) return undefined;
  const ofFamily = targetsOfFamily(call.file.path);
  if (!isArchChosen && ofFamily.length > 0) return ofFamily.every(breaks) ? ofFamily[0] : undefined;
  if (!TARGETS.every(breaks) && isGuarded(call.file, call.start)) return undefined;
  const chosen = { ...machine.config.arch, name: `this ${8 * machine.config.arch.wordBytes}-bit machine` };
  return (isArchChosen ? [chosen] : TARGETS).find(breaks);
}

/** Where a word has 32 bits, `size_t` is as wide as a `long` and is an `int`, and the compiler refuses to mix them. */
export function misfits(wanted: Rank, given: Rank, arch: Architecture): boolean {
  const mixesSizeAndLong = (wanted === "size" && given === "long") || (wanted === "long" && given === "size");
  return mixesSizeAndLong ? arch.wordBytes === 4 : bytesOfRank(wanted, arch) !== bytesOfRank(given, arch);
}

export function misfitsEverywhere(wanted: Rank, given: Rank): boolean {
  return TARGETS.every((arch) => misfits(wanted, given, arch));
}
