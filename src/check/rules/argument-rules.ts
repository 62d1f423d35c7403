/** The rules about an argument that is not what its extension reads. To the compiler, every `%p` is alike. */

import { countsInput, followsPointer } from "../../analysis/bounds.js";
import type { Extension } from "../../core/extension.js";
import { NO_FIELD, NONE } from "../../core/format/field.js";
import { type PointerUse, STAR_WIDTH } from "../../core/format/plan.js";
import type { Finding, Site, SiteRule } from "./finding.js";
import { knownWidth } from "./pointer-rules.js";
import type { ValueType } from "./value-type.js";

const ADDRESS_TYPES: Readonly<Record<string, string>> = { phys_addr_t: "a", resource_size_t: "a", dma_addr_t: "ad" };

/** The type behind the pointer, such as `struct resource`, without qualifiers. */
function pointeeOf({ extension, spec }: Pick<PointerUse, "extension" | "spec">): string {
  const cType = extension.modifiers?.[spec.modifiers.charAt(0)]?.cType ?? extension.argument.cType;
  return cType.replace(/^const | ?\*.*/g, "");
}

/** A pointer to a struct is also a pointer to its first member. */
function startsWith(type: ValueType | undefined, isWanted: (name: string) => boolean): boolean {
  if (type === undefined || type.kind === "unknown" || type.names.some(isWanted)) return true;
  return (type.kind === "array" ? [type.target] : (type.starts ?? [])).some((first) => startsWith(first, isWanted));
}

/** The spelling of the extension that reads this type, if there is one. */
function extensionFor(type: ValueType, { machine }: Site): string | undefined {
  const reads = (extension: Extension): boolean =>
    type.names.includes(pointeeOf({ extension, spec: { ...NO_FIELD, letters: "", modifiers: "" } }));
  return machine.extensions.list().find(reads)?.letters[0];
}

function respelt({ text }: Site, letters: string): string {
  return text.replace(/p.*/, `p${letters}`);
}

function wrongStruct(site: Site, pointer: PointerUse, object: ValueType): Finding | undefined {
  const wanted = pointeeOf(pointer);
  const other = object.kind === "aggregate" ? extensionFor(object, site) : undefined;
  // Plain memory may be any struct, but hardly one that another extension is for.
  const takesAnyMemory = pointer.extension.argument.size !== undefined;
  if (takesAnyMemory && (other === undefined || /^I|^ra$/.test(other) || countsInput(site.step))) return undefined;
  // A resource starts with its first address, and a pointer to bytes may point to anything.
  if (!wanted.startsWith("struct ") && object.names.includes("struct resource")) return undefined;
  if (
    (!takesAnyMemory && !wanted.startsWith("struct ")) ||
    object.bytes === 1 ||
    startsWith(object, (name) => name === wanted)
  )
    return undefined;
  return {
    rule: "wrong-struct",
    message: `${site.text} reads a ${wanted}, and ${site.valueText} points to a ${object.spelling}, so the kernel prints garbage or crashes`,
    ...(other === undefined ? { advice: `pass a pointer to the ${wanted}` } : { replacement: respelt(site, other) }),
  };
}

function wrongAddressType(site: Site, pointer: PointerUse, object: ValueType): Finding | undefined {
  const wanted = pointeeOf(pointer);
  const letters = object.names.map((name) => ADDRESS_TYPES[name]).find(Boolean);
  if (
    !Object.hasOwn(ADDRESS_TYPES, wanted) ||
    (object.kind !== "pointer" && (letters === undefined || letters === ADDRESS_TYPES[wanted]))
  )
    return undefined;
  return {
    rule: "address-type",
    message: `${site.text} reads a ${wanted}, and ${site.valueText} points to a ${object.spelling}; on 32-bit machines their sizes can differ, and the kernel then reads the wrong bytes`,
    ...(letters === undefined
      ? { advice: "print the pointer itself with %p" }
      : { replacement: respelt(site, letters) }),
  };
}

function shortObject(site: Site, { extension, spec }: PointerUse, object: ValueType): Finding | undefined {
  const width = knownWidth(site);
  const size =
    countsInput(site.step) && site.step.flags & STAR_WIDTH && width === NONE
      ? 0
      : extension.argument.size?.({ ...spec, width }, site.machine.config);
  // Dumping a run of members from the first is a common trick, and a bare pointer may point to many.
  const isWhole = object.place === "alone" || (object.place === "member" && !countsInput(site.step));
  const isOneInteger = object.kind === "integer" && object.bytes !== 1 && /^(?:a|NF|G.|tT)$/.test(spec.letters);
  if (size === undefined || object.bytes === undefined || object.bytes >= size || !(isWhole || isOneInteger))
    return undefined;
  return {
    rule: "short-object",
    message: `${site.text} reads ${size} bytes, and ${site.valueText} has only ${object.bytes}, so the kernel also prints what lies after it`,
    advice:
      object.kind === "integer"
        ? `pass a ${pointeeOf({ extension, spec })}, or print the ${object.spelling} with a specifier of its own size`
        : `pass an object of ${size} bytes`,
  };
}

function judge(site: Site, pointer: PointerUse, type: ValueType): Finding | undefined {
  const { text, valueText } = site;
  if (type.kind === "integer" || type.kind === "aggregate") {
    const message = `${text} takes a pointer, and ${valueText} is a ${type.spelling}, which the kernel would follow as an address`;
    return { rule: "missing-address", message, advice: `pass &${valueText}` };
  }
  const object = type.kind === "array" ? type : type.target;
  if (object === undefined || object.kind === "unknown") return undefined;
  const addressType = wrongAddressType(site, pointer, object);
  if (object.kind !== "pointer" || addressType !== undefined)
    return shortObject(site, pointer, object) ?? addressType ?? wrongStruct(site, pointer, object);
  return {
    rule: "pointer-to-pointer",
    message: `${valueText} is the address of a pointer, so ${text} reads the pointer's own bytes and not what it points to`,
    advice: valueText?.startsWith("&") ? `pass ${valueText.slice(1)}` : `pass *${valueText}`,
  };
}

export const argumentType: SiteRule = (site) => {
  const {
    step: { pointer },
    text,
    valueText,
  } = site;
  // BPF passes its strings as integers.
  const isJudged =
    pointer !== null &&
    (pointer.spec.letters === "e" || (followsPointer(pointer) && pointer.extension.argument.notation !== "text"));
  const type = isJudged ? site.valueType() : undefined;
  if (pointer === null || type === undefined) return undefined;
  if (pointer.spec.letters !== "e") {
    const finding = judge(site, pointer, type);
    // What it prints depends on memory that is not the argument's.
    return finding && { ...finding, isUndefined: true };
  }
  if (type.kind !== "integer") return undefined;
  const [, inner] = /^PTR_ERR\((.*)\)$/.exec(valueText ?? "") ?? [];
  const message = `${text} takes an error pointer, and ${valueText} is an integer; a 64-bit kernel may print a hashed address for it`;
  return { rule: "integer-for-pe", message, advice: `pass ${inner ?? `ERR_PTR(${valueText})`}`, isUndefined: true };
};
