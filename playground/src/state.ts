/** Everything that the page shows follows from this, and a link holds all of it. */
import type { KernelOptions } from "kprintf";

type Options = Required<Pick<KernelOptions, "release" | "kptrRestrict" | "pointers" | "context" | "patches">>;

/** Where a call is printed. */
export interface Settings extends Options {
  readonly arch: Extract<KernelOptions["arch"], string>;
  /** The text of a symbol file. */
  readonly symbols: string;
  /** Whether BPF's rules hold, and not printk's. */
  readonly bpf: boolean;
  /** Of the buffer. */
  readonly size: number;
}

export interface State extends Settings {
  /** As typed, with C escapes. */
  readonly format: string;
  readonly args: readonly string[];
  /** The pasted C that the format and the arguments came from, or nothing. */
  readonly source: string;
  /** Values for its variables, as typed: `x=5; dev->name=eth0`. */
  readonly variables: string;
  /** The id of the lesson that is open, or nothing. */
  readonly lesson: string;
}

export const MAX_SIZE = 4096;
export const MAX_FORMAT_LENGTH = 2000;
/** More than the library reads as a call, so text that is cut to this length is refused, and never misread. */
export const MAX_SOURCE_LENGTH = 100_000;

export const DEFAULT_STATE: State = {
  format: "%s: peer %pISpc: %pe\\n",
  args: ["eth0", "[fe80::1]:80", "-ENOMEM"],
  source: "",
  variables: "",
  lesson: "",
  size: 28,
  release: "7.3",
  arch: "x86_64",
  kptrRestrict: 0,
  pointers: "hashed",
  context: "privileged",
  patches: ["par"],
  symbols: "",
  bpf: false,
};
