/** The slowest system clock at which the Verilog keeps the AC table. The sums follow verilog/lines.hbs. */
import { InputError } from "../../formats/input-error.js";
import type { ChipParameters } from "../../model/parameters.js";
import { limitOf, usualSupply } from "../../specs/lookup.js";
import type { Spec } from "../../specs/spec.js";
import type { TimingRole } from "../../specs/vocabulary.js";

/** In clocks, at most: what rounding adds to the filter or the hold time, and what an edge takes to reach SDA beyond the filter. */
const [ROUNDING, LATENCY] = [2, 4];
/** How long SCL has to stay high for an edge of SDA to be a START or a STOP. The I²C bus asks this of every device. */
const BRIDGE_NS = 300;
const PHASES: TimingRole[] = [
  "clock-high-time",
  "clock-low-time",
  "start-setup-time",
  "stop-setup-time",
  "bus-free-time",
  "vclk-high-time",
  "vclk-low-time",
];

/** Times are in nanoseconds. With no supply pin to tell it, the module keeps the strictest limits of the usual supply. */
export function clockNeeds(spec: Spec, { points, pageSize, unbuffered }: ChipParameters) {
  const vcc = usualSupply(spec);
  const here = spec.speedGrades.filter((grade) => grade.vcc.min <= vcc && vcc <= grade.vcc.max);
  const limits = (role: TimingRole) =>
    (here.length > 0 ? here : spec.speedGrades).flatMap((grade) => limitOf(spec, role, grade) ?? []);
  const least = (role: TimingRole) => Math.min(...limits(role));
  const most = (role: TimingRole) => Math.max(0, ...limits(role));
  const [spike, hold] = [Math.max(most("spike-filter"), most("vclk-spike-filter")), most("output-hold-time")];
  // A START has to outlast the bridge, at any clock that keeps the data setup time.
  const setup = least("data-setup-time") || Number.POSITIVE_INFINITY;
  const bridge = Math.floor(Math.max(0, Math.min(BRIDGE_NS, least("start-hold-time") - ROUNDING * setup) || 0));
  const refetch = points["recovery-first-bit"] === "same-edge" ? 2 : 0;
  const periods: [TimingRole, number][] = [
    ["output-valid-time", (least("output-valid-time") - spike) / LATENCY],
    ["output-valid-time", (least("output-valid-time") - hold) / ROUNDING],
    ["vclk-output-valid-time", (least("vclk-output-valid-time") - spike) / (LATENCY + refetch)],
    ["mode-transition-time", (least("mode-transition-time") - spike) / LATENCY],
    ["data-setup-time", setup],
    ["start-hold-time", (least("start-hold-time") - bridge) / ROUNDING],
    ...PHASES.map((role): [TimingRole, number] => [role, (least(role) - spike) / ROUNDING]),
    ["clock-frequency", 1e9 / most("clock-frequency") / (2 * LATENCY)],
  ];
  // The page is copied a byte a clock: in the half of the write cycle that is spare, or else during the next control byte.
  if (!unbuffered && limits("write-cycle-time").length > 0)
    periods.push(["write-cycle-time", least("write-cycle-time") / 2 / (pageSize + 2 * LATENCY)]);
  else if (!unbuffered) periods.push(["clock-frequency", 7e9 / most("clock-frequency") / (pageSize + LATENCY)]);
  const [role, period] = periods.reduce((tightest, next) => (next[1] < tightest[1] ? next : tightest));
  if (!(period > 0))
    throw new InputError(
      `no clock is fast enough for ${spec.id}: its ${role} leaves no time after its filter or hold time`,
    );
  return { spike, hold, bridge, role, leastHertz: Math.max(1, Math.ceil(1e6 / period)) * 1000 };
}
