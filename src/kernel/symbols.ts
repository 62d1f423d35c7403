/** Reads System.map, the output of nm, and /proc/kallsyms. */

import type { SymbolTable } from "../core/config.js";
import { badOption, PrintfError, quote } from "../core/errors.js";
import { decodeFile, LINE_END } from "../input/encoding.js";
import { optionsObject } from "../structs/choices.js";
import { isStruct } from "../structs/fields.js";
import { SortedSymbols, type SymbolEntry } from "./symbol-table.js";

/** Options of {@link parseSymbols}. */
export interface SymbolOptions {
  /** The build ID of each module, as hex digits, for `%pSb` and `%pBb`. */
  readonly buildIds?: Readonly<Record<string, string>>;
}

const SYMBOL_LINE =
  /^(?:0x)?([\da-f]{1,16})\s+(?:([\da-f]{2,16})\s+)?([a-z?-])\s+(\S+)(?:\s+\[([^\s\]]+)(?:\s+([\da-f]+))?\])?$/i;
/** Blank lines, comments, undefined symbols, and the file names that nm prints between objects. */
const OTHER_LINE = /^(?:$|#|[Uvw]\s+\S+$|\S+:$)/;
/** Absolute values and debugging entries, which are not addresses. */
const NOT_ADDRESSES = "AaNU?-";

function checkBuildIds(buildIds: unknown): [module: string, id: string][] {
  if (!isStruct(buildIds)) throw badOption("buildIds", "an object from module names to hex digits", buildIds);
  return Object.entries(buildIds).map(([module, id]) => {
    if (typeof id === "string" && /^(?:[\da-f]{2}){1,20}$/i.test(id)) return [module, id];
    throw badOption(`the build ID of ${quote(module)}`, "up to 20 bytes in hex", id);
  });
}

/**
 * Reads `System.map`, the output of `nm`, or `/proc/kallsyms`, for the `symbols` option.
 *
 * @example
 * const symbols = parseSymbols("c0001000 t ext4_sync [ext4]\nc0001020 t ext4_next [ext4]");
 * createKernel({ symbols }).sprintf("%pS", 0xc0001001); // => "ext4_sync+0x1/0x20 [ext4]"
 */
export function parseSymbols(content: string | Uint8Array, options: SymbolOptions = {}): SymbolTable {
  const givenIds = checkBuildIds(optionsObject("parseSymbols", options, ["buildIds"]).buildIds ?? {});
  const foundIds = new Map<string, string>();
  const entries: SymbolEntry[] = [];
  decodeFile(content)
    .split(LINE_END)
    .forEach((text, index) => {
      const line = text.trim();
      const match = SYMBOL_LINE.exec(line);
      if (match === null) {
        if (OTHER_LINE.test(line)) return;
        const expected = 'an address, a type letter and a name, such as "ffffffff81000000 T _stext"';
        throw new PrintfError("bad-input", `line ${index + 1}: expected ${expected}, got ${quote(line)}`, { expected });
      }
      const [, address, size, type, name, module, buildId] = match;
      if (buildId !== undefined) foundIds.set(module, buildId);
      if (NOT_ADDRESSES.includes(type)) return;
      entries.push({
        address: BigInt(`0x${address}`),
        type,
        name,
        size: size ? BigInt(`0x${size}`) : undefined,
        module,
      });
    });
  if (entries.length === 0)
    throw new PrintfError("bad-input", "there are no symbols; give System.map or /proc/kallsyms");
  if (entries.every(({ address }) => address === 0n)) {
    const reason =
      "every address is zero, because kptr_restrict hid them; read /proc/kallsyms as root, with kernel.kptr_restrict below 2";
    throw new PrintfError("bad-input", reason);
  }
  // The kernel keeps 20 bytes, and prints them all.
  const buildIds = [...foundIds, ...givenIds].map(
    ([module, id]) => [module, id.toLowerCase().padEnd(40, "0")] as const,
  );
  return new SortedSymbols(entries, new Map(buildIds));
}
