/** Scores a fit. A point is worth about one byte of a message that is accounted for. */

import { folderOf, sharedDepth } from "../../c/preprocess/paths.js";
import type { ByteString } from "../../core/bytes.js";
import { DEVICE_PREFIX, type Fit } from "./fit.js";
import type { FiledSite } from "./site-index.js";

/** What a fit may lack and still be right. */
function prefixScore({ site, span }: Fit, message: ByteString): number {
  const prefix = message.slice(0, span.start);
  const { family, part, file } = site;
  const isDevice =
    DEVICE_PREFIX.exec(prefix)?.[0] === prefix && (family === "netdev" || prefix.indexOf(" ") < prefix.length - 1);
  if (part !== undefined) return prefix.trim() === "" ? 0 : -10 - prefix.length;
  if (family === "dev" || family === "netdev") return isDevice ? 4 : /: $/.test(prefix) ? -3 : -12;
  if (prefix.trim() === "") return family === undefined || family === "cont" ? -2 : 2;
  const endsWell = /[:\]] +$/.test(prefix);
  if (family === "cont") return -4;
  if (family === undefined) return endsWell ? 0 : /\W$/.test(prefix) ? -4 : -20;
  // A header's calls get the pr_fmt of whichever file includes it, and dynamic debug can name the function.
  const mayHavePrefix = file.endsWith(".h") || (site.function !== undefined && prefix.includes(site.function));
  return endsWell ? (mayHavePrefix ? -1 : -8) : -15 - prefix.length / 2;
}

function suffixScore({ site, span }: Fit, message: ByteString): number {
  if (span.end >= message.length) return 0;
  const cutsWord = /^\w\w$/.test(message.slice(span.end - 1, span.end + 1));
  return (site.family === "dev" || site.family === "netdev" ? -8 : -3) - (cutsWord ? 8 : 0);
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[a-z\d]*[a-z][a-z\d]*/g) ?? [];
}

/** How well a driver's or a module's name goes with a path, from 0 to 1. */
function likeness(name: string, file: string): number {
  const names = file
    .replace(/\.[ch]$/, "")
    .split("/")
    .map((each) => wordsOf(each).join("_"));
  const whole = wordsOf(name).join("_");
  if (whole === "") return 0;
  if (names.includes(whole)) return 1;
  const [words, inPath] = [wordsOf(name), wordsOf(file)];
  const share = (word: string): number =>
    inPath.includes(word)
      ? 1
      : inPath.some((each) => each.length > 2 && word.length > 2 && (each.startsWith(word) || word.startsWith(each)))
        ? 0.4
        : 0;
  return (0.8 * words.reduce((sum, word) => sum + share(word), 0)) / words.length;
}

/** What the message and the kernel say for a fit, whatever the other lines are. */
export function scoreOf(fit: Fit, message: ByteString, level: number | undefined): number {
  const { site, span, moduleName } = fit;
  const levelScore = level === undefined || site.level === undefined || site.level === level ? 0 : -3;
  const moduleScore = moduleName === undefined ? 0 : 8 * likeness(moduleName, site.file) - 4;
  const driverScore =
    span.start > 0 || site.format.startsWith("%") ? 5 * likeness(message.split(/[ :]/, 1)[0], site.file) : 0;
  return fit.explained + prefixScore(fit, message) + suffixScore(fit, message) + levelScore + moduleScore + driverScore;
}

/** `family` is the kernel's folder under `arch`. */
export function architectureScore({ file }: FiledSite, family: string | undefined): number {
  const [, folder] = /^arch\/(\w+)\//.exec(file) ?? [];
  return folder === undefined || family === undefined ? 0 : folder === family ? 1 : -6;
}

/** Whether a fit explains enough of a message to be worth showing. */
export function isTelling(fit: Fit, score: number, message: ByteString): boolean {
  return (
    fit.letters >= 3 &&
    score >= 8 &&
    (score >= 20 || (fit.letters >= 8 && score >= 11) || score >= 0.3 * (message.length - fit.span.start / 2))
  );
}

/** A line whose source is not in doubt. */
export interface Neighbour {
  readonly site: FiledSite;
  /** In lines of the log; negative if it came before. */
  readonly distance: number;
  /** Whether it starts with the same driver or subsystem. */
  readonly hasSameSubject: boolean;
}

/** Messages that are near each other in a log tend to be near each other in the source. */
export function neighbourScore(site: FiledSite, neighbours: readonly Neighbour[]): number {
  let best = 0;
  for (const { site: other, distance, hasSameSubject } of neighbours) {
    // Where another driver's line came from the very same call, this driver has its own copy of that call.
    if (!hasSameSubject && site.file === other.file && site.line === other.line) continue;
    const folders = sharedDepth(site.file, other.file);
    const isSameFolder = folderOf(site.file) === folderOf(other.file);
    let nearness = site.file === other.file ? 4 : isSameFolder ? 2.5 : Math.min(0.6 * (folders - 1), 1.8);
    if (site.file === other.file) {
      const isInOrder = (site.line - other.line) * distance < 0;
      nearness +=
        (site.function === other.function ? 1 : 0) +
        (isInOrder ? 1 : 0.4) / (1 + Math.abs(site.line - other.line) / 30);
    }
    best = Math.max(best, 1.2 * nearness * (0.5 + (hasSameSubject ? 0.3 : 0) + 0.5 / (1 + Math.abs(distance) / 4)));
  }
  return best;
}
