/** Checks of an option's value, with messages that list what would do. */
import { badOption, describe, PrintfError, type PrintfErrorCode, quote } from "../core/errors.js";
import { isStruct, type Struct } from "./fields.js";

export function oneOf<const Choice>(name: string, value: unknown, choices: readonly Choice[]): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  throw badOption(name, `one of ${choices.map((choice) => JSON.stringify(choice)).join(", ")}`, value);
}

export function keysOf<Key extends string>(table: Readonly<Record<Key, unknown>>): Key[] {
  return Object.keys(table) as Key[];
}

/** Refuses unknown keys, so that a misspelt option does not silently keep its default. */
export function optionsObject(
  name: string,
  value: unknown,
  keys: readonly string[],
  code: PrintfErrorCode = "bad-option",
): Struct {
  if (!isStruct(value)) throw new PrintfError(code, `${name} must be an object, got ${describe(value)}`);
  const unknown = Object.keys(value).find((key) => !keys.includes(key));
  if (unknown === undefined) return value;
  throw new PrintfError(code, `${name} has no ${quote(unknown)}; the keys are ${keys.join(", ")}`);
}
