/** The named architectures, and the check of one that is spelled out. */

import type { Architecture } from "../core/config.js";
import { keysOf, oneOf, optionsObject } from "../structs/choices.js";
import type { Struct } from "../structs/fields.js";
import type { FlagChanges } from "./flag-history.js";

/** An architecture that has no name here. `physAddrBytes` defaults to the word size, and `dmaAddrBytes` to `physAddrBytes`. */
export type ArchitectureOptions = Pick<Architecture, "wordBytes" | "byteOrder"> & Partial<Architecture>;

export interface NamedArchitecture {
  /** The bits of a word, and the byte order. */
  readonly layout: `${32 | 64}-${"le" | "be"}`;
  /** Its folder under `arch` in the kernel's tree. */
  readonly family: string;
  /** Its other names in `uname -m`, Debian and Kbuild. */
  readonly aliases?: RegExp;
  /** How the tables of a real kernel differed from those of x86_64. */
  readonly flags?: FlagChanges;
}

/** The flags that only a large x86 machine has, in every release. */
const page = "-uncached -hwpoison -arch_2";
const vma = "-droppable";
const ARM: FlagChanges = { page, vma, pageFields: "zone=2@30" };
const ARM64: FlagChanges = { page: "-arch_2", pageFields: "node=4@60 zone=3@57 lastcpupid=17@40" };

export const ARCHITECTURES: Readonly<Record<string, NamedArchitecture>> = {
  x86_64: { layout: "64-le", family: "x86", aliases: /^(?:amd64|x64|x32|x86|x86-64)$/ },
  i386: {
    layout: "32-le",
    family: "x86",
    aliases: /^(?:i[4-6]86|ia32|x86_32)$/,
    flags: { page, vma, pageFields: "zone=1@31" },
  },
  s390x: { layout: "64-be", family: "s390", aliases: /^s390$/, flags: { page, pageFields: "zone=2@62" } },
  arm64: { layout: "64-le", family: "arm64", aliases: /^aarch64$/, flags: ARM64 },
  arm: { layout: "32-le", family: "arm", aliases: /^arm(?:32|el|hf|v[4-8](?:[a-z]{0,3}[^b])?)$/, flags: ARM },
  arm64be: { layout: "64-be", family: "arm64", aliases: /^(?:aarch64_be|arm64eb)$/, flags: ARM64 },
  armeb: { layout: "32-be", family: "arm", aliases: /^arm(?:be|v[4-8][a-z]{0,3}b)$/, flags: ARM },
  riscv64: {
    layout: "64-le",
    family: "riscv",
    aliases: /^riscv$/,
    flags: { page, pageFields: "node=2@62 zone=2@60 lastcpupid=16@44" },
  },
  riscv32: { layout: "32-le", family: "riscv" },
  ppc64le: { layout: "64-le", family: "powerpc", aliases: /^(?:ppc|powerpc)64(?:le|el)$/ },
  ppc64: { layout: "64-be", family: "powerpc", aliases: /^powerpc64$/ },
  ppc: { layout: "32-be", family: "powerpc", aliases: /^(?:ppc32|powerpc|powerpcspe)$/ },
  ppcle: { layout: "32-le", family: "powerpc", aliases: /^powerpc(?:le|el)$/ },
  mips: { layout: "32-be", family: "mips", aliases: /^mips(?:32|r6|eb)$/ },
  mipsel: { layout: "32-le", family: "mips", aliases: /^mips(?:32|r6)?(?:el|le)$/ },
  mips64: { layout: "64-be", family: "mips", aliases: /^mips(?:64|n32)(?:r6)?$/ },
  mips64el: { layout: "64-le", family: "mips", aliases: /^mips(?:64|n32)(?:r6)?(?:el|le)$/ },
  loongarch64: { layout: "64-le", family: "loongarch", aliases: /^loong(?:64|arch)$/ },
  loongarch32: { layout: "32-le", family: "loongarch", aliases: /^loong32$/ },
  sparc64: { layout: "64-be", family: "sparc" },
  sparc: { layout: "32-be", family: "sparc", aliases: /^sparc32$/ },
};

/** The families whose ABI makes plain `char` unsigned. */
export const UNSIGNED_CHAR_FAMILIES: readonly string[] = ["arm", "arm64", "powerpc", "riscv", "s390"];

/** The name that kprintf has for an architecture, from any of its names. */
export function architectureName(text: string): string | undefined {
  const name = text.trim().toLowerCase();
  return keysOf(ARCHITECTURES).find((own) => own === name || ARCHITECTURES[own].aliases?.test(name));
}

export function resolveArchitecture(given: unknown): { arch: Architecture; named?: NamedArchitecture } {
  const name = typeof given === "string" ? (architectureName(given) ?? given) : given;
  const named = typeof name === "object" ? undefined : ARCHITECTURES[oneOf("arch", name, keysOf(ARCHITECTURES))];
  const fields: Struct = named
    ? { wordBytes: named.layout.startsWith("32") ? 4 : 8, byteOrder: named.layout.endsWith("le") ? "little" : "big" }
    : optionsObject("arch", given, ["wordBytes", "byteOrder", "physAddrBytes", "dmaAddrBytes"]);
  const size = (field: string, absent?: number): 4 | 8 => oneOf(`arch.${field}`, fields[field] ?? absent, [4, 8]);
  const wordBytes = size("wordBytes");
  const physAddrBytes = size("physAddrBytes", wordBytes);
  const byteOrder = oneOf("arch.byteOrder", fields.byteOrder, ["little", "big"]);
  const dmaAddrBytes = size("dmaAddrBytes", physAddrBytes);
  return { arch: Object.freeze({ wordBytes, byteOrder, physAddrBytes, dmaAddrBytes }), named };
}
