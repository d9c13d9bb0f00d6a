import type { PageImage } from "../../formats/datasheet/images.js";
import { InputError } from "../../formats/input-error.js";
import { generateSuite } from "../../generators/suite.js";
import { ALL, loadSpecs } from "../../specs/loader/load.js";
import type { Spec } from "../../specs/spec.js";
import type { FaultCoverage } from "./faults/result.js";
import { type Evidence, judgeCoverage } from "./gaps.js";
import type { CoverageResults } from "./result.js";
import { reviewSpec } from "./review.js";
import { valuesOf } from "./values.js";

export interface CoverageOptions {
  spec?: string[];
  faults?: boolean;
  source?: string;
}

/** Follows the devices of one spec. */
type ProgressOf = (spec: string) => { show(done: number, total: number): void; end(): void };

/** `images` draws the pages of `source` that have the spec's tables and figures. */
export async function coverSpecs(
  options: CoverageOptions,
  cwd: string,
  progressOf?: ProgressOf,
): Promise<{ results: CoverageResults; images(): Promise<Map<number, PageImage>> }> {
  const specs = loadSpecs(options.spec ?? (options.faults ? undefined : [ALL]), cwd);
  const against = options.source === undefined ? undefined : await readSource(options.source, specs, cwd);
  const evidence: Evidence[] = [];
  for (const spec of specs) {
    const suite = generateSuite(spec);
    const hasWritten = spec.requirements.some(({ scenarios }) => scenarios.length > 0);
    const failing = hasWritten ? await (await import("./written.js")).failedWritten(spec, suite) : [];
    const values = against?.values ?? valuesOf(spec).map(({ claim: _, ...value }) => value);
    const faults = options.faults ? await runFaults(spec, specs.length, progressOf) : undefined;
    evidence.push({ ...reviewSpec(spec, suite, failing), values, source: against?.source, faults });
  }
  return { results: judgeCoverage(evidence), images: against?.images ?? (async () => new Map()) };
}

/** As `chipcert coverage`, for one spec. */
export async function coverage(options: { spec: string; source?: string; faults?: boolean }): Promise<CoverageResults> {
  return (await coverSpecs({ ...options, spec: [options.spec] }, process.cwd())).results;
}

async function readSource(file: string, [spec, ...others]: Spec[], cwd: string) {
  if (!spec || others.length > 0) throw new InputError("--source is one datasheet: name it with one --spec");
  const { readDatasheet } = await import("../../formats/datasheet/read.js");
  const sheet = await readDatasheet(file, cwd, spec.outline);
  const checked = (await import("./source/check.js")).checkSource(spec, sheet);
  const isShown = (ref: string) =>
    spec.outline.some(
      (entry) =>
        entry.ref === ref &&
        (entry.kind === "table" || entry.untestable !== "mechanical") &&
        (entry.kind !== "section" || entry.untestable !== "informative"),
    );
  const pages = checked.source.text
    .filter(({ ref }) => isShown(ref))
    .flatMap(({ areas }) => areas.map(({ page }) => page));
  return {
    ...checked,
    images: async () => (await import("../../formats/datasheet/images.js")).pageImages(sheet, pages),
  };
}

async function runFaults(spec: Spec, among: number, progressOf?: ProgressOf): Promise<FaultCoverage> {
  const { faultCoverage } = await import("./faults/faults.js");
  const progress = progressOf?.(spec.id);
  return faultCoverage(spec, { among, onProgress: progress?.show }).finally(progress?.end);
}
