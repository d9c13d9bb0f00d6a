/** Writes to a chip that stores each byte as it arrives. */

import { allowedOutcomes } from "../../generators/parameters.js";
import type { RequirementId } from "../../specs/catalogue/ids.js";
import type { Candidate, CommandState } from "./candidate.js";

/** After the model has taken a data byte for this address. `protection` is what kept it from being stored. */
export function noteArrival(chip: Candidate, address: number, protection: RequirementId | undefined): void {
  const { eeprom, knowledge, setting, command } = chip;
  const kind = eeprom.bytesReceived - eeprom.parameters.addressBytes > 1 ? "sequential-write" : "byte-write";
  const direct = protection ?? kind;
  const basis = command.aliased ? setting.rules.weakest(direct, "unused-address-bits-ignored") : direct;
  knowledge.runs = [];
  if (eeprom.cells.cycle?.page.has(address)) knowledge.expect(address, basis);
  else knowledge.doubt(address, basis);
  eeprom.cells.finishWrite();
}

/** Before the model hears of the condition that ends a write with data. */
export function endArrivals(chip: Candidate, command: CommandState, by: "start" | "stop"): void {
  const { eeprom, knowledge, setting } = chip;
  const addresses = [...eeprom.buffer.keys()];
  if (by === "start") for (const address of addresses) knowledge.doubt(address, "write-needs-no-stop");
  const refused = addresses.some((address) => !eeprom.writable(address));
  const doubts = [
    refused && "pointer-after-protected-write",
    command.aliased && "unused-address-bits-ignored",
  ] as const;
  const outcomes = allowedOutcomes(setting.rules.spec, "pointer-after-protected-write");
  const known = !command.cut && !(refused && outcomes.length > 1);
  chip.setPointer(
    known,
    "pointer-after-write",
    doubts.filter((id) => typeof id === "string"),
  );
  chip.readiness = { requirement: "ready-after-write", until: Number.POSITIVE_INFINITY };
}
