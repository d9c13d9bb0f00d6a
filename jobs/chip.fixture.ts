import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect } from "vitest";
import { InputError } from "../formats/input-error.js";
import { allowedOutcomes } from "../generators/parameters.js";
import { anySpecFile } from "../specs/any-spec.fixture.js";
import { bundledSpecIds, loadSpec } from "../specs/loader/load.js";
import { saved } from "../specs/spec.fixture.js";
import { POINTS } from "../specs/vocabulary.js";
import { scratch } from "../tools/testing/environment.js";
import { generateChip } from "./chip.js";

/** With CHIPCERT_EVERY_CHIP set, a sample of the bundled specs becomes all of them. */
export const sampled = (...ids: string[]) => (process.env.CHIPCERT_EVERY_CHIP ? bundledSpecIds() : ids);

/** Seeds of random specs: `count` of them, unless CHIPCERT_PROPERTY_RUNS says otherwise. */
export const seeds = (count: number) =>
  Array.from({ length: Number(process.env.CHIPCERT_PROPERTY_RUNS ?? count) }, (_, index) => index + 1);

export function randomSpec(seed: number) {
  for (const text of fc.sample(anySpecFile, { seed, numRuns: 20 })) {
    try {
      return loadSpec(saved(text));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  throw new Error(`seed ${seed} gives no valid spec`);
}

/** The outcome at this place in the list of each open point, counting round. */
export const outcomesAt = (spec, place: number) =>
  Object.fromEntries(
    Object.keys(POINTS).map((point) => {
      const allowed = allowedOutcomes(spec, point);
      return [point, allowed[place % allowed.length]];
    }),
  );

export async function written(spec, language, options = {}, folder = scratch()) {
  const files = await generateChip(spec, language, options);
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return folder;
}

/** Runs a command that has to succeed with nothing on standard error, and gives its output. */
export function quietly(command: string, cwd: string) {
  const { status, stdout, stderr } = spawnSync(command, { cwd, shell: true, encoding: "utf8" });
  expect({ status, stderr }, `${command}\n${stdout}`).toEqual({ status: 0, stderr: "" });
  return stdout;
}

export const troubles = ({ scenarios }) =>
  scenarios.flatMap(({ id, failure }) => (failure ? `${id}: ${failure.message}` : []));

export const observed = ({ scenarios }) =>
  scenarios.flatMap(({ id, requirement, observed }) =>
    observed && requirement in POINTS ? `${id} ${observed.outcome}` : [],
  );
