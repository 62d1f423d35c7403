/** The kernel's own printers, which need no header to be known. */

import { keysOf } from "../../structs/choices.js";
import type { Family, Printer } from "../preprocess/printer.js";
import { PUBLIC_PRINTERS } from "./public-printers.js";

const LEVEL = "{emerg,alert,crit,err,warn,warning,notice,info,dbg,vdbg}";
const RATE = "{,_once,_ratelimited}";

/** For each index of the format, the names as a shell would expand them. */
const FAMILIES: Readonly<Record<Family, readonly string[]>> = {
  printk: [
    `printk{,_deferred}${RATE} _printk{,_deferred} early_printk panic`,
    "WARN WARN_{ONCE,RATELIMIT}",
    "WARN_TAINT{,_ONCE}",
  ],
  pr: [`pr_{${LEVEL.slice(1, -1)},debug,devel}${RATE} net_${LEVEL}_ratelimited dynamic_pr_debug`],
  cont: ["pr_cont{,_once}"],
  dev: [
    "",
    `dev_${LEVEL}${RATE} _dev_${LEVEL} dynamic_dev_dbg`,
    "{,_}dev_printk dev_{err,warn}_probe dev_err_{ptr,cast}_probe",
  ],
  netdev: ["", `netdev_${LEVEL}{,_once}`, "netdev_printk", `netif_${LEVEL}`, "netif_printk"],
  sprintf: ["", "sprintf"],
  snprintf: ["", "", "snprintf scnprintf"],
  scan: ["", "sscanf"],
  event: ["TP_printk"],
  unlogged: [
    "trace_printk kdb_printf request_module{,_nowait}",
    "kasprintf seq_printf seq_buf_printf trace_seq_printf sysfs_emit add_uevent_var dev_set_name kobject_set_name NL_SET_ERR_MSG_FMT{,_MOD}",
    "devm_kasprintf sysfs_emit_at kthread_{run,create}",
  ],
  silent: ["no_printk", "", "dev_no_printk"],
};

const WITH_VA_LIST = ["vprintk", "vsprintf kvasprintf seq_vprintf", "vsnprintf vscnprintf"];

function expandBraces(pattern: string): string[] {
  const [, before, choices, after] = /^(.*?)\{(.*?)\}(.*)$/.exec(pattern) ?? [];
  return before === undefined
    ? [pattern]
    : choices.split(",").flatMap((choice) => expandBraces(before + choice + after));
}

function printersOf(
  byIndex: readonly string[],
  traits: (formatIndex: number) => Partial<Printer>,
): [string, Printer][] {
  return byIndex.flatMap((patterns, formatIndex) =>
    (patterns.match(/\S+/g) ?? [])
      .flatMap(expandBraces)
      .map((name): [string, Printer] => [
        name,
        { name, formatIndex, firstArgument: formatIndex + 1, ...traits(formatIndex) },
      ]),
  );
}

let basic: ReadonlyMap<string, Printer> | undefined;
let others: ReadonlyMap<string, Printer> | undefined;

/** The printers that all others are built on. A kernel tree's own definitions of these add nothing. */
export function basicPrinter(name: string): Printer | undefined {
  basic ??= new Map([
    ...keysOf(FAMILIES).flatMap((family) => printersOf(FAMILIES[family], () => ({ family }))),
    ...printersOf(WITH_VA_LIST, () => ({ family: "unlogged", firstArgument: undefined })),
    ...printersOf(["alloc_ordered_workqueue"], () => ({ family: "unlogged", firstArgument: 2 })),
    ...printersOf(["alloc_workqueue"], () => ({ family: "unlogged", firstArgument: 3 })),
  ]);
  return basic.get(name);
}

/** The rest of the kernel's public printers, for a file that is read without its tree. */
export function publicPrinter(name: string): Printer | undefined {
  others ??= new Map(printersOf(PUBLIC_PRINTERS, () => ({})));
  return others.get(name);
}

/** The wrappers that drivers make for themselves. BPF programs have a printf of their own. */
export function printerByName(name: string): Printer | undefined {
  const isLike = /print[fk]$|(?:^|_)(?:dbg|debug|err|warn|info|DBG|DEBUG|ERR|ERROR|WARN|INFO)(?:_|$)/.test(name);
  return isLike && !name.startsWith("bpf_") ? { name, isPresumed: true } : undefined;
}
