/** From the lines of a log to the calls that printed them. */

import { MODULE_NAME, SOME_TEXT } from "../../c/preprocess/macros.js";
import { cBytes } from "../../core/bytes.js";
import type { Machine } from "../../core/machine.js";
import { partitionPoint } from "../../structs/sorted.js";
import { readLogLine } from "../log-line.js";
import { architectureScore, isTelling, neighbourScore, scoreOf } from "./evidence.js";
import { type Fit, Fitter } from "./fit.js";
import type { SiteIndex } from "./site-index.js";

export interface LocatedSite {
  /** Relative to the tree. */
  readonly file: string;
  /** The call's first line. */
  readonly line: number;
  readonly function: string | null;
  readonly format: string;
  readonly values: ReturnType<Fit["values"]>;
}

interface Candidate {
  readonly fit: Fit;
  /** The calls that went on with the line. */
  readonly continuations: readonly Fit[];
  readonly score: number;
}

interface Line {
  readonly number: number;
  readonly subject: string;
  /** The best first. */
  readonly candidates: readonly Candidate[];
}

/** A record of the kernel's log holds no more. */
const LONGEST_MESSAGE = 2048;
const MOST_SHOWN = 3;
/** A candidate this far behind the best is out of the running, before its neighbours are heard and after. */
const REACH = 9;
const DOUBT = 2.5;
const NEAR_LINES = 40;
const MOST_REMEMBERED = 2000;

function bestFirst(a: Candidate, b: Candidate): number {
  return (
    b.score - a.score ||
    a.fit.site.file.length - b.fit.site.file.length ||
    a.fit.site.file.localeCompare(b.fit.site.file) ||
    a.fit.site.line - b.fit.site.line
  );
}

/** The `pr_cont` calls of the same file that fill the rest of the line. */
function continuationsOf(head: Fit, fits: readonly Fit[]): Fit[] {
  const chain: Fit[] = [];
  const others = head.isOpen
    ? fits.filter(({ site }) => site.family === "cont" && site.file === head.site.file && site !== head.site)
    : [];
  for (const fit of others.sort((a, b) => a.span.start - b.span.start || b.explained - a.explained)) {
    if (fit.span.start >= (chain.at(-1) ?? head).span.end) chain.push(fit);
  }
  return chain;
}

export class Locator {
  private readonly index: SiteIndex;
  private readonly fitter: Fitter;
  private readonly family: string | undefined;
  private lineCount = 0;
  private recent: Line[] = [];
  /** The last sure line of each file, for neighbours that are far away in the log. */
  private readonly sureByFile = new Map<string, Line>();

  /** `family` is the kernel's folder under `arch`. */
  constructor(index: SiteIndex, machine: Machine, family: string | undefined) {
    this.index = index;
    this.fitter = new Fitter(machine);
    this.family = family;
  }

  /** Takes the lines that are at hand, and gives the sites of each. Earlier lines count as neighbours too. */
  locate(texts: readonly string[]): LocatedSite[][] {
    const lines = texts.map((text) => this.read(text));
    const sure = [...this.recent, ...lines].filter(
      ({ candidates: [best, next] }) => best && (next === undefined || best.score - next.score > DOUBT),
    );
    for (const line of sure)
      if (this.sureByFile.size < MOST_REMEMBERED) this.sureByFile.set(line.candidates[0].fit.site.file, line);
    this.recent = sure.slice(-NEAR_LINES);
    return lines.map((line) => this.choose(line, sure).map(located));
  }

  private read(text: string): Line {
    const { message: given, level } = readLogLine(text.slice(0, LONGEST_MESSAGE));
    const message = cBytes(given.trimEnd());
    const fits = this.index.candidates(given).flatMap((site) => this.fitter.fit(site, message) ?? []);
    const scored = fits.flatMap((fit) => {
      const continuations = continuationsOf(fit, fits);
      const score = continuations.reduce((sum, { explained }) => sum + explained, scoreOf(fit, message, level));
      return isTelling(fit, score, message)
        ? { fit, continuations, score: score + architectureScore(fit.site, this.family) }
        : [];
    });
    // One call may fit in several ways, through the several definitions of a macro.
    const seen = new Set<string>();
    const isNew = ({ fit: { site } }: Candidate): boolean => seen.size < seen.add(`${site.file}:${site.line}`).size;
    const candidates = scored
      .sort(bestFirst)
      .filter((each, _, [best]) => best.score - each.score <= REACH && isNew(each));
    return { number: ++this.lineCount, subject: message.split(/[ :]/, 1)[0], candidates };
  }

  private choose({ number, subject, candidates }: Line, sure: readonly Line[]): readonly Candidate[] {
    if (candidates.length <= 1) return candidates;
    const here = partitionPoint(sure.length, (index) => sure[index].number < number);
    const near = sure.slice(Math.max(here - NEAR_LINES, 0), here + NEAR_LINES);
    const ranked = candidates.map((candidate) => {
      const { site } = candidate.fit;
      const neighbours = [...near, this.sureByFile.get(site.file)].flatMap((line) =>
        line === undefined || line.number === number
          ? []
          : {
              site: line.candidates[0].fit.site,
              distance: line.number - number,
              hasSameSubject: line.subject === subject,
            },
      );
      return { ...candidate, score: candidate.score + neighbourScore(site, neighbours) };
    });
    return ranked
      .sort(bestFirst)
      .filter(({ score }, index, [best]) => index < MOST_SHOWN && best.score - score <= DOUBT);
  }
}

function located({ fit, continuations }: Candidate): LocatedSite {
  const { file, line, function: name = null, format } = fit.site;
  const shown = format.replaceAll(MODULE_NAME, fit.moduleName ?? "…").replaceAll(SOME_TEXT, "…");
  return {
    file,
    line,
    function: name,
    format: shown,
    values: [fit, ...continuations].flatMap((each) => each.values()),
  };
}
