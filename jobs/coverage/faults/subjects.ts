/** The devices that prove a suite, and the run of one of them. */
import { connectEmulator } from "../../../adapters/in-process.js";
import { builder } from "../../../generators/faults/fault.js";
import { deriveFaults } from "../../../generators/faults/index.js";
import type { Scenario } from "../../../generators/scenario.js";
import { correctVariants } from "../../../generators/variants.js";
import type { Spec } from "../../../specs/spec.js";
import type { Run, Verdict } from "../../certify/run.js";
import { runDirectly } from "../../certify/suite/direct.js";
import type { RunOptions } from "../../certify/suite/judged-run.js";
import { walksAlone } from "./walks-alone.js";

/** Each legal device takes them from a seed of its own. */
const WALKS_OF_A_LEGAL_DEVICE = 4;
const WIDEST_LEGAL_STRIDE = 3;

export interface Workload {
  spec: Spec;
  scenarios: readonly Scenario[];
  /** Only every so-manyth fault is tried on the walks alone, and every so-manyth legal device on the referee. */
  stride: number;
}

/** What matters of a run, small enough to pass between threads. */
export interface Sighting {
  verdict: Verdict;
  findings: string[];
  /** Every scenario that failed, was blocked or broke. */
  troubles: { id: string; level: string; status: string; message: string }[];
  caughtByWalks?: boolean;
}

export function subjectsOf({ spec, scenarios, stride }: Workload) {
  const [faults, variants] = [deriveFaults(spec), correctVariants(spec)];
  const tryWalks = walksAlone(spec);
  const isShould = (wanted: string) => spec.requirements.some(({ id, level }) => id === wanted && level === "should");
  // It costs as much as all the rest of a large part's suite, and fails only where a byte write does.
  const isCostly = ({ steps }: Scenario) => Number(steps.some((step) => step.do === "cellsTake"));
  const costlyLast = scenarios.toSorted((a, b) => isCostly(a) - isCostly(b));
  /** The faults are numbered first, then the variants. */
  async function run(index: number): Promise<Sighting> {
    const [fault, variant] = [faults[index], variants[index - faults.length]];
    const device = await connectEmulator("subject", variant?.create ?? builder(spec, fault ?? {}));
    const isLegal = !fault || isShould(fault.breaks);
    const options: RunOptions = {
      scenarios: costlyLast,
      image: variant?.image,
      keepTraces: "none",
      dictionary: "none",
      // The foundations come first, so the first failure is the first finding of a whole run.
      failFast: fault !== undefined,
      walks: isLegal ? WALKS_OF_A_LEGAL_DEVICE : 0,
      seed: index,
    };
    // The referee doubles the time, and adds nothing to a run that a scenario ends.
    const inFull = isLegal && index % Math.min(stride, WIDEST_LEGAL_STRIDE) === 0;
    const quick = inFull ? undefined : await runDirectly(spec, device, { ...options, referee: false, walks: 0 });
    const settles = (run: Run) => !fault || (isLegal ? run.findings.includes(fault.breaks) : run.stopped);
    const { verdict, findings, ...rest } = quick && settles(quick) ? quick : await runDirectly(spec, device, options);
    const troubles = rest.scenarios.flatMap(({ id, level, status, failure }) =>
      failure ? [{ id, level, status, message: failure.message }] : [],
    );
    const caughtByWalks = fault && index % stride === 0 ? await tryWalks(fault, device) : undefined;
    return { verdict, findings, troubles, caughtByWalks };
  }
  return { faults, variants, run };
}
