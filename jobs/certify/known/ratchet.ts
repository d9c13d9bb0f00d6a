/** Holds the runs against the baseline in a list of known deviations: nothing that held may be lost. */
import { type Baseline, type Found, findingsOf, type KnownList, knownReason, type Ratchet } from "../result.js";
import type { Run } from "../run.js";
import { baselineOf, claimsOf, gainedClaims, isCurrent } from "./baseline.js";
import { changedFailures, lostScenarios, newBreaches } from "./losses.js";
import { regrouped } from "./regrouped.js";
import { reviewKnown } from "./review.js";

export function ratchet({ runs, reference, selection }: Found, list: KnownList): Ratchet {
  const moved = runs.flatMap((run) => regrouped({ known: list }, run));
  const known = { ...list, regrouped: moved };
  const isKnown = (run: Run) => (id: string) => knownReason({ known }, run, id) !== undefined;
  const losses = runs.flatMap((run) => {
    const baseline = baselineOf(list.baseline, run);
    return (baseline ? lossesOf(baseline, run, reference, isKnown(run)) : []).map((problem) => ({
      spec: run.spec,
      problem,
    }));
  });
  const notes = runs.flatMap((run) => notesOn(list, run, isKnown(run)));
  const stale = reviewKnown({ known: list, runs, selection })
    .filter(({ status, problem }) => status === "passes" && !problem)
    .map(({ id }) => `${id} now passes, and can come off the list.`);
  return { losses, notes: [...new Set(notes), ...stale], regrouped: moved };
}

function lossesOf(baseline: Baseline, run: Run, reference: boolean, isKnown: (id: string) => boolean): string[] {
  const gone = baseline.claims.filter((claim) => !claimsOf(run).includes(claim));
  return [
    ...(reference && !baseline.reference ? ["the reference model ran in place of your implementation"] : []),
    ...gone.map((claim) => `the claim "${claim}" is gone`),
    ...lostScenarios(baseline, run, gone, isKnown),
    ...(gone.length === 0 ? [...changedFailures(baseline, run), ...newBreaches(baseline, run)] : []),
  ];
}

function notesOn({ file, baseline: baselines }: KnownList, run: Run, isKnown: (id: string) => boolean): string[] {
  const baseline = baselineOf(baselines, run);
  const rewrite = `one run with --write-known ${file}`;
  const unlisted = findingsOf(run).deviations.flatMap(({ id }) => (isKnown(id) ? [] : id));
  const findsMore = (than: string) =>
    unlisted.length > 0
      ? [`${unlisted.join(", ")} may have failed all along, unseen: this version finds more than chipcert ${than} did.`]
      : [];
  if (!baseline) {
    return [
      ...(baselines ? [] : findsMore("1.0.0").map((text) => `If ${file} is from chipcert 1.0.0, ${text}`)),
      `${file} does not record what ${run.spec} claims and passes, so a loss goes unseen; ${rewrite} adds it.`,
    ];
  }
  const unseen = "so a listed deviation that changes goes unseen";
  if (!isCurrent(baseline))
    return [
      ...findsMore(baseline.chipcert),
      `${file} is from chipcert ${baseline.chipcert}, ${unseen}; ${rewrite} updates it.`,
    ];
  const gained = gainedClaims(baseline, run);
  return gained.length > 0
    ? [`${file} does not record the new claim of ${gained.join(", ")}, ${unseen}; ${rewrite} updates it.`]
    : [];
}
