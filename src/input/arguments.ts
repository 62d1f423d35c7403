/** Reads arguments from text, each as its specifier needs. The command line and the playground share this. */

import type { KernelConfig } from "../core/config.js";
import { badText, quote } from "../core/errors.js";
import type { ArgumentType } from "../core/extension.js";
import { locatedAt, locationOf } from "../core/format/location.js";
import { CHAR, type Format, INTEGER, STRING, type Step, starCount, takesValue } from "../core/format/plan.js";
import { type Machine, planOf } from "../core/machine.js";
import { ERR_PTR, ptr } from "../core/values.js";
import { checkStrings } from "../structs/fields.js";
import { parseInteger, tryInteger, unescapeBytes } from "../structs/literals.js";
import { errnoNamed } from "../structs/scalars.js";
import { argumentFromJson, isJsonForm, parseJson } from "./json.js";

const JSON_OBJECT = /^\{\s*"/;

export function integerFromText(text: string, kernel: KernelConfig): unknown {
  const trimmed = text.trim();
  if (JSON_OBJECT.test(trimmed)) return argumentFromJson(parseJson(trimmed, quote(text)));
  const errno = errnoNamed(trimmed.replace(/^-/, ""), kernel);
  if (errno !== undefined) return trimmed.startsWith("-") ? -errno : errno;
  if (trimmed === "true" || trimmed === "false") return trimmed === "true";
  // 'A' as in C, and 'A as in printf(1).
  const quoted = /^'(.+?)'?$/s.exec(text);
  const character = quoted === null ? undefined : unescapeBytes(quoted[1]);
  return character?.length === 1 ? character[0] : parseInteger(text);
}

/** One character stands for itself, even a digit. */
export function charFromText(text: string, kernel: KernelConfig): unknown {
  const bytes = unescapeBytes(text);
  if (bytes.length === 1) return bytes[0];
  if (tryInteger(text) === undefined && !/^['{]/.test(text)) throw badText("one ASCII character or its code", text);
  return integerFromText(text, kernel);
}

/** Text stays text, unless it is `NULL` or exactly one of the JSON forms. */
export function stringFromText(text: string): unknown {
  if (text === "NULL") return null;
  if (!JSON_OBJECT.test(text)) return text;
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return text;
  }
  return isJsonForm(json) && ("ptr" in json || "bytes" in json) ? argumentFromJson(json) : text;
}

export function pointerFromText(text: string, type: ArgumentType, kernel: KernelConfig): unknown {
  const trimmed = text.trim();
  if (trimmed === "NULL" || trimmed === "null") return null;
  const call = /^(?:ERR_PTR|ptr)\((.*)\)$/.exec(trimmed);
  if (call !== null) return ptr(integerFromText(call[1], kernel) as bigint);
  const errno = trimmed.startsWith("-") ? errnoNamed(trimmed.slice(1), kernel) : undefined;
  if (errno !== undefined) return ERR_PTR(-errno);
  const isJson = JSON_OBJECT.test(trimmed) || /^".*"$/s.test(trimmed) || /^\[[\d\s,]*\]$/.test(trimmed);
  if (isJson || type.parse === undefined) return argumentFromJson(parseJson(trimmed, quote(text)));
  return type.parse(text, kernel);
}

function valueFromText(text: string, step: Step, kernel: KernelConfig): unknown {
  if (step.kind === INTEGER) return integerFromText(text, kernel);
  if (step.kind === CHAR) return charFromText(text, kernel);
  if (step.kind === STRING || step.pointer === null) return stringFromText(text);
  return pointerFromText(text, step.pointer.extension.argument, kernel);
}

/** Texts that no specifier takes stay as they are; the printer ignores them, as the kernel does. */
export function parseArguments(machine: Machine, format: Format, texts: readonly string[]): unknown[] {
  const args: unknown[] = [...checkStrings(texts, "a list of strings")];
  for (const step of planOf(format, machine).steps) {
    const end = Math.min(step.argument + (takesValue(step) ? 1 : 0), texts.length);
    for (let index = step.argument - starCount(step); index < end; index++) {
      try {
        const text = texts[index];
        args[index] =
          index < step.argument ? integerFromText(text, machine.config) : valueFromText(text, step, machine.config);
      } catch (thrown) {
        throw locatedAt(thrown, locationOf(format, step), index);
      }
    }
  }
  return args;
}
