/** What a rule looks at, and what it reports. */

import type { PlacedStep, Span } from "../../analysis/spans.js";
import type { Machine } from "../../core/machine.js";
import type { RuleName } from "./index.js";
import type { ValueType } from "./value-type.js";

/** One specifier in its format. */
export interface Site extends PlacedStep {
  readonly machine: Machine;
  readonly format: string;
  readonly text: string;
  /** The source text of the converted argument, and of a `*` width, where it is known. */
  readonly valueText: string | undefined;
  readonly widthText: string | undefined;
  /** The type of the converted argument, where that is known. */
  valueType(): ValueType | undefined;
  /** Whether the call is known to pass as many arguments as the format takes. */
  readonly countIsRight: boolean;
}

export interface Finding {
  readonly rule: RuleName;
  readonly message: string;
  /** The default is the specifier. */
  readonly span?: Span;
  /** What to write in place of the span. */
  readonly replacement?: string;
  /** The cure in words, where no replacement says it all. */
  readonly advice?: string;
  /** Arguments that show the fault, where the usual samples would not. */
  readonly samples?: readonly string[];
  /** What the kernel prints, where running the span would not show it. */
  readonly prints?: string;
  /** Set where no sample can show what the kernel does. */
  readonly isUndefined?: boolean;
}

export type PlacedFinding = Finding & { readonly span: Span };

export type SiteRule = (site: Site) => Finding | undefined;
