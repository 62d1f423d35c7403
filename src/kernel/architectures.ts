/** The named architectures, and the check of one that is spelled out. */
import type { Architecture } from "../core/config.js";
import { keysOf, oneOf, optionsObject } from "../structs/choices.js";

/** An architecture that has a name here. */
export type ArchitectureName = "x86_64" | "i386" | "s390x" | "arm64" | "arm";

/** Any other. `physAddrBytes` defaults to the word size, and `dmaAddrBytes` to `physAddrBytes`. */
export type ArchitectureOptions = Pick<Architecture, "wordBytes" | "byteOrder"> & Partial<Architecture>;

export const ARCHITECTURES: Readonly<Record<ArchitectureName, ArchitectureOptions>> = {
  x86_64: { wordBytes: 8, byteOrder: "little" },
  i386: { wordBytes: 4, byteOrder: "little" },
  s390x: { wordBytes: 8, byteOrder: "big" },
  arm64: { wordBytes: 8, byteOrder: "little" },
  arm: { wordBytes: 4, byteOrder: "little" },
};

export function resolveArchitecture(arch: unknown): Architecture {
  const given = typeof arch === "object" ? arch : ARCHITECTURES[oneOf("arch", arch, keysOf(ARCHITECTURES))];
  const fields = optionsObject("arch", given, ["wordBytes", "byteOrder", "physAddrBytes", "dmaAddrBytes"]);
  const size = (name: string, absent?: number): 4 | 8 => oneOf(`arch.${name}`, fields[name] ?? absent, [4, 8]);
  const wordBytes = size("wordBytes");
  const physAddrBytes = size("physAddrBytes", wordBytes);
  const byteOrder = oneOf("arch.byteOrder", fields.byteOrder, ["little", "big"]);
  return Object.freeze({ wordBytes, byteOrder, physAddrBytes, dmaAddrBytes: size("dmaAddrBytes", physAddrBytes) });
}
