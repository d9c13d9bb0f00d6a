import { printed } from "../../generators/scenario.js";
import { asSpec } from "../../specs/loader/load.js";
import type { Spec } from "../../specs/spec.js";
import { compareSpecs } from "./compare.js";
import type { Diff } from "./result.js";
import { compareScenarios } from "./scenarios.js";
import { planOf, substitute } from "./substitution/substitution.js";

interface DiffOptions {
  /** Called after each scenario that a chip has run. */
  onProgress?(done: number, total: number): void;
}

/** What differs between two specs, and whether a chip of each can stand in for the other. */
export async function diffSpecs(
  first: Spec | string,
  second: Spec | string,
  { onProgress }: DiffOptions = {},
): Promise<Diff> {
  const [from, to] = [asSpec(first), asSpec(second)];
  const [forwards, backwards] = [planOf(from, to), planOf(to, from)];
  const total = [forwards, backwards].reduce((sum, { chips, scenarios }) => sum + chips.length * scenarios.length, 0);
  let done = 0;
  const advance = () => onProgress?.(++done, total);
  return {
    ...compareSpecs(from, to),
    scenarios: compareScenarios(
      backwards.scenarios.map((one) => printed(from, one)),
      forwards.scenarios.map((one) => printed(to, one)),
    ),
    substitutions: [await substitute(forwards, advance), await substitute(backwards, advance)],
  };
}
