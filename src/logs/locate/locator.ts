/**
 * From the lines of a log to the calls that printed them, in two passes. The first reads each line alone. The second
 * lets the lines that are sure speak for the others, and gives the verdict.
 */

import type { KernelOptions } from "../../kernel/options.js";
import type { LogLine } from "../log-line.js";
import { readLog } from "../records.js";
import { type Answer, type AnsweredSite, siteOfCandidate, siteOfPlace } from "./answer.js";
import { type Candidate, CandidateFinder, type Message } from "./candidates.js";
import { SplatTracker } from "./clues.js";
import { Context, type SureLine } from "./context.js";
import { subjectOf } from "./evidence.js";
import { LoggedKernel } from "./logged-kernel.js";
import { neighbourScore } from "./neighbours.js";
import { ACPICA_PLACE, findPlace, type Place, placeIn, placeScore } from "./places.js";
import { unwrapped, withoutSharedPrefix } from "./repairs.js";
import type { Sources } from "./sources.js";
import { bareSymbolsIn, definitionsOf, isFrame, type LocatedSymbol, locateSymbol, symbolsIn } from "./symbols.js";
import { errorsIn } from "./values.js";
import { contenders, type Verdict, verdictOf } from "./verdict.js";
import { DRIVER, PLACE, VERDICT } from "./weights.js";

/** A message, as the first pass leaves it. */
interface Entry extends Message {
  /** Of its first line, from 1. */
  readonly number: number;
  /** The lines of the log that it takes up. */
  readonly lines: readonly string[];
  readonly isFrame: boolean;
  readonly place: Place | undefined;
  readonly candidates: readonly Candidate[];
}

/** A record of the kernel's log holds no more. */
const LONGEST_MESSAGE = 2048;
/** The journal's JSON has many fields around its message. */
const LONGEST_LINE = 1 << 16;
const MOST_CACHED = 5000;
const NEAR_FRAMES = 4;
const WARNING_LEVEL = 4;
/** For a line whose level nothing shows. */
const SOUNDS_BAD = /\b(?:err(?:or)?s?|fail(?:ed|ure|s)?|warning|timeout|timed out|unable|cannot|segfault)\b/i;
/** A program that writes to /dev/kmsg starts so. The kernel does too, when it reports on a task. */
const FROM_PROGRAM = /^(?:[\w.-]+ )?[^\s[\]]+\[\d+\]: /;
/** A fit that accounts for less of a message leaves room for a better one. */
const SOLID_SHARE = 0.6;

export class Locator {
  private readonly sources: Sources;
  private readonly kernel: LoggedKernel;
  private readonly context = new Context();
  private readonly splats = new SplatTracker();
  /** Logs repeat themselves. */
  private readonly cache = new Map<string, readonly Candidate[]>();
  private finder: CandidateFinder;
  private lineCount = 0;
  private lastVerdict: Verdict | undefined;

  constructor(sources: Sources, options: KernelOptions = {}, onNote: (message: string) => void = () => {}) {
    this.sources = sources;
    this.kernel = new LoggedKernel(options, sources.version, onNote);
    this.finder = new CandidateFinder(sources, this.kernel.machine, this.kernel.family);
  }

  /** Takes the lines that are at hand, and gives an answer for each. Those of earlier calls count as neighbours. */
  locate(texts: readonly string[]): Answer[] {
    const entries = this.read(texts.map((text) => text.replace(/\r+$/, "")));
    this.context.add(
      entries.flatMap(sureLineOf),
      entries.map(({ text }) => text),
    );
    return entries.flatMap((_, index) => this.answer(entries, index));
  }

  private read(texts: readonly string[]): Entry[] {
    const judge = (line: LogLine): number =>
      contenders(this.candidatesOf(messageOf(line)), line.message)[0]?.score ?? 0;
    const lines = withoutSharedPrefix(readLog(texts.map((text) => text.slice(0, LONGEST_LINE))), judge);
    if (this.kernel.learnFrom(lines.map((line) => messageOf(line).text))) {
      this.finder = new CandidateFinder(this.sources, this.kernel.machine, this.kernel.family);
      this.cache.clear();
    }
    const entries: Entry[] = [];
    for (let index = 0; index < lines.length; ) {
      const { line, count } = unwrapped(lines, texts, index, judge);
      const message = messageOf(line);
      const frame = isFrame(message.text);
      entries.push({
        ...message,
        number: this.lineCount + index + 1,
        lines: texts.slice(index, index + count),
        isFrame: frame,
        place: frame ? undefined : placeIn(line.message.slice(0, LONGEST_MESSAGE).trimEnd(), this.sources, this.kernel),
        candidates: frame ? [] : this.candidatesOf(message),
      });
      index += count;
    }
    this.lineCount += texts.length;
    return entries;
  }

  private candidatesOf(message: Message): readonly Candidate[] {
    const key = `${message.level} ${message.text}`;
    const known = this.cache.get(key);
    if (known !== undefined) return known;
    const mayBeProgram = FROM_PROGRAM.test(message.text);
    const found = this.finder.find(message).filter(({ fit }) => !mayBeProgram || /\[%\w+\]/.test(fit.site.format));
    if (this.cache.size >= MOST_CACHED) this.cache.clear();
    this.cache.set(key, found);
    return found;
  }

  /** `next` may be the WARN that a message belongs to, which names the place of both. */
  private judge(entry: Entry, next: Entry | undefined): Verdict {
    const { number, text, isFrame } = entry;
    const neighbours = this.context.neighboursOf(number, subjectOf(text));
    const place = entry.place ?? (next?.text.startsWith("WARNING: ") ? next.place : undefined);
    const inContext = (candidate: Candidate): Candidate => {
      const { site } = candidate.fit;
      const isLoaded = this.sources.modulesOf(site.file).some((module) => this.context.mentions(module));
      const score =
        neighbourScore(site, neighbours(site.file)) +
        (isLoaded ? DRIVER.loaded : 0) +
        (place ? placeScore(site, place) : 0);
      return { ...candidate, score: candidate.score + score };
    };
    const candidates = [...entry.candidates];
    if (!isFrame && text !== "" && !FROM_PROGRAM.test(text) && !isSolid(candidates[0], text))
      candidates.push(...this.finder.findThin(this.context.filesAround(number), entry), ...this.finder.findNear(entry));
    const fitting = new Set(entry.candidates.map(({ fit }) => fit.site));
    return verdictOf(candidates.filter(({ isNear, fit }) => !isNear || !fitting.has(fit.site)).map(inContext), text);
  }

  private sitesOf({ text, place }: Entry, { shown, isGuess }: Verdict): AnsweredSite[] {
    const { machine } = this.kernel;
    const sites = shown.map((candidate) => siteOfCandidate(candidate, isGuess, text, machine));
    const isThere = place !== undefined && shown.length > 0 && placeScore(shown[0].fit.site, place) >= PLACE.inFile / 2;
    // A function alone, as DRM gives it, may be one that the call was inlined into.
    if (place === undefined || isThere || (place.line === undefined && !place.statement && sites.length > 0))
      return sites;
    const found = findPlace(place, this.sources, this.lastVerdict?.shown[0]?.fit.site);
    if (found === undefined) return sites;
    return [siteOfPlace(found, sites.length > 0 ? [] : errorsIn(machine, text)), ...(isGuess ? [] : sites)];
  }

  private symbolsOf(entries: readonly Entry[], index: number, verdict: Verdict): LocatedSymbol[] {
    const { sources, kernel } = this;
    const symbols = [
      ...symbolsIn(entries[index].text),
      ...verdict.shown.slice(0, 1).flatMap(({ fit }) => bareSymbolsIn(fit)),
    ];
    if (symbols.length === 0) return [];
    const nearFiles = entries
      .slice(Math.max(index - NEAR_FRAMES, 0), index + NEAR_FRAMES + 1)
      .flatMap(({ text }) => symbolsIn(text))
      .map(({ name }) => definitionsOf(name, sources, kernel))
      .flatMap((definitions) => (definitions.length === 1 ? definitions[0].file : []));
    return symbols.flatMap((symbol) => locateSymbol(symbol, nearFiles, sources, kernel) ?? []);
  }

  private answer(entries: readonly Entry[], index: number): Answer[] {
    const entry = entries[index];
    const { text: message, isFrame, number } = entry;
    const verdict = this.judge(entry, entries[index + 1]);
    const sites = this.sitesOf(entry, verdict);
    const symbols = this.symbolsOf(entries, index, verdict);
    const isOther = message === "" || (sites.length === 0 && FROM_PROGRAM.test(message));
    if (!isOther) this.lastVerdict = verdict;
    const level = entry.level ?? verdict.shown[0]?.fit.site.level;
    const isSerious = level === undefined ? SOUNDS_BAD.test(message) : level <= WARNING_LEVEL;
    const isTrouble = !isOther && (this.splats.isInSplat(message, isFrame, level) || isSerious);
    const kind = isOther ? "other" : isFrame ? "frame" : "message";
    return entry.lines.map((text, piece) => {
      return { line: number + piece, text, sites, symbols, kind: piece > 0 ? "wrapped" : kind, message, isTrouble };
    });
  }
}

function messageOf({ message, level }: LogLine): Message {
  return { text: message.slice(0, LONGEST_MESSAGE).trimEnd().replace(ACPICA_PLACE, ""), level };
}

function sureLineOf({ number, text, candidates }: Entry): SureLine[] {
  const [best, ...rivals] = contenders(candidates, text);
  if (best === undefined || rivals.some(({ fit }) => fit.site.file !== best.fit.site.file)) return [];
  return best.letters >= VERDICT.letters || best.score >= VERDICT.score
    ? [{ number, subject: subjectOf(text), site: best.fit.site }]
    : [];
}

function isSolid(best: Candidate | undefined, text: string): boolean {
  return (
    best !== undefined &&
    best.letters >= VERDICT.letters &&
    best.score >= SOLID_SHARE * (text.length - best.fit.prefix.length)
  );
}
