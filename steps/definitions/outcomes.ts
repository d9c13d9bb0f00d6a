/** Steps for the places where more than one behaviour is right. */
import type { Bench } from "../bench/bench.js";
import { check, type Definitions, type Perform } from "../definition.js";
import { Mismatch } from "../errors.js";
import type { Step } from "../language/step.js";

async function holds(bench: Bench, step: Step, perform: Perform): Promise<boolean> {
  try {
    await perform(bench, step);
    return true;
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error;
    bench.lastRefusal = error;
    return false;
  }
}

export const outcomeSteps = {
  provided: check(async (bench, { check: condition, step }, perform) => {
    if (await holds(bench, condition, perform)) await perform(bench, step);
  }),
  outcomeIf: check(async (bench, { outcome, check: condition }, perform) => {
    if (bench.observed === undefined && (await holds(bench, condition, perform))) bench.observed = outcome;
  }),
  outcomeOtherwise: check((bench, { outcome }) => {
    bench.observed ??= outcome;
  }),
  datasheetAllows: check(({ observed, lastRefusal, wire }, { outcomes: allowed }) => {
    if (observed !== undefined && (allowed.includes(observed) || allowed.includes("other"))) return;
    throw new Mismatch("the outcome", {
      ...(observed === undefined && lastRefusal?.evidence),
      expected: allowed.map((outcome) => `"${outcome}"`).join(" or "),
      actual: observed === undefined ? `none of them (${lastRefusal?.message ?? "none was tried"})` : `"${observed}"`,
      index: lastRefusal?.evidence.index ?? wire.answered - 1,
    });
  }),
} satisfies Partial<Definitions>;
