/** Keeps the plans of recent formats, in bounded memory. */
import type { Machine } from "./machine.js";
import { parseFormat } from "./parse.js";
import type { Format, Plan } from "./plan.js";

/** The cache's size is estimated in characters of format; an entry costs a fixed number on top. */
const BUDGET = 1 << 20;
const ENTRY_COST = 32;

export class PlanCache {
  private plans = new Map<Format, Plan>();
  private spent = 0;

  get(format: Format, machine: Machine): Plan {
    return this.plans.get(format) ?? this.add(format, machine);
  }

  private add(format: Format, machine: Machine): Plan {
    const plan = parseFormat(format, machine);
    const cost = format.length + ENTRY_COST;
    // Bytes can change under us, so only strings are keys.
    if (typeof format !== "string" || cost > BUDGET) return plan;
    // Starting afresh costs a hit nothing, whereas tracking recency would cost every hit something.
    if (this.spent + cost > BUDGET) {
      this.plans = new Map();
      this.spent = 0;
    }
    this.spent += cost;
    this.plans.set(format, plan);
    return plan;
  }
}

export function planOf(format: Format, machine: Machine): Plan {
  return machine.plans.get(format, machine);
}
