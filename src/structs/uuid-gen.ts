/** Random mock UUIDs. They live apart from the parsers so that only their users load the generator. */
import { v4 } from "uuid";
import { GUID_ORDER } from "./addresses.js";

/**
 * A random `uuid_t`, which `%pUb` prints as a version 4 UUID.
 *
 * @example
 * sprintf("%pUb", uuid_gen())[14]; // => "4"
 */
export function uuid_gen(): Uint8Array {
  return v4(undefined, new Uint8Array(16));
}

/**
 * A random `guid_t`, which `%pUl` prints as a version 4 UUID.
 *
 * @example
 * sprintf("%pUl", guid_gen())[14]; // => "4"
 */
export function guid_gen(): Uint8Array {
  const uuid = uuid_gen();
  return Uint8Array.from(GUID_ORDER, (index) => uuid[index]);
}
