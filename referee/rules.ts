/** What a spec demands, as far as one capture can show it. */

import type { Capture } from "../formats/capture/capture.js";
import { gradeAtSupply, limitOf, timingRow } from "../specs/lookup.js";
import type { Level, Requirement, Spec, SpeedGrade } from "../specs/spec.js";
import { POINTS, TIMING_ROLES, type TimingRole } from "../specs/vocabulary.js";

/** Behaviour of the model that datasheets seldom state. A spec that leaves one out does not demand it. */
const IMPLIED = new Set([
  "sequential-read-wraps",
  "unused-address-bits-ignored",
  "poll-keeps-pointer",
  "address-only-sets-pointer",
  "repeated-start-discards-data",
  "fuse-survives-power-cycle",
  "fuse-needs-completed-write",
  "recovery-counts-pulses",
]);

const OPEN_POINTS = new Set(Object.keys(POINTS));
const WEAKEST_FIRST: Level[] = ["open", "should", "must"];
/** Times are sums of fractional sample periods. */
const ROUNDING = 1e-3;

export class Rules {
  /** The bench only samples SDA, so its traces draw the chip's edges at likely times. At byte level all are drawn. */
  readonly showsDelays: boolean;
  private readonly requirements: Map<string, Requirement>;
  private readonly limits = new Map<string, number>();

  /** With no `supply` the chip may be in any speed grade, so each limit is the most lenient of all. */
  constructor(
    readonly spec: Spec,
    readonly resolution: number,
    readonly supply?: number,
    bench?: Capture["bench"],
  ) {
    this.requirements = new Map(spec.requirements.map((requirement) => [requirement.id, requirement]));
    this.showsDelays = bench === undefined;
    const tied = supply === undefined ? undefined : gradeAtSupply(spec, supply);
    const grades: SpeedGrade[] = tied ? [tied] : spec.speedGrades;
    for (const { role } of spec.timing) {
      if (!role || bench === "bytes") continue;
      const lenient = TIMING_ROLES[role].bound === "max" ? Math.max : Math.min;
      this.limits.set(role, lenient(...grades.map((grade) => limitOf(spec, role, grade) ?? 0)));
    }
  }

  limit(role: TimingRole): number | undefined {
    return this.limits.get(role);
  }

  symbol(role: TimingRole): string {
    const row = timingRow(this.spec, role);
    return row?.symbol ?? row?.name ?? role;
  }

  surelyUnder(measured: number, limit: number): boolean {
    return measured + this.resolution + ROUNDING < limit;
  }

  surelyOver(measured: number, limit: number): boolean {
    return measured - this.resolution - ROUNDING > limit;
  }

  maybeUnder(measured: number, limit: number): boolean {
    return measured - this.resolution + ROUNDING < limit;
  }

  sections(id: string): string[] {
    const row = this.spec.timing.find(({ role }) => role === id);
    return this.requirements.get(id)?.refs ?? (row ? [row.ref] : []);
  }

  /** How much it weighs to contradict `id`. At an open point that means none of its outcomes fits. */
  level(id: string): Level {
    const level = this.requirements.get(id)?.level ?? (IMPLIED.has(id) ? "should" : "must");
    return level === "open" && OPEN_POINTS.has(id) ? "must" : level;
  }

  /** Of several requirements that could be at fault, the chip is accused of the least. The first wins a tie. */
  weakest<const Id extends string>(...ids: [Id, ...Id[]]): Id {
    const strength = (id: string) => WEAKEST_FIRST.indexOf(this.level(id));
    return ids.reduce((weakest, id) => (strength(id) < strength(weakest) ? id : weakest));
  }
}
