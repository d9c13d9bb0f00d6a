import { appliesTo, type Baselines, type KnownDeviation, scenariosOf, withStatus } from "../result.js";
import type { Run } from "../run.js";
import { passesInFull, reviewKnown } from "./review.js";

/** The list that fits these runs. Reasons stay, and an entry that needs no change is the same object. */
export function updateKnown(entries: KnownDeviation[], runs: Run[], baselines?: Baselines): KnownDeviation[] {
  const reviewed = reviewKnown({ known: { file: "", entries }, runs });
  const matched = entries.filter((_, i) => reviewed[i]?.status !== "unmatched");
  const all = new Map(matched.map((entry) => [entry.id, entry]));
  for (const run of runs) {
    for (const id of run.findings) {
      const [failed] = withStatus(scenariosOf(run, id), "failed");
      const cause = run.requirements.find((one) => one.id === id)?.cause;
      if (!all.has(id)) all.set(id, { id, reason: cause ?? failed?.failure?.message ?? id });
    }
  }
  return [...all.values()].flatMap((entry) => {
    const failing = runs.filter(({ findings }) => findings.includes(entry.id));
    const passing = runs.filter((run) => passesInFull(run, entry.id, baselines) && appliesTo(entry, run));
    const added = failing.filter((run) => !entry.specs || !appliesTo(entry, run)).map(({ spec }) => spec);
    if (passing.length === 0 && (!entry.specs || added.length === 0)) return [entry];
    const kept = entry.specs?.filter((spec) => !passing.some((run) => appliesTo({ ...entry, specs: [spec] }, run)));
    const specs = [...(kept ?? []), ...added];
    return specs.length > 0 ? [{ ...entry, specs }] : [];
  });
}
