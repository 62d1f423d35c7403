/** Finds the calls that may have printed a message, and scores them by that message alone. */

import { type ByteString, cBytes } from "../../core/bytes.js";
import type { Machine } from "../../core/machine.js";
import { RUN } from "../sites/build-index.js";
import { type FiledSite, letterCount } from "../sites/site.js";
import * as evidence from "./evidence.js";
import { type Fit, Fitter, isOpen } from "./fit.js";
import { nearFits } from "./nearest.js";
import type { Sources } from "./sources.js";
import { CALL, VERDICT } from "./weights.js";
import { innerTextOf, isForwarding, wrappersOf } from "./wrappers.js";

export interface Candidate {
  readonly fit: Fit;
  /** The calls that went on with the line. */
  readonly continuations: readonly Fit[];
  /** As a fit's, with all that was found to go with it. */
  readonly letters: number;
  readonly score: number;
  /** Whether the call's text is only near the message. */
  readonly isNear?: boolean;
}

export interface Message {
  readonly text: string;
  readonly level: number | undefined;
}

/** The files of so many candidates are read for more evidence. */
const MOST_EXAMINED = 40;
const MOST_CONTINUATIONS = 32;

export function bestFirst(a: Candidate, b: Candidate): number {
  const [one, other] = [a.fit.site, b.fit.site];
  return (
    b.score - a.score ||
    one.file.length - other.file.length ||
    one.file.localeCompare(other.file) ||
    one.line - other.line
  );
}

export class CandidateFinder {
  private readonly sources: Sources;
  private readonly fitter: Fitter;
  private readonly family: string | undefined;
  private readonly wrappers = new WeakMap<FiledSite, readonly FiledSite[]>();

  /** `family` is the kernel's folder under `arch`, if it is known. */
  constructor(sources: Sources, machine: Machine, family: string | undefined) {
    this.sources = sources;
    this.fitter = new Fitter(machine);
    this.family = family;
  }

  /** The best first. */
  find(message: Message): Candidate[] {
    return this.among(this.sources.index.candidates(message.text), message);
  }

  /** A site with hardly any text is not in the index under it, and is tried only where its file is in play. */
  findThin(files: Iterable<string>, message: Message): Candidate[] {
    const sites = [...files].flatMap((file) => this.sources.index.sitesIn(file));
    return this.among(
      sites.filter(({ anchor }) => anchor.length < RUN),
      message,
    );
  }

  /** For a message that the tree words a little differently. */
  findNear(message: Message): Candidate[] {
    const sites = this.sources.index.relatives(message.text).filter((site) => this.isEligible(site));
    const found = nearFits(sites, message.text).map((fit) => {
      const score = fit.explained + evidence.prefixScore(fit) + evidence.callScore(fit) + CALL.reworded;
      return { fit, continuations: [], letters: fit.letters, score, isNear: true };
    });
    return this.examined(found, message);
  }

  private isEligible(site: FiledSite): boolean {
    return !isForwarding(site) && Number.isFinite(evidence.architectureScore(site.file, this.family));
  }

  private among(sites: readonly FiledSite[], message: Message): Candidate[] {
    const bytes = cBytes(message.text);
    const wrapperFits = new Map<FiledSite, Fit | undefined>();
    const found = sites.flatMap((site) => {
      const fit = this.isEligible(site) ? this.fitter.fit(site, bytes) : undefined;
      return fit === undefined ? [] : this.throughWrappers(fit, bytes, wrapperFits);
    });
    return this.examined(found, message);
  }

  /** Adds what the level, the architecture and the tree's files say. */
  private examined(found: readonly Candidate[], { text, level }: Message): Candidate[] {
    const { sources, family } = this;
    const scored = found.map((candidate) => {
      const { site } = candidate.fit;
      const score = candidate.score + evidence.levelScore(site, level) + evidence.architectureScore(site.file, family);
      return { ...candidate, plain: score, score: score + evidence.driverScore(candidate.fit, text) };
    });
    const inReach = scored.sort(bestFirst).filter(({ score }) => scored[0].score - score <= VERDICT.reach);
    const examined = inReach.map(({ plain, ...candidate }, rank) => {
      if (rank >= MOST_EXAMINED) return candidate;
      const seen = evidence.stringsSeen(candidate.fit, sources);
      const score = plain + evidence.driverScore(candidate.fit, text, sources) + evidence.seenScore(seen);
      return { ...candidate, letters: candidate.letters + letterCount(seen), score };
    });
    return examined.sort(bestFirst);
  }

  /** A fit as it is, or inside the text of the function that it prints through, whichever accounts for more. */
  private throughWrappers(fit: Fit, message: ByteString, known: Map<FiledSite, Fit | undefined>): Candidate {
    const { site } = fit;
    const wrappers = this.wrappers.get(site) ?? wrappersOf(site, this.sources.index);
    this.wrappers.set(site, wrappers);
    const isExpected = site.part === undefined && wrappers.some(isForwarding);
    const ways = [this.candidateOf(fit, evidence.prefixScore(fit) + (isExpected ? CALL.wrapperAbsent : 0))];
    for (const wrapper of wrappers) {
      if (!known.has(wrapper)) known.set(wrapper, this.fitter.fit(wrapper, message));
      const outer = known.get(wrapper);
      const inner = outer && this.fitter.fit(site, innerTextOf(outer));
      if (outer === undefined || inner === undefined) continue;
      const between = inner.prefix.trim() === "" ? 0 : evidence.prefixScore(inner);
      ways.push(this.candidateOf(inner, outer.explained + evidence.prefixScore(outer) + between));
    }
    return ways.sort(bestFirst)[0];
  }

  private candidateOf(fit: Fit, forPrefix: number): Candidate {
    const continuations = this.continuationsOf(fit);
    const sum = (key: "explained" | "letters"): number =>
      continuations.reduce((all, each) => all + each[key], fit[key]);
    const forSuffix = evidence.suffixScore(fit, continuations.length > 0);
    const score = sum("explained") + forPrefix + forSuffix + evidence.callScore(fit);
    return { fit, continuations, letters: sum("letters"), score };
  }

  /** The `pr_cont` calls of the same file that fill the rest of the line. */
  private continuationsOf({ site, suffix, prefix }: Fit): Fit[] {
    if (suffix === "" || (prefix.trim() !== "" && site.family === "cont")) return [];
    const others = this.sources.index.sitesIn(site.file).filter(({ family, part }) => family === "cont" && !part);
    const chain: Fit[] = [];
    for (let rest = suffix; rest.trim() !== "" && chain.length < MOST_CONTINUATIONS; ) {
      const [next] = others
        .flatMap((other) => this.fitter.fit(other, rest) ?? [])
        .filter((fit) => fit.letters >= VERDICT.fewestLetters || (fit.prefix.trim() === "" && fit.explained >= RUN))
        .sort((a, b) => a.prefix.trim().length - b.prefix.trim().length || b.explained - a.explained);
      if (next === undefined) break;
      chain.push(next);
      rest = isOpen(next.site) ? next.suffix : "";
    }
    return chain;
  }
}
