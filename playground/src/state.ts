/** Everything that the page shows follows from this. */
import type { KernelOptions } from "kprintf";

type Settings = Required<Pick<KernelOptions, "release" | "kptrRestrict" | "pointers" | "context" | "patches">>;

export interface State extends Settings {
  readonly arch: Extract<KernelOptions["arch"], string>;
  /** As typed, with C escapes. */
  readonly format: string;
  readonly args: readonly string[];
  readonly size: number;
  /** The text of a symbol file. */
  readonly symbols: string;
}

export const MAX_SIZE = 4096;
export const MAX_FORMAT_LENGTH = 2000;

export const DEFAULT_STATE: State = {
  format: "%s: peer %pISpc: %pe\\n",
  args: ["eth0", "[fe80::1]:80", "-ENOMEM"],
  size: 28,
  release: "7.3",
  arch: "x86_64",
  kptrRestrict: 0,
  pointers: "hashed",
  context: "privileged",
  patches: ["par"],
  symbols: "",
};
