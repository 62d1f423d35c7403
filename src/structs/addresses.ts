/** IP addresses, MAC addresses and UUIDs: bytes that also have a usual text. */
import ipaddr from "ipaddr.js";
import { toHex } from "../core/bytes.js";
import { badText } from "../core/errors.js";
import type { ArgumentType } from "../core/extension.js";
import { type Bytes, textOrBytesArgument } from "./scalars.js";

/** `c0ffee`, `c0 ff ee`, `c0:ff:ee` or `0xc0, 0xff`; `undefined` if the text is something else. */
export function tryHexBytes(text: string): Uint8Array | undefined {
  const groups = text.split(/[\s:,-]+/).map((group) => group.replace(/^0x(?=.)/i, ""));
  if (groups.some((group) => group.length % 2 !== 0 || /[^\da-f]/i.test(group))) return undefined;
  const digits = groups.join("");
  if (digits === "" && text.trim() !== "") return undefined;
  const bytes = new Uint8Array(digits.length / 2);
  for (let at = 0; at < bytes.length; at++) bytes[at] = Number.parseInt(digits.slice(2 * at, 2 * at + 2), 16);
  return bytes;
}

export function parseIPv4(text: string): Uint8Array {
  // ipaddr.js would read the zero-padded output of %pi4 as octal.
  const decimal = text.trim().replace(/(^|\.)0{1,2}(?=\d)/g, "$1");
  if (!ipaddr.IPv4.isValidFourPartDecimal(decimal)) throw badText("an IPv4 address such as 10.0.0.1", text);
  return Uint8Array.from(ipaddr.IPv4.parse(decimal).octets);
}

const MAX_IPV6_TEXT = 45;

/** A zone, as in `fe80::1%2`, is not part of the address and is left out. */
export function parseIPv6(text: string): Uint8Array {
  let address = text
    .trim()
    .replace(/^\[(.*)\]$/, "$1")
    .replace(/%[\w.-]+$/, "");
  if (/^[\da-f]{32}$/i.test(address)) return tryHexBytes(address) as Uint8Array;
  if (address.includes(".") && address.includes(":")) {
    // ipaddr.js would turn ::1.2.3.4 into ::ffff:1.2.3.4, so it only ever sees hex groups.
    const tail = address.lastIndexOf(":") + 1;
    const quad = toHex(parseIPv4(address.slice(tail)));
    address = `${address.slice(0, tail)}${quad.slice(0, 4)}:${quad.slice(4)}`;
  }
  if (address.length > MAX_IPV6_TEXT || /[^\da-f:]/i.test(address) || !ipaddr.IPv6.isValid(address)) {
    throw badText("an IPv6 address such as fe80::1", text);
  }
  return Uint8Array.from(ipaddr.IPv6.parse(address).toByteArray());
}

export function parseMac(text: string): Uint8Array {
  const groups = text.trim().split(/[-:. ]/);
  const bytes = tryHexBytes(
    groups.map((group) => (groups.length === 6 ? group.replace(/^.$/, "0$&") : group)).join(" "),
  );
  if (bytes?.length !== 6) throw badText("a MAC address such as 2d:48:d6:fc:7a:05", text);
  return bytes;
}

/** Any 128 bits: the uuid package's parser refuses those without a known version. */
export function parseUuid(text: string): Uint8Array {
  const bytes = tryHexBytes(text.trim().replace(/^\{(.*)\}$|^urn:uuid:(.*)$/i, "$1$2"));
  if (bytes?.length !== 16) throw badText("a UUID such as 00010203-0405-0607-0809-0a0b0c0d0e0f", text);
  return bytes;
}

type AddressArgument = ArgumentType<Bytes | string, Uint8Array>;

export const ipv4Argument: AddressArgument = textOrBytesArgument("ipv4", "const __be32 *", 4, "10.0.0.1", parseIPv4);
export const ipv6Argument: AddressArgument = textOrBytesArgument(
  "ipv6",
  "const struct in6_addr *",
  16,
  "fe80::1",
  parseIPv6,
);
export const macArgument: AddressArgument = textOrBytesArgument("mac", "const u8 *", 6, "2d:48:d6:fc:7a:05", parseMac);
export const uuidArgument: AddressArgument = textOrBytesArgument(
  "uuid",
  "const uuid_t * or const guid_t *",
  16,
  "00010203-0405-0607-0809-0a0b0c0d0e0f",
  parseUuid,
);

/** For each byte of a GUID's text, where it is in memory: the first three groups are little-endian. */
export const GUID_ORDER: readonly number[] = [3, 2, 1, 0, 5, 4, 7, 6, 8, 9, 10, 11, 12, 13, 14, 15];
