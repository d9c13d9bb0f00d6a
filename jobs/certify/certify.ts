/** The job of `chipcert certify`: from the names of specs and an implementation to a certificate. */

import { genericName, givenName, loadSpecs } from "../../specs/loader/load.js";
import type { Spec } from "../../specs/spec.js";
import { issueCertificate } from "./certificate.js";
import type { Implementation } from "./implementation.js";
import { type KnownOptions, openKnown } from "./known/file.js";
import { clashOf, declaredAddresses, withOtherAddresses } from "./other-addresses.js";
import { messagesPath } from "./paths.js";
import type { Certified, CertifiedRun, Found } from "./result.js";
import { runSpec, type SpecOptions } from "./run-spec.js";
import { type Filters, type Plan, planRuns, selectionOf } from "./selection.js";
import { runSeries } from "./series.js";
import { checkSomethingRan } from "./unjudged.js";

interface Options extends SpecOptions, Filters, KnownOptions {
  walks?: number;
  otherAddress?: number[];
  cwd: string;
  interrupt: AbortSignal;
  /** Keep the trace of every scenario. */
  traces?: boolean;
  /** The commands that repeat the run, and its share for the spec of this name. */
  command: string;
  commandFor(spec: string): string;
  /** Called before the run of each. */
  onSpec?(spec: Spec): void;
  progressOf(spec: string, total: number): { advance(): void; end(): void };
}

/** Without names, the specs that fit the implementation. Without an implementation, the core specs' reference models. */
export async function certifySpecs(
  names: string[] | undefined,
  implementation: Implementation | undefined,
  options: Options,
): Promise<Certified> {
  const { cwd, command, interrupt, failFast } = options;
  const known = openKnown(options, cwd);
  const selection = selectionOf(options);
  const others = await declaredAddresses(options.otherAddress, implementation, cwd);
  const {
    specs: candidates,
    found: learnt,
    breaks,
  } = implementation && !names
    ? await (await import("./choose.js")).chooseSpecs(implementation, known.specs, others, options)
    : { specs: loadSpecs(names, cwd), found: undefined, breaks: undefined };
  // Where the user named no spec, a part that has one of those addresses for its own is simply not this one.
  const fitting = names ? candidates : candidates.filter((spec) => clashOf(spec, others) === undefined);
  const specs = (fitting.length > 0 ? fitting : candidates).map((spec) => withOtherAddresses(spec, others));
  const plans = planRuns(specs, selection, options);
  const ready = new Map<string, string>();

  async function runPlan({ spec, scenarios, walks, chosen, select }: Plan): Promise<CertifiedRun> {
    let progress: ReturnType<Options["progressOf"]> | undefined;
    let messages = "";
    options.onSpec?.(spec);
    const { hints, ...run } = await runSpec(spec, implementation, {
      ...options,
      scenarios,
      found: learnt,
      breaks,
      signal: interrupt,
      walks: walks.filter((id) => chosen.has(id)),
      select,
      keepTraces: options.traces || selection.scenarios !== undefined,
      onStart() {
        progress = options.progressOf(spec.id, chosen.size);
      },
      onScenario: () => progress?.advance(),
      onMessage(envelope) {
        messages += `${JSON.stringify(envelope)}\n`;
      },
    }).finally(() => progress?.end());
    ready.set(messagesPath(spec.id, selection.shard), messages);
    return {
      ...run,
      command: options.commandFor(givenName(spec, names, cwd)),
      hints: [...genericHint(spec, names), ...hints],
    };
  }

  const results = await runSeries(plans, runPlan, { signal: interrupt, failFast, named: names !== undefined });
  // Only the merge can tell for a shard.
  if (!results.stopped && !selection.shard) checkSomethingRan(results.runs);
  const found: Found = { format: 1, command, selection, reference: implementation === undefined, ...results };
  return { certificate: issueCertificate({ ...found, known: known(found) }), ready };
}

function genericHint(spec: Spec, names?: string[]): string[] {
  const name = genericName(spec, names);
  return name
    ? [`${name} stands for the ${spec.part} here. Another maker's may differ, in its page size above all.`]
    : [];
}
