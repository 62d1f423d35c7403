/** Reads `%pS` backwards: from the symbols in a line to the functions that they name. */

import { folderOf } from "../../c/preprocess/paths.js";
import type { FiledDefinition } from "../sites/site-index.js";
import { architectureScore } from "./evidence.js";
import type { Fit } from "./fit.js";
import { kinship } from "./kinship.js";
import type { Sources } from "./sources.js";
import { NAMESAKE } from "./weights.js";

export interface LoggedSymbol {
  /** Without what the compiler added, such as `.cold` or `.isra.0`. */
  readonly name: string;
  readonly module: string | undefined;
}

export interface LocatedSymbol {
  /** As the log has it, without a suffix such as `.cold`. */
  readonly name: string;
  /** Relative to the tree. */
  readonly file: string;
  readonly line: number;
  /** There if other functions of that name fit as well, or this one is not in the module that the log names. */
  readonly basis?: "guess";
}

const MODULE = String.raw`(?: \[(?!inline\])([\w-]+)(?: [\da-f]+)?\])?`;
/** With an offset as `%pS` prints it, or before its file and line as decode_stacktrace.sh leaves an inlined one. */
const SYMBOL = new RegExp(
  String.raw`(?<![\w$])([A-Za-z_][\w$]*)(?:\.[\w.$]+)?(?:\+0x[\da-f]+(?:/0x[\da-f]+)?${MODULE}|(?= \(?[\w./-]+\.[chS]:\d+\)?(?: \[inline\])?$)(?<=^[\s?]*\S+))`,
  "g",
);
const BARE_SYMBOL = new RegExp(String.raw`^([A-Za-z_][\w$]*)(?:\.[\w.$]+)?${MODULE}$`);
/** All else that a frame has on any architecture: addresses, brackets, a mark of doubt, a decoded place. */
const FRAME_DRESSING =
  /\b(?:0x)?[\da-f]{8,16}\b|[\w./-]+\.[chS]:\d+|\b\S+ from\b|\bfrom\b|\b(?:inline|unreliable|[PLK])\b|\[[\w -]+\]|\[<0>\]|[\s?()[\]<>]/g;

/** The names that macros and the build make from a name in the source. */
const MADE_NAMES: readonly (readonly [made: RegExp, source: string])[] = [
  [/^__(?:pfx|cfi)_(.+)/, "$1"],
  [/^__(?:x64|x32|ia32|arm64|riscv|s390x?|powerpc|se|do)_((?:compat_)?sys_.+)/, "$1"],
  // The stub in assembly before an interrupt's handler, and the body that the handler's macro wraps.
  [/^(?:asm_|fred_|__(?=sysvec_|common_interrupt|exc_))(.+)/, "$1"],
  [/^(?:trace_raw_output|trace_event_raw_event|perf_trace|__bpf_trace|__traceiter|__probestub)_(.+)/, "$1"],
  [/^(?:____|__SC[TK]__)(.+)/, "$1"],
  [/^el[01][th]_(?:32|64)_(?:sync|irq|fiq|error)$/, "entry_handler"],
];

export function symbolsIn(message: string): LoggedSymbol[] {
  if (!/\+0x|\.[chS]:\d/.test(message)) return [];
  return Array.from(message.matchAll(SYMBOL), ([, name, module]) => ({ name, module }));
}

/** Those that a call printed with `%ps`, which nothing in the line sets apart from other words. */
export function bareSymbolsIn({ fields }: Fit): LoggedSymbol[] {
  return fields.flatMap(({ step, text }) => {
    const [, name, module] = (/^[sf]$/.test(step?.pointer?.suffix ?? "") && BARE_SYMBOL.exec(text.trim())) || [];
    return name === undefined ? [] : { name, module };
  });
}

/** Whether a line is a frame of a stack trace, and so says nothing but its symbols. */
export function isFrame(message: string): boolean {
  const rest = message.replace(SYMBOL, "");
  return rest !== message && rest.replace(FRAME_DRESSING, "") === "";
}

export interface Target {
  /** The kernel's folder under `arch`, if it is known. */
  readonly family: string | undefined;
  readonly wordBytes: number;
}

/** The definitions that a symbol may have on the machine. */
export function definitionsOf(name: string, sources: Sources, target: Target): readonly FiledDefinition[] {
  const found = sources.index
    .definitionsOf(name)
    .filter(({ file }) => Number.isFinite(architectureScore(file, target.family)));
  const rule = MADE_NAMES.find(([made]) => made.test(name));
  return found.length > 0 || rule === undefined ? found : definitionsOf(name.replace(...rule), sources, target);
}

function isRarelyBuilt(file: string, { wordBytes }: Target): boolean {
  const otherWidth = wordBytes === 8 ? /_?32\.[cS]$/ : /_?64\.[cS]$/;
  const isSpecial = /nommu|slob|tiny|^arch\/.*\/(?:boot|um|vdso|purgatory|nvhe)\/|\/libstub\/|^(?:tools|samples)\//;
  return isSpecial.test(file) || (file.startsWith("arch/") && otherWidth.test(file));
}

/** `nearFiles` are those of the other frames of the trace. */
export function locateSymbol(
  { name, module }: LoggedSymbol,
  nearFiles: readonly string[],
  sources: Sources,
  target: Target,
): LocatedSymbol | undefined {
  const scoreOf = ({ file, isMinor }: FiledDefinition): number =>
    (module === undefined ? 0 : NAMESAKE.module * kinship(module, file, sources)) +
    (module === undefined && /^(?:drivers|sound)\//.test(file) ? NAMESAKE.inDriver : 0) +
    (isMinor ? NAMESAKE.minor : 0) +
    (file.endsWith(".h") ? NAMESAKE.inHeader : 0) +
    NAMESAKE.ownArchitecture * architectureScore(file, target.family) +
    (isRarelyBuilt(file, target) ? NAMESAKE.rarelyBuilt : 0) +
    (nearFiles.includes(file) ? NAMESAKE.sameFile : 0) +
    (nearFiles.some((near) => folderOf(near) === folderOf(file)) ? NAMESAKE.sameFolder : 0);
  const [best, ...others] = definitionsOf(name, sources, target)
    .map((definition) => ({ ...definition, score: scoreOf(definition) }))
    .sort((a, b) => b.score - a.score);
  if (best === undefined) return undefined;
  const { file, line, score } = best;
  const isTied = others.some((other) => other.file !== file && other.score === score);
  const isForeign = module !== undefined && sources.modulesOf(file).length > 0 && kinship(module, file, sources) === 0;
  return { name, file, line, ...((isTied || isForeign) && { basis: "guess" }) };
}
