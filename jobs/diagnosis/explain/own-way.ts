/** The spec as the emulator has it, so that scenarios which could not reach it can be tried again. */
import { isCarried } from "../../../specs/addressing.js";
import { longest, ownAddresses } from "../../../specs/lookup.js";
import type { Spec } from "../../../specs/spec.js";
import type { Way } from "../measure/host.js";
import type { Habits } from "../twin/habits.js";

/** The questions whose answers it takes over. */
export const OWN_WAY = ["addressBytes", "controls", "writeTime"];

/** Nothing where the scenarios reach it as they are. */
export function ownSpec(spec: Spec, { busAddress }: Way, { addressBytes, writeTime = 0 }: Habits): Spec | undefined {
  const isSlow = writeTime > 1.5 * longest(spec, "write-cycle-time");
  const isElsewhere = busAddress !== ownAddresses(spec)[0];
  const hasBlocks = spec.address.bits.some(isCarried);
  const widened = addressBytes && !hasBlocks && spec.memory.size <= 256 ** addressBytes ? addressBytes : undefined;
  if (!isSlow && !isElsewhere && !widened) return undefined;
  const own = structuredClone(spec);
  Object.assign(own.memory, widened && { addressBytes: widened });
  if (isElsewhere)
    own.address.bits = spec.address.bits.map((bit, place) =>
      isCarried(bit) ? bit : `${(busAddress >> (6 - place)) & 1}`,
    );
  const limits = own.timing.find(({ role }) => isSlow && role === "write-cycle-time")?.limits ?? {};
  for (const limit of Object.values(limits)) Object.assign(limit?.max ?? {}, { value: writeTime });
  own.requirements = own.requirements.filter(
    ({ id }) => !isElsewhere || !["chip-select", "address-dont-care-bits"].includes(id),
  );
  return own;
}
