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
  private last: Plan | null = null;

  get(format: Format, machine: Machine): Plan {
    // Calls come from loops, so the format that followed the last one before is likely to do so again.
    const expected = this.last === null ? null : this.last.follower;
    if (expected === null || expected.format !== format) return this.find(format, machine);
    this.last = expected;
    return expected;
  }

  private find(format: Format, machine: Machine): Plan {
    // Bytes can change under us, so only strings are remembered.
    if (typeof format !== "string" || format.length > BUDGET) return parseFormat(format, machine);
    const plan = this.plans.get(format) ?? this.add(format, machine);
    if (this.last !== null) this.last.follower = plan;
    this.last = plan;
    return plan;
  }

  private add(format: string, machine: Machine): Plan {
    const plan = parseFormat(format, machine);
    const cost = format.length + ENTRY_COST;
    // Starting afresh costs a hit nothing, whereas tracking recency would cost every hit something.
    if (this.spent + cost > BUDGET) {
      this.plans = new Map();
      this.spent = 0;
      this.last = null;
    }
    this.spent += cost;
    this.plans.set(format, plan);
    return plan;
  }
}

export function planOf(format: Format, machine: Machine): Plan {
  return machine.plans.get(format, machine);
}
