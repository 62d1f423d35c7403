/** Follows the `#if` directives of one file, and knows which branches the kernel's build cannot take. */

import { type Facts, isTaken } from "./conditions.js";

interface Conditional {
  /** The directive that opened the present branch. */
  keyword: string;
  condition: string;
  /** Whether this branch or an earlier one is surely taken, which leaves nothing for the later ones. */
  isSettled: boolean;
  /** Whether a build may or may not take this branch. */
  isOptional: boolean;
}

const ONE_NAME = /^\s*(!\s*)?(?:defined[\s(]+)?(\w+)[\s)]*(?:\/[*/]|$)/;
/** `HAVE_STDIO_H` and the guard `DEBUG_H` hold in any build that gets as far as the compiler. */
const HEADER_NAME = /_H_*$/;

export class Branches {
  private readonly facts: Facts;
  /** What the file itself has shown, which stands above the facts. */
  private readonly learnt = new Map<string, string | null | undefined>();
  private readonly open: Conditional[] = [];
  private optionalCount = 0;

  constructor(facts: Facts) {
    this.facts = facts;
  }

  /** Whether only some builds come here. */
  get isOptional(): boolean {
    return this.optionalCount > 0;
  }

  private readonly lookUp = (name: string): string | null | undefined =>
    (this.learnt.has(name) ? this.learnt : this.facts).get(name);

  /** Takes an `#if`, `#elif` or `#else`, and says whether its branch is to be read. */
  enter(keyword: string, condition: string): boolean {
    if (keyword.startsWith("if")) this.open.push({ keyword, condition, isSettled: false, isOptional: false });
    const conditional = this.open.at(-1);
    // A hunk of a diff may start inside a conditional.
    if (conditional === undefined) return true;
    const truth = conditional.isSettled ? false : isTaken(keyword, condition, this.lookUp);
    Object.assign(conditional, { keyword, condition, isSettled: conditional.isSettled || truth === true });
    if (truth === undefined && !HEADER_NAME.test(ONE_NAME.exec(condition)?.[2] ?? "")) this.setOptional(true);
    return truth !== false;
  }

  leave(): void {
    this.setOptional(false);
    this.open.pop();
  }

  /** Takes a `#define` or an `#undef`. */
  change(name: string): void {
    if (this.lookUp(name) !== undefined) this.learnt.set(name, undefined);
    if (this.open.at(-1)?.condition.includes(name) !== true) return;
    // An `#ifndef X` that defines X is a guard.
    const tested = this.tested();
    if (tested?.name === name && tested.isNegated) this.setOptional(false);
  }

  /** Takes the news that the present branch is not the kernel's, so that others on the same macro are not either. */
  ruleOut(): void {
    const tested = this.tested();
    if (tested !== undefined) this.learnt.set(tested.name, tested.isNegated ? "1" : null);
  }

  /** The macro on which the present branch depends, if there is only one. */
  private tested(): { name: string; isNegated: boolean } | undefined {
    const { keyword = "", condition = "", isOptional } = this.open.at(-1) ?? {};
    const [, negation, name] = (isOptional && ONE_NAME.exec(condition)) || [];
    return name === undefined ? undefined : { name, isNegated: negation !== undefined || keyword.endsWith("ndef") };
  }

  private setOptional(isOptional: boolean): void {
    const conditional = this.open.at(-1);
    if (conditional === undefined) return;
    this.optionalCount += Number(isOptional) - Number(conditional.isOptional);
    conditional.isOptional = isOptional;
  }
}
