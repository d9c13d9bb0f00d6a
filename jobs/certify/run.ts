/** One implementation judged against one spec. Every output of `certify` is rendered from these. */
import type { PrintedScenario } from "../../generators/scenario.js";
import type { Document, Level, OutlineEntry, Ref, Spec, Untestable } from "../../specs/spec.js";
import type { Workaround } from "../../steps/bench/workarounds.js";
import type { SurveyNotes } from "../../steps/contents/survey.js";
import type { Outcome } from "../../steps/outcome.js";

export type { Measurement } from "../../steps/outcome.js";

export type Verdict = "conforms" | "partial" | "fails";

/** What a verdict is about: reading, reading and writing, or the whole datasheet. */
export type Scope = "rom" | "memory" | "full";

export type Waits = "long" | "short";

export type Status =
  "passed" | "failed" | "observed" | "blocked" | "error" | "not-claimed" | "not-run" | "not-testable";

export interface Run {
  spec: string;
  part: string;
  document: Document;
  outline: OutlineEntry[];
  implementation: Implementation;
  verdict: Verdict;
  /** Absent in the results of versions before 1.2, whose scope was always `full`. */
  scope?: Scope;
  /** For `partial`: the widest scope in which the verdict would be `conforms`. */
  wouldMeet?: Scope;
  /** The seven-bit addresses that belong to other functions of the device, and were left alone. */
  otherAddresses?: number[];
  /** For a spec that was not written from a datasheet: the timing rules for which it has no limit. */
  untestedLimits?: string[];
  /** Whether `should` counted as `must`. */
  strict: boolean;
  /** Why the run ended before its last scenario. */
  stopped?: string;
  /** The deviations that the bench got past, so as to judge the other requirements. */
  workedRound?: WorkedRound[];
  walks?: Walks;
  /** Only in a shard. */
  brief?: Brief;
  /** The ids of the failed requirements, in the order to show them: those that decide the verdict, then warnings. */
  findings: string[];
  /** In the spec's order. */
  requirements: RequirementResult[];
  /** All that the spec has, whether they ran or not, and then those that show what the referee found. */
  scenarios: ScenarioResult[];
}

/** A walk that passes is only counted here. One that fails is among the scenarios, under the requirement it breaks. */
export interface Walks {
  seed: number;
  /** How many were selected, and how many of those were taken. */
  count: number;
  taken: number;
  longWaits: boolean;
  /** Why not: the user asked, the adapter clocks a design, or the emulator proved slow. */
  shortBecause?: "asked" | "clocked" | "slow";
  /** The requirements that each walk broke, by its id, whether or not that added a finding. */
  breaches?: Record<string, string[]>;
}

/** What the merge needs to diagnose the failures of all the shards together. */
export interface Brief {
  spec: Spec;
  workarounds: readonly Workaround[];
  image?: number[];
  survey: SurveyNotes;
  /** How many each scenario took, by its id. */
  requests: Record<string, number>;
}

export interface WorkedRound {
  requirement: string;
  /** What the bench did: `read one byte at a time`. */
  how: string;
}

export interface Implementation {
  name: string;
  level: "pins" | "bytes";
  claimed: string[];
  /** What this spec's scenarios need and it does not claim. */
  notClaimed: string[];
  /** How the bench knew the array: it loaded it, wrote it, was given an image, read it once, or could not tell. */
  contents: "loaded" | "written" | "image" | "read" | "unknown";
}

export interface RequirementResult {
  id: string;
  level: Level;
  sections: Ref[];
  text: string;
  status: Status;
  /** The scope takes in none of its scenarios, so it is `not-run`. */
  outOfScope?: true;
  /** For `not-testable`. */
  reason?: Untestable;
  /** For the reason `not-applicable`: what keeps it from applying to the part. */
  lacks?: string;
  /** For `passed` and `observed`: how many of its scenarios were not claimed or not run. */
  untested?: number;
  /** For `failed`: what the implementation does. The same deviation always gets the same text. */
  cause?: string;
  /** For `blocked`: the failed requirements behind it. */
  blockedBy?: string[];
  /** At an open point: the outcomes allowed. */
  outcomes?: string[];
}

export interface ScenarioResult extends PrintedScenario, Omit<Outcome, "status" | "requests" | "breaches"> {
  status: Exclude<Status, "not-testable">;
  blockedBy?: string[];
}
