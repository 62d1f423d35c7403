/** The JSON forms of arguments, as batch lines and the command line spell them. docs/cli.md lists them. */
import { badText, PrintfError, wrongType } from "../core/errors.js";
import { MAX_NESTING } from "../core/limits.js";
import { ptr, toBigInt } from "../core/values.js";
import { bitmap } from "../structs/bitmap.js";
import { optionsObject } from "../structs/choices.js";
import { blockDevice, clk, task } from "../structs/devices.js";
import { checkString, checkStrings, isStruct, type Struct } from "../structs/fields.js";
import { acpiNode, type DeviceNodeOptions, deviceNodeChain, softwareNode } from "../structs/firmware.js";
import { dentryChain, file } from "../structs/fs.js";
import { range, resource } from "../structs/resource.js";
import { AF_INET6 } from "../structs/sockaddr.js";
import { RTC_FIELDS, timespec } from "../structs/time.js";
import { parseHexBytes } from "./literals.js";

/** A number, or a string in decimal or `0x` hex. */
function integer(value: unknown): bigint {
  const expected = "an integer, as a number or as a decimal or 0x string";
  if (typeof value !== "string") return toBigInt(value, expected);
  const [, sign, digits] = /^([-+]?)(0x[\da-f]{1,40}|\d{1,40})$/i.exec(value.trim()) ?? [];
  if (digits === undefined) throw badText(expected, value);
  return sign === "-" ? -BigInt(digits) : BigInt(digits);
}

function objectWithKeys(value: unknown, keys: readonly string[]): Struct {
  return optionsObject("the argument", value, keys, "bad-input");
}

function chain(value: unknown): readonly string[] {
  const expected = "a list of names, the root first";
  const names = checkStrings(value, expected);
  if (names.length === 0) throw wrongType(expected, value);
  return names;
}

const FORMS: Readonly<Record<string, (value: unknown, depth: number) => unknown>> = {
  int: integer,
  ref: integer,
  ptr: (value) => ptr(integer(value)),
  bytes: (value) => parseHexBytes(checkString(value, "a string of hex digits")),
  bitmap: (value) => bitmap(typeof value === "string" && /^\d+$/.test(value) ? BigInt(value) : (value as string)),
  dentry: (value) => dentryChain(chain(value)),
  softwareNode: (value) => softwareNode(value as string),
  acpiNode: (value) => acpiNode(value as string),
  task: (value) => task(checkString(value, "a task's name")),
  file(value) {
    if (!isStruct(value)) return { f_path: { dentry: dentryChain(chain(value)) } };
    const { path, mounts } = objectWithKeys(value, ["path", "mounts"]);
    return file(path as string, { mounts: mounts as string[] });
  },
  clk(value) {
    const { name, rate = 0 } = typeof value === "string" ? { name: value } : objectWithKeys(value, ["name", "rate"]);
    return clk(checkString(name, "a clock's name"), integer(rate));
  },
  range(value) {
    const { start, end } = objectWithKeys(value, ["start", "end"]);
    return range(integer(start), integer(end));
  },
  resource(value) {
    const { start, end, flags } = objectWithKeys(value, ["start", "end", "flags"]);
    return resource(integer(start), integer(end), flags === undefined ? undefined : integer(flags));
  },
  sockaddr(value) {
    const fields = objectWithKeys(value, ["family", "addr", "port", "flowinfo", "scope_id"]);
    const { family, addr = "", port = 0, flowinfo = 0, scope_id = 0 } = fields;
    const address = parseHexBytes(checkString(addr, "the address as hex digits"));
    if (integer(family) !== BigInt(AF_INET6)) {
      return { sin_family: integer(family), sin_addr: address, sin_port: integer(port) };
    }
    return {
      sin6_family: AF_INET6,
      sin6_addr: address,
      sin6_port: integer(port),
      sin6_flowinfo: integer(flowinfo),
      sin6_scope_id: integer(scope_id),
    };
  },
  bdev(value) {
    const { disk, partno = 0 } = objectWithKeys(value, ["disk", "partno"]);
    return blockDevice(checkString(disk, "a disk's name"), integer(partno));
  },
  rtc(value) {
    const fields = objectWithKeys(value, RTC_FIELDS);
    return Object.fromEntries(RTC_FIELDS.map((field) => [field, integer(fields[field] ?? 0)]));
  },
  timespec(value) {
    const { sec, nsec = 0 } = objectWithKeys(value, ["sec", "nsec"]);
    return timespec(integer(sec), integer(nsec));
  },
  node(value) {
    const { path, phandle = 0, ...options } = objectWithKeys(value, ["path", "phandle", "flags", "compatible"]);
    return deviceNodeChain(chain(path), { ...(options as DeviceNodeOptions), phandle: integer(phandle) });
  },
  va(value, depth) {
    if (depth >= MAX_NESTING) throw new PrintfError("too-deep", `va is nested more than ${MAX_NESTING} deep`);
    const { fmt, args = [] } = objectWithKeys(value, ["fmt", "args"]);
    return { fmt, va: argumentsFromJson(args, depth + 1) };
  },
};

/** Whether this is an object with one key, and that key names a form. */
export function isJsonForm(value: unknown): value is Struct {
  return isStruct(value) && Object.keys(value).length === 1 && Object.hasOwn(FORMS, Object.keys(value)[0]);
}

/** Anything that is not one of the forms stands for itself: a number, a string, or a struct spelled out. */
export function argumentFromJson(value: unknown, depth = 0): unknown {
  if (!isJsonForm(value)) return value;
  const [[form, content]] = Object.entries(value);
  return FORMS[form](content, depth);
}

export function argumentsFromJson(values: unknown, depth = 0): unknown[] {
  if (!Array.isArray(values)) throw wrongType("args to be a list", values);
  return values.map((value) => argumentFromJson(value, depth));
}

export function parseJson(text: string, what: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new PrintfError("bad-input", `${what} is not valid JSON: ${(error as Error).message}`);
  }
}
