/** Lays one site over one message, and says how much of the message the site accounts for. */

import { align } from "../../analysis/align.js";
import type { ByteString } from "../../core/bytes.js";
import { attempt } from "../../core/errors.js";
import type { Machine } from "../../core/machine.js";
import { collapsed, type FiledSite, letterCount } from "../sites/site.js";
import { ANY, type Role, type SiteSlot, templateOf } from "./template.js";
import { BYTE } from "./weights.js";

/** A slot, and what stands in its place in the message. */
export interface Field extends SiteSlot {
  readonly text: ByteString;
}

export interface Fit {
  readonly site: FiledSite;
  readonly fields: readonly Field[];
  /** What others printed before and after the site's text. */
  readonly prefix: ByteString;
  readonly suffix: ByteString;
  /** The letters that tell this site from others: those of its own text, and of the strings that were expected. */
  readonly letters: number;
  /** The bytes of numbers, addresses and the like. */
  readonly shaped: number;
  /** In points. */
  readonly explained: number;
  /** Whether it fits only with spaces collapsed. */
  readonly isLoose: boolean;
}

/** What `dev_printk` and `netdev_printk` put first: a driver, a device, and perhaps an interface. */
export const DEVICE_PREFIX = /^(?:\S*[^\s:] ){0,3}?\S+(?: \([\w ]+\)){0,2}: /;
/** A tab, a run of spaces, an indent, a field that is padded, or a resource, whose kind is. */
const HAS_SPACING = /\t| {2}|^ |: $|%-?[1-9*]|%p[Rr]|%s ?%s| %s /;
/** A plain word that is shorter turns up in any text by chance. */
const SHORTEST_LONE_WORD = 8;

export function isOfDevice({ family }: FiledSite): boolean {
  return family === "dev" || family === "netdev";
}

/** Whether the call leaves its line open for another to continue. */
export function isOpen({ format, part = 0 }: FiledSite): boolean {
  return part === format.split("\n").length - 1;
}

export function textOf({ fields }: Pick<Fit, "fields">, role: Role): ByteString | undefined {
  return fields.find((field) => field.role === role)?.text;
}

/** The parts of a `%s` that are among the site's hints. */
function hintedIn(field: ByteString, hints: readonly string[]): string {
  const text = collapsed(field).trim();
  if (hints.includes(text)) return text;
  let rest = text;
  let found = "";
  for (const hint of hints.filter((each) => text.includes(each)).sort((a, b) => b.length - a.length)) {
    const at = rest.indexOf(hint);
    const cutsWord = (edge: number): boolean => /^[a-z]{2}$/i.test(rest.slice(Math.max(edge - 1, 0), edge + 1));
    const isChance = /^\w+$/.test(hint) && hint.length < Math.min(SHORTEST_LONE_WORD, text.length / 2);
    if (at < 0 || isChance || cutsWord(at) || cutsWord(at + hint.length)) continue;
    found += hint;
    rest = rest.replace(hint, "\0");
  }
  return found;
}

function fitOf(site: FiledSite, fields: readonly Field[], isLoose: boolean): Fit {
  let [fixed, hinted, shaped, module] = ["", "", 0, 0];
  for (const { role, text, literal } of fields) {
    // A loose template has given the spaces beside its literals to the fields.
    const spaces = isLoose && role !== "prefix" ? text.replace(/\S.*\S|\S/, "\0").replace("\0", "") : "";
    fixed += (role === "choice" ? text : spaces) + literal;
    if (role === "shaped") shaped += text.trim().length;
    else if (role === "module") module += text.length;
    else if (role === "free" && site.hints) hinted += hintedIn(text, site.hints);
  }
  return {
    site,
    fields,
    prefix: fields[0].text,
    suffix: textOf({ fields }, "suffix") ?? "",
    letters: letterCount(fixed.slice(site.shared) + hinted),
    shaped,
    explained: collapsed(fixed).length + BYTE.hinted * hinted.length + BYTE.shaped * (shaped + module),
    isLoose,
  };
}

function fieldsOf(slots: readonly SiteSlot[], message: ByteString): Field[] | undefined {
  // A last field may be empty, or spaces that were lost.
  for (const text of [message, `${message} `]) {
    const spans = attempt(() => align({ head: "", slots }, text));
    if (Array.isArray(spans))
      return slots.map((slot, index) => ({ ...slot, text: text.slice(spans[index].start, spans[index].end) }));
  }
  return undefined;
}

const SUFFIX: SiteSlot = { role: "suffix", reader: ANY, literal: "" };

export class Fitter {
  readonly machine: Machine;
  private readonly exact = new WeakMap<FiledSite, readonly SiteSlot[]>();
  private readonly loose = new WeakMap<FiledSite, readonly SiteSlot[]>();

  constructor(machine: Machine) {
    this.machine = machine;
  }

  /** `message` has no spaces at its end. */
  fit(site: FiledSite, message: ByteString): Fit | undefined {
    const exact = this.fitAs(site, message, false);
    const isSpacingInDoubt = /\t| {2}/.test(message) || HAS_SPACING.test(site.format);
    return exact ?? (isSpacingInDoubt ? this.fitAs(site, collapsed(message), true) : undefined);
  }

  /** A fit that needs no suffix, and no prefix but the expected one, is tried first. */
  private fitAs(site: FiledSite, message: ByteString, isLoose: boolean): Fit | undefined {
    const templates = isLoose ? this.loose : this.exact;
    const slots = templates.get(site) ?? templateOf(this.machine, site, isLoose);
    templates.set(site, slots);
    if (slots.length === 0 || !slots.every(({ literal }) => message.includes(literal.trimEnd()))) return undefined;
    const expected = (isOfDevice(site) && DEVICE_PREFIX.exec(message)?.[0].length) || 0;
    const withExpected = slots.with(0, { ...slots[0], reader: { ...ANY, min: expected, max: expected } });
    const shapes = [withExpected, slots];
    if (isOpen(site)) shapes.push([...withExpected, SUFFIX], [...slots, SUFFIX]);
    for (const shape of shapes) {
      const fields = fieldsOf(shape, message);
      if (fields !== undefined) return fitOf(site, fields, isLoose);
    }
    return undefined;
  }
}
