/** Which requirement a shrunk walk breaks. Every move left in it is needed, so an odd one among them is the cause. */
import type { Spec } from "../../specs/spec.js";
import type { Walk } from "./walks.js";

/** What the referee names when an everyday answer goes wrong, for whatever reason. */
const EVERYDAY = `
  idle-bus-released command-needs-start sda-changes-while-scl-low nack-ends-read own-address-acknowledged
  foreign-address-ignored word-address-acknowledged data-acknowledged random-read sequential-read current-address-read
  byte-write page-write page-write-keeps-rest page-write-wraps page-write-overrun sequential-write write-cycle-time
  pointer-after-write pointer-after-page-end sequential-read-wraps
`.split(/\s+/);

/** The most telling first. */
const CAUSES = `
  address-dont-care-bits low-voltage-lockout random-read stop-ends-command busy-acknowledges-nothing chip-select
  start-restarts-command no-minimum-clock command-needs-start unaddressed-stays-silent nack-ends-read supply-range
  vclk-ignored-by-reads contents-survive-power-cycle
`.split(/\s+/);

/** Moves at which a datasheet may promise less. A walk that needs one of them breaks no more than that promise. */
const LEANINGS = [
  "repeated-start-discards-data",
  "unused-address-bits-ignored",
  "vclk-low-during-write",
  "recovery-counts-pulses",
];

/** Nothing, where the walk needs a move that the spec does not rule on. */
export function blame(spec: Spec, { occasions }: Walk, seen: string): string | undefined {
  const levelOf = (wanted: string) =>
    spec.requirements.find(({ id, untestable }) => id === wanted && !untestable)?.level;
  const leanings = LEANINGS.filter((id) => occasions.has(id));
  if (leanings.some((id) => levelOf(id) === undefined)) return undefined;
  if (levelOf(seen) === "should") return seen;
  const lesser = leanings.find((id) => levelOf(id) === "should");
  if (lesser || !EVERYDAY.includes(seen)) return lesser ?? seen;
  return [...leanings, ...CAUSES].find((id) => occasions.has(id) && (levelOf(id) ?? "open") !== "open") ?? seen;
}
