import { timingRow } from "../../specs/lookup.js";
import type { Spec } from "../../specs/spec.js";
import type { TimingRole } from "../../specs/vocabulary.js";

/** Limits that datasheets give, but that differ too much from part to part for a short spec to assume. */
const OF_ANY_PART: TimingRole[] = ["spike-filter", "output-hold-time", "ready-time", "power-off-time"];
const OF_WRITE_PROTECTION: TimingRole[] = ["wp-setup-time", "wp-hold-time"];

/** Nothing for a spec that was written from a datasheet, since what that leaves out is no limit of the part. */
export function untestedLimits(spec: Spec): string[] | undefined {
  const roles = [...OF_ANY_PART, ...(spec.writeProtect?.pins.length ? OF_WRITE_PROTECTION : [])];
  const lacking = spec.document.transcribed ? [] : roles.filter((role) => !timingRow(spec, role));
  return lacking.length > 0 ? lacking : undefined;
}
