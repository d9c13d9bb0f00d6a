/** A spec as the parameters of the model. */

import { InputError } from "../formats/input-error.js";
import type { ChipParameters, Grade, Points } from "../model/parameters.js";
import { blockMask, isCarried } from "../specs/addressing.js";
import { inputPins, limitOf } from "../specs/lookup.js";
import type { Spec, SpeedGrade } from "../specs/spec.js";
import { POINTS, type Point, type TimingRole } from "../specs/vocabulary.js";

/** Where the model's delays lie between their limits. `untimed` has no delays or filters, only a write cycle. */
export type Pace = "typical" | "fastest" | "slowest" | "untimed";

export interface ModelChoices {
  /** At each open point, in place of the first outcome that the spec lists. */
  outcomes?: Partial<Points>;
  pace?: Pace;
}

const SHARE_OF_LIMIT: Record<Pace, number> = { typical: 0.5, fastest: 0, slowest: 1, untimed: 0.5 };
/** The shortest write cycle is long enough for a poll to see it. */
const SHORTEST_WRITE_SHARE = 0.05;
const CLOCKS_OF_A_POLL = 20;

export function modelParameters(spec: Spec, { outcomes, pace = "typical" }: ModelChoices = {}): ChipParameters {
  if (!Object.hasOwn(SHARE_OF_LIMIT, pace)) {
    throw new InputError(`the pace is one of ${Object.keys(SHARE_OF_LIMIT).join(", ")}, not "${pace}"`);
  }
  const unconnected = inputPins(spec).map(({ id, levels, pull }) => {
    return [id, levels.includes("open") ? "open" : pull === "up" ? 1 : 0] as const;
  });
  const { preset } = spec.memory;
  return {
    size: spec.memory.size,
    pageSize: spec.memory.pageSize,
    unbuffered: spec.memory.unbuffered ?? false,
    addressBytes: spec.memory.addressBytes,
    blockMask: blockMask(spec),
    address: spec.address.bits.map((bit) => (isCarried(bit) ? "x" : bit)),
    inputs: Object.fromEntries(unconnected),
    initialMode: spec.modes?.initial ?? "bidirectional",
    transitions: (spec.modes?.transitions ?? []).map(({ ref: _, ...transition }) => transition),
    syncClocks: spec.stream?.syncClocks ?? 0,
    protection: structuredClone(spec.writeProtect?.rows ?? []),
    ...(spec.requirements.some(({ id, lacks }) => id === "wp-sampled-before-data" && !lacks) && {
      protectsBeforeData: true,
    }),
    fuseAddress: spec.writeProtect?.fuse?.address,
    preset: preset && { at: preset.at, bytes: [...preset.bytes] },
    lockout: spec.supply.lockout?.below ?? 0,
    grades: spec.speedGrades.map((grade) => gradeParameters(spec, grade, pace)) as ChipParameters["grades"],
    points: choosePoints(spec, outcomes),
  };
}

/** What the spec allows at a point. One that it does not mention allows every outcome. */
export const allowedOutcomes = (spec: Spec, point: Point): readonly string[] =>
  spec.requirements.find(({ id }) => id === point)?.outcomes ?? POINTS[point];

function choosePoints(spec: Spec, chosen: Partial<Points> = {}): Points {
  for (const [point, outcome] of Object.entries(chosen)) {
    if (!Object.hasOwn(POINTS, point)) throw new InputError(`there is no open point named "${point}"`);
    const known: readonly string[] = POINTS[point as Point];
    if (!known.includes(outcome)) throw new InputError(`${point} is one of ${known.join(", ")}, not "${outcome}"`);
  }
  const first = Object.keys(POINTS).map((point) => [point, allowedOutcomes(spec, point as Point)[0]]);
  return { ...Object.fromEntries(first), ...chosen };
}

function gradeParameters(spec: Spec, grade: SpeedGrade, pace: Pace): Grade {
  const limit = (role: TimingRole) => (pace === "untimed" ? 0 : (limitOf(spec, role, grade) ?? 0));
  const between = (least: number, most: number) =>
    Math.min(most, Math.round(least + (most - least) * SHARE_OF_LIMIT[pace]));
  const filter = { scl: limit("spike-filter"), sda: limit("spike-filter"), vclk: limit("vclk-spike-filter") };
  // No output can come before the filters have passed its cause.
  const soonest = Math.max(...Object.values(filter));
  const writeCycle = limitOf(spec, "write-cycle-time", grade) ?? 0;
  const poll = (CLOCKS_OF_A_POLL * 1e9) / (limitOf(spec, "clock-frequency", spec.speedGrades[0] ?? grade) ?? Infinity);
  return {
    vcc: grade.vcc.min,
    outputDelay: Math.max(
      limit("output-hold-time"),
      between(Math.max(soonest, limit("output-hold-time")), limit("output-valid-time")),
    ),
    streamDelay: between(soonest, limit("vclk-output-valid-time")),
    releaseDelay: between(soonest, limit("mode-transition-time")),
    filter,
    writeCycle: Math.round(
      Math.max(Math.min(poll, writeCycle), writeCycle * Math.max(SHORTEST_WRITE_SHARE, SHARE_OF_LIMIT[pace])),
    ),
  };
}
