/** One implementation judged against one spec. Every output of `certify` is rendered from these. */
import type { PrintedScenario } from "../../generators/scenario.js";
import type { Document, Level, OutlineEntry, Ref, Untestable } from "../../specs/spec.js";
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
  /** Only version 1.1 filled it. */
  workedRound?: { requirement: string; how: string }[];
  /** One entry for each thing that the author has to change, the most pressing first. Absent before version 1.2. */
  deviations?: Deviation[];
  measured?: Measured;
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

/** Whether it breaks an ordinary driver, hides a driver's bug, or shows only to an unusual host. */
export type Impact = "breaks-driver" | "hides-bug" | "unusual-host" | "unknown";

export interface Deviation {
  /** What `failure.deviations` names it by. */
  id: string;
  requirement: string;
  level: Level;
  sections: Ref[];
  /** What the emulator does. Unless `confirmed`, it says only what was seen. */
  cause: string;
  confirmed: boolean;
  /** What the part does. */
  expected: string;
  impact: Impact;
  /** The other requirements that it breaks. */
  explains: string[];
  /** A scenario that fails for it, and the shortest traffic that was seen to show it. */
  witness: { scenario?: string; transaction?: string };
}

/** A deviation before it is filed under one of the requirements that it `breaks`. */
export interface Draft extends Pick<Deviation, "id" | "cause" | "confirmed" | "impact"> {
  breaks: string[];
  /** Its own scenarios pass only because another deviation keeps it from showing. */
  hidden?: boolean;
  instead?: string;
  transaction?: string;
}

/** What the experiments found. Whatever they could not settle is absent. */
export interface Measured {
  /** Seven bits each. */
  busAddresses: number[];
  addressBytes?: number;
  size?: number;
  /** Null where a write does not wrap. */
  pageSize?: number | null;
  /** A write cycle ended after the one time and by the other, in nanoseconds. Both are 0 if it is never busy. */
  busy?: { after: number; by: number };
  experiments: number;
  /** The same and more in words, beside what the part does. */
  rows: { what: string; emulator: string; part: string; differs: boolean }[];
}

/** What the merge needs to file the deviations of all the shards together. A shard of version 1.1 has other fields. */
export interface Brief {
  drafts?: Draft[];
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

export interface ScenarioResult extends PrintedScenario, Omit<Outcome, "status" | "recording" | "wrong" | "breaches"> {
  status: Exclude<Status, "not-testable">;
  blockedBy?: string[];
}
