/** The model does the writing. This notes, for each cell, the requirement that a wrong value would break. */
import type { RequirementId } from "../../specs/catalogue/ids.js";
import { hasWriteCycle } from "../../specs/lookup.js";
import type { Point } from "../../specs/vocabulary.js";
import type { PinChange } from "../lines/events.js";
import type { Candidate, CommandState } from "./candidate.js";
import type { Choice } from "./choices.js";

/** The requirement that decides whether the cell is writable, where more than the plain table does. */
export function protectionBasis(chip: Candidate, address: number): RequirementId | undefined {
  const { inputs, vclkWasLow, parameters } = chip.eeprom;
  if (inputs.vcc < parameters.lockout) return "low-voltage-lockout";
  const fused = parameters.fuseAddress !== undefined;
  if (fused && inputs.allowsWrite(address, true) !== inputs.allowsWrite(address, false)) return chip.fuseBasis;
  if (inputs.levels.vclk === 0 && !inputs.allowsWrite(address, false)) return "vclk-low-protects";
  if (!inputs.allowsWrite(address, false)) return "write-protect-table";
  return vclkWasLow ? "vclk-low-during-write" : undefined;
}

/** A START has come after data, in place of a STOP. */
export function discardData(chip: Candidate, at: number): void {
  const requirement = "repeated-start-discards-data";
  chip.setPointer(false);
  chip.knowledge.runs = [];
  for (const address of chip.eeprom.buffer.keys()) chip.knowledge.doubt(address, requirement);
  const { buffer, cells, parameters } = chip.eeprom;
  if (!cells.fuse && buffer.has(parameters.fuseAddress ?? -1)) chip.fuseBasis = "fuse-needs-completed-write";
  expectReady(chip, requirement, at);
}

function expectReady(chip: Candidate, requirement: RequirementId, at: number): void {
  chip.readiness = { requirement, until: at + chip.logic.grade.writeCycle };
}

export function endWrite(chip: Candidate, at: number, { aliased, cut = false }: CommandState, made: Choice): void {
  const { eeprom, knowledge, setting } = chip;
  const { addressBytes, pageSize, size, fuseAddress } = eeprom.parameters;
  const [first, count, addresses] = [
    eeprom.wordAddress,
    eeprom.bytesReceived - addressBytes,
    [...eeprom.buffer.keys()],
  ];
  const protection = protectionBasis(chip, first);
  eeprom.stop(cut);
  if (count === 0) {
    chip.doubtPointer("address-only-sets-pointer");
    if (addressBytes > 0) expectReady(chip, "busy-after-address", at);
    return;
  }
  const page = eeprom.cells.cycle?.page;
  const crosses = (first % pageSize) + count > pageSize;
  const kind =
    count > pageSize ? "page-write-overrun" : crosses ? "page-write-wraps" : count > 1 ? "page-write" : "byte-write";
  const doubts = [protection, aliased && ("unused-address-bits-ignored" as const)].filter(
    (id) => typeof id === "string",
  );
  const weakest = (id: RequirementId) => setting.rules.weakest(id, ...doubts);
  knowledge.runs = [];
  for (const address of addresses) {
    if (page?.has(address)) knowledge.expect(address, weakest(protection ?? kind));
    else knowledge.doubt(address, weakest(protection ?? (cut ? "stop-inside-byte" : "protected-data")));
  }
  if (page?.size) {
    // Where a chip with larger pages, or with none, would have put the bytes; then the rest of the page.
    const pageStart = first - (first % pageSize);
    for (let address = pageStart + pageSize; address < first + Math.min(count, size); address++) {
      knowledge.doubt(address % size, kind);
    }
    for (let address = pageStart; address < pageStart + pageSize; address++) {
      if (!page.has(address)) knowledge.doubt(address, crosses ? kind : "page-write-keeps-rest");
    }
    const requirement = hasWriteCycle(setting.rules.spec) ? "write-cycle-time" : "ready-after-write";
    chip.readiness = { requirement, until: Number.POSITIVE_INFINITY, since: at };
  } else expectReady(chip, weakest(cut ? "stop-inside-byte" : "busy-after-protected-write"), at);
  if (fuseAddress !== undefined && addresses.includes(fuseAddress) && !eeprom.cells.fuse) {
    chip.fuseBasis = page?.has(fuseAddress) ? weakest("fuse-set-by-write") : "fuse-needs-completed-write";
  }
  const point = (Object.keys(made) as Point[]).find((name) => name.startsWith("pointer-"));
  const known = !cut && !(point && made[point] === "other");
  chip.setPointer(known, "pointer-after-write", point ? [...doubts, point] : doubts.filter((id) => id !== protection));
  if (crosses && setting.rules.sections("pointer-after-wrap").length > 0) chip.doubtPointer("pointer-after-wrap");
  chip.lastWrite = { at, addresses };
  const setup = setting.rules.limit("wp-setup-time") ?? 0;
  if (setting.rules.maybeUnder(at - chip.protectionChangedAt, setup)) allowEither(chip);
}

/** A pin of the write-protect table has changed. */
export function protectionChanges(chip: Candidate, { name, at }: PinChange): void {
  const { rules } = chip.setting;
  const { lastWrite, eeprom } = chip;
  chip.protectionChangedAt = at;
  // Few datasheets say when in a write the pin is looked at.
  const writing = eeprom.phase === "address" || eeprom.phase === "data";
  if (writing && name !== "vclk" && rules.sections("wp-sampled-at-stop").length === 0) chip.loseTrack();
  if (!lastWrite) return;
  const hold = rules.limit(name === "vclk" ? "vclk-hold-time" : "wp-hold-time") ?? 0;
  if (rules.maybeUnder(at - lastWrite.at, hold)) allowEither(chip);
  else if (eeprom.busy) {
    const requirement = name === "vclk" ? "vclk-ignored-while-programming" : "wp-sampled-at-stop";
    for (const address of lastWrite.addresses) {
      const basis = chip.knowledge.basis(address);
      if (basis) chip.knowledge.expect(address, rules.weakest(requirement, basis));
    }
  }
  chip.lastWrite = undefined;
}

/** The pin changed too near the STOP to say whether the write took place. */
function allowEither(chip: Candidate): void {
  chip.knowledge.forget(chip.lastWrite?.addresses ?? []);
  chip.setPointer(false);
  if (!chip.eeprom.busy) chip.eeprom.program(new Map());
}
