/** The rule about the letters after `%p`: what they select, and what was meant. */

import { effectiveModifiers } from "../../analysis/modifiers.js";
import { sampleOutput } from "../../analysis/samples.js";
import { quote } from "../../core/errors.js";
import { ExtensionTable, hasArrived } from "../../core/extension-table.js";
import type { PointerUse } from "../../core/format/plan.js";
import { MAINLINE_EXTENSIONS } from "../../pointer-ext/index.js";
import type { Finding, Site, SiteRule } from "./finding.js";

const everyRelease = /* @__PURE__ */ new ExtensionTable([MAINLINE_EXTENSIONS], "999.0");

const REMOVED: Readonly<
  Record<string, { readonly removedIn: string; readonly instead?: string; readonly advice?: string }>
> = {
  F: { removedIn: "5.5", instead: "S" },
  f: { removedIn: "5.5", instead: "s" },
  Cr: { removedIn: "4.18", advice: "print clk_get_rate() with %lu" },
};

/** The start of a suffix that means something in a table. */
function understood(table: ExtensionTable, suffix: string): string {
  const { extension, letters, modifiers } = table.select(suffix);
  return extension.misspelling ? "" : letters + effectiveModifiers(extension, modifiers);
}

function otherCase(letter: string): string {
  return letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();
}

/** A right spelling that differs in the case of one letter, trying the last letter first. */
function inOtherCase(table: ExtensionTable, suffix: string): string | undefined {
  if (suffix.length > 8) return undefined;
  const candidates = [...suffix].map((letter, at) => suffix.slice(0, at) + otherCase(letter) + suffix.slice(at + 1));
  return [...candidates.reverse(), suffix.toUpperCase()].find(
    (candidate) => understood(table, candidate) === candidate,
  );
}

function tooNew({ text, machine }: Site, suffix: string, known: string): Finding | undefined {
  const newest = understood(everyRelease, suffix);
  if (newest.length <= known.length) return undefined;
  const { extension, letters } = everyRelease.select(suffix);
  const { release } = machine.config;
  const needed = [
    extension.since,
    ...[...newest.slice(letters.length)].map((letter) => extension.modifiers?.[letter]?.since),
  ];
  const since = needed.find((each) => !hasArrived(each, release));
  if (since === undefined) return undefined;
  const message = `${text} needs Linux ${since}, and ${release} does not have it`;
  return { rule: "not-in-release", message, advice: `print the fields with specifiers that ${release} has` };
}

function misspelt(site: Site, { extension, suffix }: PointerUse, known: string): Finding {
  const { text, machine } = site;
  const head = text.slice(0, text.indexOf("p") + 1);
  const rest = text.slice(head.length + known.length);
  if (suffix === "k")
    return { rule: "lowercase-pk", message: `${text} prints (einval), not the pointer`, replacement: `${head}K` };
  if (Object.hasOwn(REMOVED, suffix)) {
    const { removedIn, instead, advice } = REMOVED[suffix];
    return {
      rule: "removed-extension",
      message: `${text} was removed in Linux ${removedIn}`,
      replacement: instead && head + instead,
      advice,
    };
  }
  // Lower-case letters are more likely a word that has lost its space than a slip of the shift key.
  const isWord = /^[a-z]{2,}$/.test(rest) || !/^\w+$/.test(rest);
  const meant = isWord ? undefined : inOtherCase(machine.extensions, suffix);
  const spaced = `${head}${known} ${rest}`;
  if (extension.misspelling || (known === "" && !isWord)) {
    const cure = meant
      ? { replacement: head + meant }
      : isWord
        ? { replacement: spaced }
        : { advice: "see kprintf list for the extensions" };
    return { rule: "unknown-extension", message: `there is no ${text}`, ...cure };
  }
  if (meant !== undefined || (rest.length === 1 && !isWord && extension.modifiers !== undefined)) {
    const message = `%p${known} does not take ${quote(rest)}, and skips it`;
    return { rule: "unknown-modifier", message, replacement: head + (meant ?? known) };
  }
  const message = `the kernel skips the letters and digits after %p, so ${quote(rest)} is lost`;
  return { rule: "swallowed-letters", message, replacement: spaced };
}

export const spelling: SiteRule = (site) => {
  const { pointer } = site.step;
  if (pointer === null) return undefined;
  // The default kernel's patch accepts it, but the source is for mainline.
  if (pointer.suffix === "ar") {
    return {
      rule: "par-for-pra",
      message: `mainline reads ${site.text} as %pa, and prints only the start of the range`,
      replacement: `${site.text.slice(0, -2)}ra`,
      prints: sampleOutput(site.machine, "%pa", ["0x60000000"]),
    };
  }
  const known = understood(site.machine.extensions, pointer.suffix);
  if (known === pointer.suffix) return undefined;
  return tooNew(site, pointer.suffix, known) ?? misspelt(site, pointer, known);
};
