/** All that one `certify` found: results.json, and the one source of the page, the summary, JUnit and the badge. */
import { citation } from "../../formats/notation.js";
import type { RequirementResult, Run, ScenarioResult, Scope } from "./run.js";

export interface Certificate extends Found {
  /** The specs that the implementation departs from least. */
  closest: string[];
  known?: KnownList<ReviewedDeviation> & Ratchet;
  /** Why it means little that nothing wrong was found. */
  unjudged?: string;
  /** `undecided`: nothing wrong was found, but the work ended early or judged no read. */
  build: "passes" | "fails" | "undecided";
}

/** `ready` holds the report's files that need no rendering, by name: messages, and the traces of shards. */
export interface Certified {
  certificate: Certificate;
  ready: Map<string, string>;
}

/** The runs, before they are compared with each other and with the list of known deviations. */
export interface Found {
  format: 1;
  /** The command that repeats the run. */
  command: string;
  selection: Selection;
  /** Whether each spec was run against its own reference model. */
  reference: boolean;
  /** Why the work ended early. */
  stopped?: string;
  /** The specs that have no run. */
  leftOut: { spec: string; reason: string }[];
  known?: KnownList;
  runs: CertifiedRun[];
}

export interface Selection {
  sections?: string[];
  tags?: string;
  scenarios?: string[];
  shard?: { index: number; count: number };
}

export interface HintedRun extends Run {
  /** Advice on the wiring and the options. No verdict rests on it. */
  hints: string[];
  /** With `--source`: what the datasheet says, by the id of each requirement that has a deviation. */
  passages?: Record<string, { title: string; place: string; text: string }[]>;
}

export interface CertifiedRun extends HintedRun {
  /** With `--scenario ID` added, it runs one scenario alone. */
  command: string;
  scenarios: CertifiedScenario[];
}

export interface CertifiedScenario extends ScenarioResult {
  /** Where its trace is saved, from the report's folder. */
  vcd?: string;
  /** Where it is saved as Gherkin, if the referee found it. */
  feature?: string;
  /** Why its failure does not fail the build. */
  excuse?: string;
}

export interface KnownDeviation {
  id: string;
  reason: string;
  /** Absent when it holds for every spec. */
  specs?: string[];
}

export interface ReviewedDeviation extends KnownDeviation {
  status: "fails" | "untested" | "passes" | "unmatched";
  /** Why the entry fails the build. */
  problem?: string;
}

export interface KnownList<Entry = KnownDeviation> {
  file: string;
  entries: Entry[];
  baseline?: Baselines;
  regrouped?: Ratchet["regrouped"];
}

/** By spec id. */
export type Baselines = Record<string, Baseline>;

/** What held when a list was written. */
export interface Baseline {
  chipcert: string;
  reference?: boolean;
  scope?: Scope;
  claims: string[];
  /** The numbers of the scenarios, as in `byte-write: 1-4, 7`. */
  passed: Record<string, string | number>;
  /** In format 2 only: how each finding showed. */
  failed?: Record<string, string>;
  /** Since format 3, like all that follows. */
  findings?: string[];
  /** What each scenario that did not pass saw, by its id. */
  saw?: Record<string, string>;
  /** `breaches` has the numbers of the walks that broke each requirement. */
  walks?: { seed: number; count: number; longWaits: boolean; breaches: Record<string, string | number> };
}

export interface Ratchet {
  /** What the baseline records and the runs no longer show. Each fails the build. */
  losses: { spec: string; problem: string }[];
  /** Where the baseline is missing or old. */
  notes: string[];
  /** The findings that are not listed, but whose failures are. */
  regrouped: { spec: string; id: string; reason: string }[];
}

/** Whether a failure of this requirement fails the verdict, or is only a warning. */
export const decides = (run: Run, { level }: Pick<RequirementResult, "level">): boolean =>
  run.strict || level !== "should";

/** The failed requirements, in the order to show them. */
export function findingsOf(run: Run): { deviations: RequirementResult[]; warnings: RequirementResult[] } {
  const failed = run.findings.flatMap((finding) => run.requirements.filter(({ id }) => id === finding));
  return {
    deviations: failed.filter((requirement) => decides(run, requirement)),
    warnings: failed.filter((requirement) => !decides(run, requirement)),
  };
}

export const scenariosOf = <S extends ScenarioResult>(run: { scenarios: S[] }, id: string): S[] =>
  run.scenarios.filter(({ requirement }) => requirement === id);

export const withStatus = <T extends { status: string }>(items: T[], ...statuses: T["status"][]): T[] =>
  items.filter(({ status }) => statuses.includes(status));

/** It writes to a folder of its own, so that the report of the whole run stays. */
export const rerunCommand = (run: CertifiedRun, { id }: ScenarioResult): string =>
  `${run.command} --out chipcert-rerun --scenario ${id}`;

export const appliesTo = ({ specs }: KnownDeviation, { spec }: Run): boolean =>
  specs?.some((id) => id.toLowerCase() === spec.toLowerCase()) ?? true;

export const knownReason = ({ known }: Pick<Found, "known">, run: Run, id: string): string | undefined =>
  known?.entries.find((entry) => entry.id === id && appliesTo(entry, run))?.reason ??
  known?.regrouped?.find((entry) => entry.id === id && entry.spec === run.spec)?.reason;

export const filtersOf = ({ sections, tags, scenarios, shard }: Selection): string[] =>
  [
    sections?.map(citation).join(", "),
    tags && `tags ${tags}`,
    scenarios && `scenario ${scenarios.join(", ")}`,
    shard && `shard ${shard.index}/${shard.count}`,
  ].filter((filter): filter is string => Boolean(filter));

/** It ends the command that repeats a run, so that a merge can take it off. */
export const shardSuffix = ({ shard }: Pick<Selection, "shard">): string =>
  shard ? ` --shard ${shard.index}/${shard.count}` : "";

export const mapScenarios = (
  runs: CertifiedRun[],
  change: (scenario: CertifiedScenario, run: CertifiedRun) => CertifiedScenario,
): CertifiedRun[] => runs.map((run) => ({ ...run, scenarios: run.scenarios.map((scenario) => change(scenario, run)) }));
