/** Levels, outcomes, and the scenarios that a spec spells out. */

import { InputError } from "../../../formats/input-error.js";
import type { Path } from "../../../formats/yaml/mistake.js";
import { suggest } from "../../../formats/yaml/suggest.js";
import { POINTS, type Point } from "../../vocabulary.js";
import type { SpecFile } from "../file.js";
import { inputIds } from "./chip.js";
import type { Review } from "./review.js";

const CLAIMS = ["pins", "load", "write", "vcc", "timing"];

export function checkRequirements(review: Review): void {
  const { file, sound, report } = review;
  if (!review.isMap("requirements")) return;
  const inputs = inputIds(review);
  if ("wp-sampled-before-data" in file.requirements) {
    for (const id of ["wp-sampled-at-stop", "wp-setup-time", "wp-hold-time"].filter(
      (other) => other in file.requirements,
    ))
      review.reportKey(
        "contradiction",
        ["requirements", id],
        `${id} is about the STOP, and WP is sampled before the data`,
        "keep one",
      );
  }
  for (const [id, requirement] of Object.entries(file.requirements)) {
    if (!sound("requirements", id)) continue;
    checkOutcomes(review, id, requirement);
    const { scenarios = [], untestable } = requirement;
    const path = ["requirements", id];
    if (requirement.text === undefined) {
      const fix = 'take an id from the catalogue, or add "text:"';
      report("missing-key", [...path, "text"], `"${id}" is not in the catalogue, and lacks "text"`, fix);
    }
    if (untestable && scenarios.length > 0)
      report("contradiction", [...path, "untestable"], `"${id}" is untestable, yet has scenarios`);
    for (const [index, { steps }] of scenarios.entries())
      checkSteps(review, steps, [...path, "scenarios", index, "steps"]);
    if (!inputs) continue;
    const claims = [...CLAIMS, ...inputs];
    for (const [index, { needs = [] }] of scenarios.entries()) {
      for (const [place, claim] of needs.entries()) {
        if (claims.includes(claim)) continue;
        report(
          "bad-value",
          [...path, "scenarios", index, "needs", place],
          `"${claim}" is not a claim`,
          suggest(claim, claims),
        );
      }
    }
  }
}

function checkSteps({ checkStep, report }: Review, steps: string[], path: Path): void {
  for (const [index, step] of steps.entries()) {
    try {
      checkStep?.(step.slice(step.indexOf(" ")).trim());
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      report("unknown-step", [...path, index], error.message);
    }
  }
}

function checkOutcomes(
  { report, reportKey }: Review,
  id: string,
  { level, outcomes }: SpecFile["requirements"][string],
): void {
  const path = ["requirements", id];
  if (!Object.hasOwn(POINTS, id)) {
    if (outcomes)
      reportKey(
        "outcomes",
        path,
        `"${id}" has outcomes, but is no point that chipcert can observe`,
        suggest(id, Object.keys(POINTS)),
      );
    return;
  }
  const known: readonly string[] = POINTS[id as Point];
  if (!outcomes) {
    reportKey("missing-key", path, `"${id}" lacks "outcomes"`, `list those allowed, from: ${known.join(", ")}`);
    return;
  }
  for (const [index, outcome] of outcomes.entries()) {
    if (known.includes(outcome)) continue;
    report(
      "outcomes",
      [...path, "outcomes", index],
      `"${outcome}" is not an outcome of ${id}`,
      suggest(outcome, known),
    );
  }
  const allowsAll = outcomes.includes("other") || known.every((outcome) => outcomes.includes(outcome));
  if (level === "open" && !allowsAll && outcomes.length === 1) {
    report(
      "outcomes",
      [...path, "outcomes"],
      "an open point allows more than one outcome",
      "add the others, or make it a must or a should",
    );
  } else if (level !== "open" && allowsAll) {
    report(
      "outcomes",
      [...path, "level"],
      `a ${level} that allows every outcome can never fail`,
      'narrow its "outcomes", or make it open',
    );
  }
}
