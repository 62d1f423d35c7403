/** Scores what one line says for one fit. The numbers and their reasons are in weights.ts. */

import type { ByteString } from "../../core/bytes.js";
import { ARCHITECTURES } from "../../kernel/architectures.js";
import type { FiledSite } from "../sites/site.js";
import { DEVICE_PREFIX, type Fit, isOfDevice, textOf } from "./fit.js";
import { kinship, likeness } from "./kinship.js";
import type { Sources } from "./sources.js";
import { ARCHITECTURE, BYTE, CALL, DRIVER, PREFIX, SUFFIX } from "./weights.js";

const DEBUG_LEVEL = 7;
/** As `name: ` and `[name] `. */
const LABEL_END = /[:\]] +$/;

function deviceScore(prefix: ByteString, { family }: FiledSite): number {
  // A network interface may stand alone, and any other device has its driver or its class before it.
  const hasEnoughWords = family === "netdev" || prefix.trimEnd().includes(" ");
  if (hasEnoughWords && DEVICE_PREFIX.exec(prefix)?.[0] === prefix) return PREFIX.device;
  return prefix.endsWith(": ") ? PREFIX.oddDevice : PREFIX.noDevice;
}

function wrapperPrefixScore(prefix: ByteString): number {
  if (LABEL_END.test(prefix)) return PREFIX.fromWrapper;
  return /\W$/.test(prefix) ? PREFIX.oddFromWrapper + strayWords(prefix) : PREFIX.insideWord;
}

/** The words between the last label and the call's text belong to the message, and the call lacks them. */
function strayWords(prefix: ByteString): number {
  return PREFIX.perStrayByte * (/[a-z][a-z ,]* $/i.exec(prefix)?.[0].length ?? 0);
}

/** For a call that puts nothing before its text, where something is there. */
function strayPrefixScore(prefix: ByteString, site: FiledSite): number {
  if (site.part !== undefined || !LABEL_END.test(prefix)) return PREFIX.strayText + PREFIX.perStrayByte * prefix.length;
  const namesFunction = site.function !== undefined && prefix.includes(site.function);
  return site.file.endsWith(".h") || namesFunction ? PREFIX.possible : PREFIX.strayLabel;
}

export function prefixScore({ site, prefix }: Pick<Fit, "site" | "prefix">): number {
  const isBlank = prefix.trim() === "";
  // Whatever a printer adds, it adds to the first line of a format alone.
  if (site.part !== undefined) return isBlank ? PREFIX.none : strayPrefixScore(prefix, site);
  if (isOfDevice(site)) return deviceScore(prefix, site);
  if (site.family === "cont") return isBlank ? PREFIX.missing : PREFIX.continued;
  if (site.family === undefined) return isBlank ? PREFIX.missing : wrapperPrefixScore(prefix);
  return isBlank ? PREFIX.none : strayPrefixScore(prefix, site);
}

/** `isContinued` says that another call was found to go on with the line. */
export function suffixScore({ site, fields, suffix }: Fit, isContinued: boolean): number {
  if (suffix.trim() === "") return 0;
  const { text, literal } = fields[fields.length - 2];
  const cutsWord = /\w$/.test(text + literal) && /^\w/.test(suffix);
  const invitesMore = isContinued || /[\s:,=([]$/.test(site.format);
  return (
    (isOfDevice(site) ? SUFFIX.afterDevice : SUFFIX.possible) +
    (cutsWord ? SUFFIX.insideWord : 0) +
    (invitesMore ? 0 : SUFFIX.perStrayByte * suffix.length)
  );
}

export function levelScore(site: FiledSite, level: number | undefined): number {
  if (level === undefined) return site.level === DEBUG_LEVEL ? CALL.debugOnly : 0;
  return site.level === undefined || site.level === level ? 0 : CALL.otherLevel;
}

export function callScore({ site, fields, isLoose }: Fit): number {
  const nameWords = site.function?.split("_") ?? [];
  const valueWords = fields.flatMap(({ role, text }) => (role === "shaped" && text.match(/\b[a-z]{2,}\b/g)) || []);
  return (
    (isLoose ? CALL.otherSpacing : 0) +
    (site.isInMacro ? CALL.inMacro : 0) +
    (valueWords.some((word) => nameWords.includes(word)) ? CALL.valueInName : 0)
  );
}

/** The first word of a message, which mostly names a driver or a subsystem. */
export function subjectOf(message: string): string {
  return message.split(/[ :]/, 1)[0];
}

/** Without `sources` it goes by the path alone, which is quick, and enough to choose whose files to read. */
export function driverScore(fit: Pick<Fit, "site" | "fields">, message: ByteString, sources?: Sources): number {
  const { site } = fit;
  const goesWith = (name: string): number => (sources ? kinship(name, site.file, sources) : likeness(name, site.file));
  const module = textOf(fit, "module")?.trim();
  if (module !== undefined) return DRIVER.module * (Math.max(goesWith(module), likeness(module, site.file)) - 0.5);
  const subject = subjectOf(message);
  // A name that is in the format has been counted as its text.
  if (site.format.startsWith(subject)) return 0;
  const share = goesWith(subject);
  if (sources === undefined || !DEVICE_PREFIX.exec(message)?.[0].trimEnd().includes(" ")) return DRIVER.name * share;
  const forOthers = { driver: DRIVER.another, library: DRIVER.library, other: 0 }[sources.kindOf(site.file)];
  return DRIVER.name * share + forOthers * (1 - share);
}

/** The `%s` fields that no hint foresaw, but that the call's file or a helper's has as a string. */
export function stringsSeen({ site, fields }: Fit, sources: Sources): string {
  const helpers = (site.helpers ?? []).flatMap((name) => sources.index.definitionsOf(name).slice(0, 2));
  const files = [site.file, ...helpers.map(({ file }) => file)];
  const texts = fields.flatMap(({ role, text }) => (role === "free" && /[a-z]{2}/i.test(text) ? text.trim() : []));
  const isSeen = (text: string): boolean => files.some((file) => sources.textOf(file).includes(`"${text}"`));
  return texts.filter((text) => !site.hints?.includes(text) && isSeen(text)).join("");
}

export function seenScore(strings: string): number {
  return BYTE.seenInSource * strings.length;
}

const FAMILIES = new Set(Object.values(ARCHITECTURES).map(({ family }) => family));
/** What a log is taken for that does not show its architecture. */
const USUAL_FAMILY = "x86";

/** `family` is the kernel's folder under `arch`, if it is known. Code that it cannot have scores minus infinity. */
export function architectureScore(file: string, family: string | undefined): number {
  const folders = file.split("/").slice(0, -1);
  const own = family ?? USUAL_FAMILY;
  if (folders[0] !== "arch" || folders.length < 2)
    return folders.some((name) => FAMILIES.has(name) && !own.startsWith(name)) ? ARCHITECTURE.foreignFolder : 0;
  // arm64 builds the Xen code of arm.
  if (folders[1] === own || (own === "arm64" && file.startsWith("arch/arm/xen/"))) return ARCHITECTURE.own;
  return family === undefined ? ARCHITECTURE.unlikely : Number.NEGATIVE_INFINITY;
}
