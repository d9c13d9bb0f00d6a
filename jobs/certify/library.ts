import { InputError } from "../../formats/input-error.js";
import { type PrintedScenario, printed } from "../../generators/scenario.js";
import { DEFAULT_WALKS } from "../../generators/walks/ids.js";
import { asSpec } from "../../specs/loader/load.js";
import type { Spec } from "../../specs/spec.js";
import type { Implementation } from "./implementation.js";
import { declaredAddresses, withOtherAddresses } from "./other-addresses.js";
import type { HintedRun } from "./result.js";
import type { SpecOptions } from "./run-spec.js";
import { checkScope } from "./scope.js";
import { checkWaits } from "./suite/waits.js";
import { checkSomethingRan, whyUnjudged } from "./unjudged.js";

export interface CertifyOptions
  extends Pick<
    SpecOptions,
    "name" | "image" | "timeout" | "strict" | "failFast" | "signal" | "seed" | "jobs" | "scope" | "waits" | "source"
  > {
  /** Runs only the scenarios for which this is true. */
  select?(scenario: PrintedScenario): boolean;
  /** How many random walks follow the scenarios. */
  walks?: number;
  /** Seven-bit addresses that belong to other functions of the device. */
  otherAddresses?: readonly number[];
}

/** Runs a spec's suite through Cucumber. The result is one entry of `runs` in results.json. */
export async function certify(
  spec: Spec | string,
  implementation: Implementation,
  options: CertifyOptions = {},
): Promise<HintedRun> {
  // A mistyped import must not get the reference model's verdict.
  if (implementation === undefined) throw new InputError("the implementation is undefined");
  const { name, image, timeout, select, strict, failFast, signal, walks = DEFAULT_WALKS, seed, jobs } = options;
  const [scope, waits] = [checkScope(options.scope), checkWaits(options.waits)];
  const others = await declaredAddresses(options.otherAddresses, implementation);
  const { runSpec } = await import("./run-spec.js");
  const judgedBy = withOtherAddresses(asSpec(spec), others);
  const run = await runSpec(judgedBy, implementation, {
    name,
    image,
    timeout,
    select: select && ((scenario) => select(printed(judgedBy, scenario))),
    strict,
    failFast,
    signal,
    walks,
    seed,
    jobs,
    scope,
    waits,
    source: options.source,
  });
  if (run.stopped || run.verdict === "fails") return run;
  checkSomethingRan([run]);
  const unjudged = whyUnjudged([run]);
  if (unjudged) throw new InputError(unjudged);
  return run;
}
