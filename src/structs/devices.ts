import type { ArgumentType } from "../core/extension.js";
import { type Integer, unsigned } from "../core/values.js";
import { integerField, stringField, structWith } from "./fields.js";

/** `struct block_device`. Partition 0 is the whole disk. */
export interface BlockDevice {
  readonly bd_disk: { readonly disk_name: string };
  readonly bd_partno?: Integer;
}

/** `struct clk`. Only the `pCr` patch reads the rate. */
export interface Clk {
  readonly name: string;
  readonly rate?: Integer;
}

/** `struct task_struct`, for the `pT` patch. */
export interface Task {
  readonly comm: string;
}

/**
 * A disk, or a partition of it.
 *
 * @example
 * sprintf("%pg", blockDevice("nvme0n1", 2)); // => "nvme0n1p2"
 */
export function blockDevice(diskName: string, partition: Integer = 0): BlockDevice {
  return { bd_disk: { disk_name: diskName }, bd_partno: partition };
}

/**
 * A clock, with its rate in hertz.
 *
 * @example
 * sprintf("%pC", clk("pll1")); // => "pll1"
 */
export function clk(name: string, rate: Integer = 0): Clk {
  return { name, rate };
}

/**
 * A task.
 *
 * @example
 * createKernel({ patches: ["pT"] }).sprintf("%pT", task("kworker/0:1")); // => "kworker/0:1"
 */
export function task(comm: string): Task {
  return { comm };
}

const A_BLOCK_DEVICE = 'a struct block_device, such as blockDevice("sda", 1)';
const A_CLK = 'a struct clk, such as clk("pll1")';
const A_TASK = 'a struct task_struct, such as task("init")';

export const blockDeviceArgument: ArgumentType<BlockDevice, { disk: string; partition: bigint }> = {
  cType: "struct block_device *",
  jsType: A_BLOCK_DEVICE,
  read(argument) {
    const device = structWith(argument, "bd_disk", A_BLOCK_DEVICE);
    const disk = stringField(structWith(device.bd_disk, "disk_name", "a bd_disk with a disk_name"), "disk_name");
    return { disk, partition: unsigned(integerField(device, "bd_partno", 0n), 1) };
  },
  notation: "blockDevice",
};

export const clkArgument: ArgumentType<Clk, { name: string; rate: bigint }> = {
  cType: "struct clk *",
  jsType: A_CLK,
  read(argument, { arch }) {
    const clock = structWith(argument, "name", A_CLK);
    return { name: stringField(clock, "name"), rate: unsigned(integerField(clock, "rate", 0n), arch.wordBytes) };
  },
  notation: "clk",
};

export const taskArgument: ArgumentType<Task, string> = {
  cType: "struct task_struct *",
  jsType: A_TASK,
  read: (argument) => stringField(structWith(argument, "comm", A_TASK), "comm"),
  notation: "task",
};
