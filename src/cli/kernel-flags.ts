/** The flags that choose a kernel, which every command takes. */
import { type Command, InvalidArgumentError } from "commander";
import type { FlagTables } from "../core/config.js";
import type { Machine } from "../core/machine.js";
import { decodeFile } from "../input/encoding.js";
import { parseJson } from "../input/json.js";
import { resolveFlagTables } from "../kernel/flag-tables.js";
import { createMachine, type KernelOptions, kernelChoices } from "../kernel/options.js";
import { parseSymbols } from "../kernel/symbols.js";
import { tryHexBytes } from "../structs/addresses.js";
import { commaList, wholeNumber } from "./command.js";
import { note } from "./failure.js";
import { loadFile } from "./input.js";

export interface KernelFlags
  extends Pick<KernelOptions, "release" | "arch" | "kptrRestrict" | "pointers" | "context" | "hashKey"> {
  readonly symbols?: string;
  readonly buildId?: readonly string[];
  readonly flags?: string;
  readonly patch?: readonly string[];
}

function parseArch(text: string): KernelOptions["arch"] {
  const named = kernelChoices.arch.find((name) => name === text);
  if (named !== undefined) return named;
  const match = /^(32|64)-(le|be)(?:-(32|64))?(?:-(32|64))?$/.exec(text);
  if (match === null) {
    const spelled =
      "the word's bits, le or be, and optionally the bits of phys_addr_t and dma_addr_t, such as 32-be-64";
    throw new InvalidArgumentError(`Give ${kernelChoices.arch.join(", ")}; or ${spelled}.`);
  }
  const [, word, order, phys = word, dma = phys] = match;
  const [wordBytes, physAddrBytes, dmaAddrBytes] = [word, phys, dma].map((bits): 4 | 8 => (bits === "32" ? 4 : 8));
  return { wordBytes, byteOrder: order === "le" ? "little" : "big", physAddrBytes, dmaAddrBytes };
}

function parseHashKey(text: string): Uint8Array {
  const key = tryHexBytes(text);
  if (key?.length !== 16) throw new InvalidArgumentError("Give 16 bytes as 32 hex digits.");
  return key;
}

export function withKernelFlags(command: Command): Command {
  const among = (choices: readonly string[]): string => `${choices[0]} (default), ${choices.slice(1).join(", ")}`;
  return command
    .optionsGroup("Kernel:")
    .option("--release <release>", among(kernelChoices.release))
    .option("--arch <arch>", `${among(kernelChoices.arch)}, or spelled out as in 32-be-64`, parseArch)
    .option("--kptr-restrict <level>", among(["0", "1", "2"]), wholeNumber)
    .option("--pointers <mode>", among(kernelChoices.pointers))
    .option("--context <context>", among(kernelChoices.context))
    .option("--hash-key <hex>", "the 16-byte key that hashes %p", parseHashKey)
    .option("--symbols <file>", "System.map, nm output or /proc/kallsyms, for %pS")
    .option("--build-id <module=hex>", "a module's build ID, for %pSb; may be repeated", commaList)
    .option("--flags <file>", "JSON tables of flag names, for %pG")
    .option(
      "--patch <name>",
      `adds to the default, par; "none" removes all: ${kernelChoices.patches.join(", ")}`,
      commaList,
    )
    .optionsGroup("Options:");
}

export function kernelOptionsOf(flags: KernelFlags): KernelOptions {
  const { release, arch, kptrRestrict, pointers, context, hashKey, symbols, buildId = [], patch = [] } = flags;
  const buildIds = Object.fromEntries(buildId.map((pair) => pair.split("=", 2)));
  const readTables = (content: Uint8Array): FlagTables =>
    resolveFlagTables(parseJson(decodeFile(content), "the file"), 8);
  const patches = [...(patch.includes("none") ? [] : ["par"]), ...patch.filter((name) => name !== "none")];
  return {
    release,
    arch,
    kptrRestrict,
    pointers,
    context,
    hashKey,
    symbols: symbols === undefined ? undefined : loadFile(symbols, (content) => parseSymbols(content, { buildIds })),
    flags: flags.flags === undefined ? undefined : loadFile(flags.flags, readTables),
    patches: patches as KernelOptions["patches"],
  };
}

export function machineOf(flags: KernelFlags): Machine {
  return createMachine({ ...kernelOptionsOf(flags), onWarn: (message) => note(`warning: ${message}`) });
}
