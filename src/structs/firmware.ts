/** Firmware nodes: from a device tree, from ACPI, or made in software. */
import { wrongType } from "../core/errors.js";
import type { ArgumentType } from "../core/extension.js";
import { type Integer, unsigned } from "../core/values.js";
import { optionsObject } from "./choices.js";
import {
  ancestry,
  checkString,
  checkStrings,
  cText,
  integerField,
  isStruct,
  pathNames,
  type Struct,
  stringField,
  structWith,
} from "./fields.js";

/** The bit of `_flags` for each flag that `%pOFF` shows, in its order. */
export const NODE_FLAG_BITS = { dynamic: 1, detached: 2, populated: 3, populatedBus: 4 } as const;

/** `struct device_node`. `full_name` is the node's own name with its unit address; the root's is empty. */
export interface DeviceNode {
  full_name: string;
  parent?: DeviceNode | null;
  phandle?: Integer;
  _flags?: Integer;
  /** The strings of the `compatible` property. */
  compatible?: readonly string[];
}

/** A `struct fwnode_handle` that is not a device-tree node. Without `ops` it is a software node. */
export interface Fwnode {
  name: string;
  parent?: Fwnode | null;
  ops?: "software" | "acpi";
}

/** What {@link deviceNode} sets on the last node of the path. */
export interface DeviceNodeOptions {
  readonly phandle?: Integer;
  readonly flags?: readonly (keyof typeof NODE_FLAG_BITS)[];
  readonly compatible?: readonly string[];
}

/** The last of a chain of names, of which the first is the root. */
export function deviceNodeChain([root, ...names]: readonly string[], options: DeviceNodeOptions): DeviceNode {
  const { phandle = 0, flags = [], compatible = [] } = options;
  const expected = `flags from ${Object.keys(NODE_FLAG_BITS).join(", ")}`;
  let _flags = 0;
  for (const flag of checkStrings(flags, expected)) {
    if (!Object.hasOwn(NODE_FLAG_BITS, flag)) throw wrongType(expected, flag);
    _flags |= 1 << NODE_FLAG_BITS[flag as keyof typeof NODE_FLAG_BITS];
  }
  const node = names.reduce<DeviceNode>((parent, full_name) => ({ full_name, parent }), { full_name: root });
  return { ...node, phandle, _flags, compatible };
}

/**
 * The device-tree node at the end of a path, with its parents.
 *
 * @example
 * sprintf("%pOFfp", deviceNode("/soc/uart@1000", { phandle: 7 })); // => "/soc/uart@1000:7"
 */
export function deviceNode(path: string, options: DeviceNodeOptions = {}): DeviceNode {
  optionsObject("deviceNode", options, ["phandle", "flags", "compatible"]);
  return deviceNodeChain(["", ...pathNames(path)], options);
}

function fwnodeChain([root = "", ...names]: readonly string[], ops: Fwnode["ops"]): Fwnode {
  return names.reduce<Fwnode>((parent, name) => ({ name, parent, ops }), { name: root, ops });
}

/**
 * The software node at the end of a path, with its parents.
 *
 * @example
 * sprintf("%pfwP", softwareNode("first/second")); // => "second"
 */
export function softwareNode(path: string): Fwnode {
  return fwnodeChain(pathNames(path), "software");
}

/**
 * The ACPI node at the end of a path, with its parents.
 *
 * @example
 * sprintf("%pfw", acpiNode("\\_SB.PCI0")); // => "\\_SB.PCI0"
 */
export function acpiNode(path: string): Fwnode {
  const names = checkString(path, "a path").replace(/^\\/, "").split(".");
  // ACPI pads a name to four characters with underscores, and the kernel drops up to two of them.
  const trimmed = names.map((name) => (name.length === 4 ? name.replace(/__?$/, "") : name));
  return fwnodeChain(["\\", ...trimmed.filter((name) => name !== "")], "acpi");
}

const A_DEVICE_NODE = 'a struct device_node, such as deviceNode("/soc/uart@1000")';
const A_FWNODE = "a firmware node: deviceNode(path), softwareNode(path) or acpiNode(path)";

function readFwnode(value: unknown): Struct {
  return isStruct(value) && value.full_name !== undefined ? value : structWith(value, "name", A_FWNODE);
}

/** A node's own name, without its parents. */
export function nodeName(node: Struct): string {
  if (node.full_name === undefined) return stringField(node, "name");
  const name = stringField(node, "full_name");
  return name.slice(name.lastIndexOf("/") + 1);
}

export function nodePath(node: Struct): string {
  const chain = ancestry(node, ({ parent }) =>
    parent === undefined || parent === null ? undefined : readFwnode(parent),
  );
  // ACPI puts nothing between its root, a backslash, and the first name.
  const separator = (link: Struct, depth: number): string =>
    link.ops === "acpi" ? (depth > 1 ? "." : "") : depth > 0 ? "/" : "";
  return chain.map((link, depth) => separator(link, depth) + nodeName(link)).join("");
}

export interface DeviceNodeValue {
  readonly node: Struct;
  readonly phandle: bigint;
  readonly flags: number;
  readonly compatible: readonly string[];
}

export const deviceNodeArgument: ArgumentType<DeviceNode, DeviceNodeValue> = {
  cType: "struct device_node *",
  jsType: A_DEVICE_NODE,
  read(argument) {
    const node = structWith(argument, "full_name", A_DEVICE_NODE);
    return {
      node,
      phandle: unsigned(integerField(node, "phandle", 0n), 4),
      flags: Number(unsigned(integerField(node, "_flags", 0n), 1)),
      compatible: checkStrings(node.compatible ?? [], "a list of strings in the field compatible").map(cText),
    };
  },
  notation: "deviceNode",
};

export const fwnodeArgument: ArgumentType<DeviceNode | Fwnode, Struct> = {
  cType: "struct fwnode_handle *",
  jsType: A_FWNODE,
  read: readFwnode,
  notation: "fwnode",
};
