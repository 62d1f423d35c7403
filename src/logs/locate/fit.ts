/** Lays one site over one message, and says how much of the message the site accounts for. */

import { align, type Slot, type Template } from "../../analysis/align.js";
import { type FieldReader, fieldReader } from "../../analysis/read-back.js";
import type { Span } from "../../analysis/spans.js";
import { MODULE_NAME, SOME_TEXT } from "../../c/preprocess/macros.js";
import { type ByteString, decodeUtf8, fromByteString } from "../../core/bytes.js";
import { convert } from "../../core/convert/specifier.js";
import { attempt } from "../../core/errors.js";
import { parseFormat } from "../../core/format/parse.js";
import { INTEGER, PERCENT, STRING, type Step, starCount, takesValue } from "../../core/format/plan.js";
import type { Machine } from "../../core/machine.js";
import { StringSink } from "../../core/output/string-sink.js";
import { vsprintf } from "../../core/vsnprintf.js";
import type { FiledSite } from "./site-index.js";
import type { Site, SiteArgument } from "./sites.js";

/** An argument of a call, as a message shows it. */
export interface LoggedValue {
  readonly expression: string;
  readonly text: string;
  /** The name of the error, if the number is plainly one. */
  readonly error?: string;
}

export interface Fit {
  readonly site: FiledSite;
  /** The part of the message that the site printed, in bytes. */
  readonly span: Span;
  /** The letters of fixed text. */
  readonly letters: number;
  /** Roughly the bytes that the site explains: all of its fixed text, and part of each field that is not free text. */
  readonly explained: number;
  /** What stands where the format has the module's name. */
  readonly moduleName: string | undefined;
  /** Whether the call leaves its line open for another to continue. */
  readonly isOpen: boolean;
  values(): (LoggedValue & { readonly isChoice: boolean })[];
}

interface SiteSlot extends Slot {
  readonly role: "prefix" | "suffix" | "module" | "unknown" | "field";
  readonly step?: Step;
  readonly argument?: SiteArgument;
}

interface SiteTemplate extends Template {
  readonly slots: readonly SiteSlot[];
  readonly isOpen: boolean;
}

const ERROR_WORDS = /err|\bret|ret\b|\br[cv]?\b|\bres(?:ult)?\b|status|fail|code/i;

function readerOfTexts(
  accepts: (text: ByteString) => boolean,
  isFreeText: boolean,
  max = Number.POSITIVE_INFINITY,
): FieldReader {
  return { min: 0, max, isFreeText, printsNul: false, accepts, recover: () => undefined };
}

const ANY = readerOfTexts(() => true, true);
const MODULE = readerOfTexts((text) => /^[\w-]+$/.test(text), false, 64);

function printed(machine: Machine, step: Step, constant: string): ByteString {
  const out = new StringSink();
  attempt(() =>
    convert(out, machine, "", { ...step, argument: 0 }, [step.kind === STRING ? constant : Number(constant)]),
  );
  return out.bytes();
}

function slotsOf(machine: Machine, site: Site): SiteSlot[] {
  const { steps } = parseFormat(site.format, machine);
  const areLabelled = !site.format.includes(SOME_TEXT) || site.args.length === steps[steps.length - 1].argument;
  const slots: { -readonly [Key in keyof SiteSlot]: SiteSlot[Key] }[] = [{ role: "prefix", reader: ANY, literal: "" }];
  let part = 0;
  for (const step of steps) {
    for (const piece of (step.literal + (step.kind === PERCENT ? "%" : "")).split(/([\cB\cC\n])/)) {
      if (piece === "\n") part++;
      else if (part !== (site.part ?? 0)) continue;
      else if (piece === MODULE_NAME) slots.push({ role: "module", reader: MODULE, literal: "" });
      else if (piece === SOME_TEXT) slots.push({ role: "unknown", reader: ANY, literal: "" });
      else slots[slots.length - 1].literal += piece;
    }
    if (part !== (site.part ?? 0) || !takesValue(step)) continue;
    const given = areLabelled ? site.args[step.argument] : undefined;
    const isPlain = starCount(step) === 0 && (step.kind === STRING || step.kind === INTEGER);
    const argument: SiteArgument | undefined = isPlain || given === undefined ? given : [given[0]];
    const choices = argument?.[1]?.map((choice) => printed(machine, step, choice));
    const reader = choices
      ? readerOfTexts((text) => choices.includes(text), false, Math.max(...choices.map(({ length }) => length)))
      : fieldReader(machine, step, false);
    slots.push({ role: "field", reader, literal: "", step, argument });
  }
  return slots;
}

export class Fitter {
  private readonly machine: Machine;
  private readonly templates = new WeakMap<Site, SiteTemplate>();

  constructor(machine: Machine) {
    this.machine = machine;
  }

  private templateOf(site: Site): SiteTemplate {
    const known = this.templates.get(site);
    if (known !== undefined) return known;
    const slots = slotsOf(this.machine, site);
    const isOpen = (site.part ?? 0) === site.format.split("\n").length - 1;
    // Logs lose the spaces at the end of a line.
    const last = slots[slots.length - 1];
    const template = {
      head: "",
      isOpen,
      slots: slots.with(-1, { ...last, literal: last.literal.replace(/[ \t\r]+$/, "") }),
    };
    this.templates.set(site, template);
    return template;
  }

  /** `message` has no spaces at its end. A fit that needs no prefix and no suffix is tried first. */
  fit(site: FiledSite, message: ByteString): Fit | undefined {
    const { slots, isOpen } = this.templateOf(site);
    if (!slots.every(({ literal }) => message.includes(literal.trimEnd()))) return undefined;
    const [device = ""] =
      (site.family === "dev" || site.family === "netdev" ? DEVICE_PREFIX.exec(message) : null) ?? [];
    const withSuffix = [...slots, { role: "suffix", reader: ANY, literal: "" } as const];
    for (const each of isOpen ? [slots, withSuffix] : [slots]) {
      for (const prefix of [device, undefined]) {
        const reader = prefix === undefined ? ANY : { ...ANY, min: prefix.length, max: prefix.length };
        const tried = each.with(0, { ...each[0], reader });
        // A last field may be empty, or spaces that were lost.
        const spans = [message, `${message} `].reduce<Span[] | undefined>(
          (found, text) => found ?? spansOf(tried, text),
          undefined,
        );
        if (spans !== undefined) return this.fitOf(site, tried, spans, message, isOpen);
      }
    }
    return undefined;
  }

  private fitOf(
    site: FiledSite,
    slots: readonly SiteSlot[],
    spans: readonly Span[],
    message: ByteString,
    isOpen: boolean,
  ): Fit {
    const texts = spans.map(({ start, end }) => message.slice(start, end));
    const fixed = slots.map(({ literal, argument }, index) => (argument?.[1] ? texts[index] : "") + literal).join("");
    const typed = slots.reduce((sum, { step, argument, role }, index) => {
      const isTyped =
        role === "module" ||
        (step !== undefined && step.kind !== STRING && !argument?.[1] && !slots[index].reader.isFreeText);
      return sum + (isTyped ? texts[index].trim().length : 0);
    }, 0);
    const last = slots.length - 1;
    return {
      site,
      span: { start: spans[0].end, end: slots[last].role === "suffix" ? spans[last].start : message.length },
      letters: fixed.replace(/[^a-z]/gi, "").length,
      explained: fixed.replace(/\s+/g, " ").length + typed / 2,
      moduleName: texts[slots.findIndex(({ role }) => role === "module")],
      isOpen,
      values: () => slots.flatMap((slot, index) => this.valueIn(slot, texts[index], slots[index - 1]?.literal)),
    };
  }

  private valueIn({ step, argument }: SiteSlot, bytes: ByteString, before: string): ReturnType<Fit["values"]> {
    if (step === undefined || !argument?.[0]) return [];
    const [expression, choices] = argument;
    const text = decodeUtf8(fromByteString(bytes)).trim();
    const isError =
      step.kind === INTEGER &&
      step.base === 10 &&
      /^-\d+$/.test(text) &&
      (ERROR_WORDS.test(expression) || ERROR_WORDS.test(before.slice(-30)));
    const error = isError ? /^-(E\w+)/.exec(vsprintf(this.machine, "%pe", [Number(text) | 0]))?.[1] : undefined;
    return [{ expression, text, ...(error && { error }), isChoice: choices !== undefined }];
  }
}

/** What `dev_printk` and `netdev_printk` put first: a driver, a device, and perhaps an interface. */
export const DEVICE_PREFIX = /^(?:\S*[^\s:] ){0,3}?\S+(?: \([\w ]+\)){0,2}: /;

function spansOf(slots: readonly Slot[], text: ByteString): Span[] | undefined {
  const spans = attempt(() => align({ head: "", slots }, text));
  return Array.isArray(spans) ? spans : undefined;
}
