/** The patches that are a single short extension. */

import type { Extension } from "../../core/extension.js";
import type { AddressExtension } from "../../pointer-ext/pointer.js";
import { symbolName, symbolWithOffset } from "../../pointer-ext/symbol.js";
import { type Clk, clkArgument, type Task, taskArgument } from "../../structs/devices.js";
import { unreadArgument } from "../../structs/scalars.js";

const options = symbolName.examples?.[0].options;

export const functionWithOffset: AddressExtension = {
  ...symbolWithOffset,
  letters: ["F"],
  summary: "a function pointer, as %pS",
  since: undefined,
  examples: [{ format: "%pF", args: ["0xffffffff81000091"], options, output: "probe_bus+0x9/0x110" }],
};

export const functionName: AddressExtension = {
  ...symbolName,
  letters: ["f"],
  summary: "a function pointer, as %ps",
  since: undefined,
  examples: [{ format: "%pf", args: ["0xffffffff81000091"], options, output: "probe_bus" }],
};

export const clockRate: Extension<string, Clk, { rate: bigint }> = {
  letters: ["Cr"],
  summary: "the rate of a clock in hertz",
  argument: clkArgument,
  field: "custom",
  examples: [{ format: "%pCr", args: ['{"clk":{"name":"pll1","rate":1560000000}}'], output: "1560000000" }],
  shape: () => ({ min: 1, max: 20, pattern: /\d+/, asTyped: (rate) => `{"clk":{"name":"","rate":"${rate}"}}` }),
  write: (out, { rate }, spec) => out.integer(rate, "u", spec),
};

export const taskName: Extension<string, Task, string> = {
  letters: ["T"],
  summary: "the comm of a task",
  argument: taskArgument,
  examples: [{ format: "%pT", args: ["kworker/0:1"], output: "kworker/0:1" }],
  write: (out, comm) => out.text(comm),
};

export const nothing: Extension<string, unknown, unknown> = {
  letters: ["n"],
  summary: "nothing: the argument is only consumed",
  argument: unreadArgument("void *"),
  field: "ignored",
  examples: [{ format: "a%pn-b", args: ["NULL"], output: "a-b" }],
  shape: () => ({ min: 0, max: 0 }),
  write() {},
};
